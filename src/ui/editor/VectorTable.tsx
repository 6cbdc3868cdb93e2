import { useCallback, useEffect, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react'
import { useShallow } from 'zustand/shallow'
import { usedIndex } from '../../document/usedSet'
import { roleAt, rolesOf } from '../../drawing/model/compose/vectors'
import { setView } from '../../state/view'
import { countText } from '../kit/format'
import { isComposing } from '../kit/keyboard'
import { Prose } from '../kit/Prose'
import { useExplorer, usePicture, useSelect, useView } from '../kit/useExplorer'
import { useTargetSize } from '../kit/useMedia'
import { useSize } from '../kit/useSize'
import { useVirtualRows } from '../kit/useVirtualRows'
import { MAX_TAB_STOPS } from '../viewport/Tips'
import { DraftMessage } from './DraftMessage'
import { MoreInTable } from './MoreInTable'
import { whenDraftIsOutdated, type Pending } from './pending'
import { VectorRow } from './VectorRow'

/** The most rows in the table at once. Browsers cannot scroll much further, so a longer table comes in parts. */
const PART_ROWS = 250_000

/** The height of the row of headings, in pixels. It holds no control, so it can be lower than the others. */
const HEADER_HEIGHT = 28

/** Up and Down go to the same control of the next row. */
function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  const row = (event.target as HTMLElement).closest<HTMLElement>('[data-row]')
  if (!step || !row || isComposing(event)) return
  event.preventDefault()
  const controlsOf = (element: Element | null): HTMLElement[] => [
    ...(element?.querySelectorAll<HTMLElement>('input, button') ?? []),
  ]
  const next = event.currentTarget.querySelector(`[data-row="${Number(row.dataset.row) + step}"]`)
  controlsOf(next)[controlsOf(row).indexOf(event.target as HTMLElement)]?.focus()
}

export function VectorTable(): ReactNode {
  const explorer = useExplorer()
  const size = useSelect(({ set }) => set.size)
  const dimension = useSelect(({ set }) => set.dimension)
  const selected = useView((view) => view.selected)
  const scroller = useRef<HTMLDivElement>(null)
  const [chosenPart, setChosenPart] = useState(0)
  const wantedPart = selected === undefined ? chosenPart : Math.floor(selected / PART_ROWS)
  const part = Math.min(wantedPart, Math.floor((size - 1) / PART_ROWS))
  const first = part * PART_ROWS
  const reveal = selected === undefined ? undefined : selected - first
  const rowHeight = useTargetSize()
  const { indices, before, after } = useVirtualRows(
    scroller,
    Math.min(PART_ROWS, size - first),
    { rowHeight, headerHeight: HEADER_HEIGHT },
    reveal,
  )
  const rows = indices.map((index) => first + index)
  const roles = usePicture(
    useShallow(({ subject }) => {
      const allRoles = rolesOf(subject)
      return rows.map((row) => roleAt(allRoles, usedIndex(subject, row)))
    }),
  )
  const current = selected !== undefined && rows.includes(selected) ? selected : rows[0]
  // A phone's keyboard, or a turn of the phone, must not hide the cell that is being edited.
  useSize(
    scroller,
    useCallback(() => scroller.current?.querySelector(':focus')?.scrollIntoView({ block: 'nearest' }), []),
  )
  const [pending, setPending] = useState<Pending>()
  const pendingRow = pending?.row
  useEffect(() => {
    if (pendingRow !== undefined) return whenDraftIsOutdated(explorer, pendingRow, () => setPending(undefined))
  }, [explorer, pendingRow])

  return (
    <>
      {size > PART_ROWS && (
        <select
          aria-label="Part of the table"
          value={part}
          onChange={({ target }) => {
            setChosenPart(Number(target.value))
            setView(explorer, { selected: undefined })
          }}
        >
          {Array.from({ length: Math.ceil(size / PART_ROWS) }, (_, option) => (
            <option key={option} value={option}>
              {countText(option * PART_ROWS + 1)} to {countText(Math.min(size, (option + 1) * PART_ROWS))}
            </option>
          ))}
        </select>
      )}
      <div
        ref={scroller}
        className="vector-scroller"
        style={{ scrollPaddingTop: HEADER_HEIGHT }}
        onKeyDown={moveBetweenRows}
      >
        <div
          role="table"
          aria-label="Coordinates"
          aria-rowcount={size + 1}
          className="vector-table"
          style={{ '--columns': dimension, '--digits': String(size).length, paddingBottom: after } as CSSProperties}
        >
          <div
            role="row"
            aria-rowindex={1}
            className="vector-cells head"
            style={{ height: HEADER_HEIGHT, marginBottom: before }}
          >
            <div role="columnheader" className="vector-name">
              <span className="unseen">Vector</span>
            </div>
            {Array.from({ length: dimension }, (_, column) => (
              <div role="columnheader" key={column}>
                <Prose>{dimension <= 3 ? `$${'xyz'[column]}$` : `$x_{${column + 1}}$`}</Prose>
              </div>
            ))}
            <div role="columnheader">
              <span className="unseen">Delete</span>
            </div>
          </div>
          {rows.map((row, place) => (
            <VectorRow
              key={row}
              index={row}
              role={roles[place]}
              tabbable={size <= MAX_TAB_STOPS || row === current}
              pending={row === pendingRow ? pending : undefined}
              setPending={setPending}
            />
          ))}
        </div>
      </div>
      <MoreInTable scroller={scroller} rowHeight={rowHeight} />
      {pending?.problem && <DraftMessage scroller={scroller} row={pending.row} problem={pending.problem} />}
    </>
  )
}
