import type { Tab } from '../tabs'

interface ToolEntry {
  title: string
  /** A scene that names this tab gets the tool, since the lesson's own tab must stay open. */
  tab?: Tab
}

/** The parts of the explorer that a step can show beside its text. `ui/lessons/LessonTool.tsx` draws them. */
const ENTRIES = {
  bases: { title: 'List of bases' },
  table: { title: 'Table of bases, with their figures', tab: 'algorithm' },
  run: { title: 'Algorithm 1, line by line' },
  abridged: { title: 'The shortcut beside the full algorithm' },
  'best-known': { title: 'The best known value' },
  search: { title: 'Improve this set', tab: 'search' },
  direct: { title: 'Direct search, with its convergence plot', tab: 'direct' },
  'direct-bound': { title: 'Direct search, with its bound on the gradient' },
  'direct-turning': { title: 'Direct search, with the option to turn the set' },
} satisfies Record<string, ToolEntry>

export type ToolName = keyof typeof ENTRIES
export const TOOLS: Record<ToolName, ToolEntry> = ENTRIES
export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[]
