interface TabEntry {
  title: string
  /** Offered in Present too. */
  presented: boolean
  /** Gets a wider column. */
  wide: boolean
}

/** The tabs, by their names in links. Each shows `ui/NAME/Panel.tsx`, which is loaded when first opened. */
export const TABS = {
  result: { title: 'Result', presented: true, wide: false },
  algorithm: { title: 'Algorithm', presented: true, wide: true },
  direct: { title: 'Direct search', presented: true, wide: false },
  lessons: { title: 'Lessons', presented: true, wide: true },
  search: { title: 'Best set', presented: false, wide: false },
} satisfies Record<string, TabEntry>

export type Tab = keyof typeof TABS
export const TAB_NAMES = Object.keys(TABS) as Tab[]
