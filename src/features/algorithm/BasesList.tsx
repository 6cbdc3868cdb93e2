// The sortable table of bases, with γ_B, u_B and p̊_B for each, and whether its cap is empty. The subsets that are
// no bases follow at its end.
import { ArrowDown, ArrowUp } from 'lucide-react'
import { useMemo, useRef, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react'
import { glossaryAttributes } from '../../content/glossary'
import { sameShape } from '../../document/usedSet'
import { LINE } from '../../document/view'
import { hasEmptyCap } from '../../math/emptyCap'
import { mostBases } from '../../math/positiveBasis/mostBases'
import { clamp } from '../../math/vector'
import type { State } from '../../state/explorer'
import { isAnswerHidden, isAskedFor, shownResult } from '../../state/hiddenAnswer'
import { notifyOnce } from '../../state/notices'
import { isCurrent } from '../../state/result'
import { isInRun } from '../../state/view'
import { basisText, cosineText, counted, countText, largeCountText, subsetsText, vectorText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { Swatch } from '../../ui/kit/Swatch'
import { useExplorer, usePage, useSelect, useView } from '../../ui/kit/useExplorer'
import { useInViewInPresent } from '../../ui/kit/useInViewInPresent'
import { useIsPanelNarrow, useTargetSize } from '../../ui/kit/useMedia'
import { useVirtualRows } from '../../ui/kit/useVirtualRows'
import type { BasisSort } from '../../worker/tabulate'
import { chooseBasis, chooseSingular } from './playback'
import {
  chosenPosition,
  chosenSingularRank,
  directionAt,
  rowsAt,
  singularRowsAt,
  sortBases,
  tableSlice,
  type Bases,
} from './table'

/** The lines of Algorithm 1 that compute γ_B (1.1) and u_B (1.2), counted as in `LINE`. */
const GAMMA_LINE = 1
const DIRECTION_LINE = 2

/** Why a subset is no basis, by the dimension. */
const SINGULAR_REASONS: Record<number, string | undefined> = { 2: 'on one line', 3: 'in one plane' }

/** The usual height of a table row, in pixels. */
const ROW_HEIGHT = 24
/** The size of a control where there is only a mouse, in pixels. `useTargetSize` gives more for a touch screen. */
const MOUSE_TARGET_SIZE = 32
/** In Present a row's height is the window's divided by this number, but no less than the minimum, in pixels. */
const PRESENT_ROWS_PER_WINDOW = 28
const PRESENT_MIN_ROW_HEIGHT = 22

/**
 * The last of lines 1.1 to 1.4 whose value is shown for the basis at a position. Usually all are shown, but while the
 * answer is hidden the table is filled in as the run goes.
 */
function lastLineShown(state: State, bases: Bases, position: number): number {
  const { view } = state
  if (!isAnswerHidden(state)) return LINE.lastOfBasis
  const chosen = chosenPosition(bases, view)
  if (isInRun(view) && position < chosen) return LINE.lastOfBasis
  if (position === chosen) return view.line
  // A task that asks for a basis needs γ_B to choose by.
  return isAskedFor(state, 'basis') ? GAMMA_LINE : LINE.none
}

/** u_B, cut short to fit its column. With 10 vectors or more, the names of the bases take some of its room, and a narrow panel has less. */
function shortDirectionText(u: number[], setSize: number, isNarrow: boolean): string {
  if (u.length > 3) return vectorText(u, 2, 3)
  return vectorText(u, setSize < 10 && !isNarrow ? 4 : 2)
}

function BasisCells({ bases, position, isNarrow }: { bases: Bases; position: number; isNarrow: boolean }): ReactNode {
  const lastLine = useSelect((state) => lastLineShown(state, bases, position))
  const showsGamma = lastLine >= GAMMA_LINE
  const showsDirection = lastLine >= DIRECTION_LINE
  const showsMaxDot = lastLine >= LINE.lastOfBasis
  const { table } = bases
  const rows = rowsAt(bases, position)
  const u = directionAt(table, position)
  const isCapEmpty = hasEmptyCap(table, position)
  return (
    <>
      <div role="gridcell" title={basisText(rows, Infinity)}>
        {basisText(rows, 6)}
      </div>
      <div role="gridcell">{showsGamma && cosineText(table.gamma[position])}</div>
      <div role="gridcell" title={showsDirection ? vectorText(u, 4, Infinity) : undefined}>
        {showsDirection && shortDirectionText(u, bases.used.units.size, isNarrow)}
      </div>
      <div role="gridcell">{showsMaxDot && cosineText(table.maxDot[position])}</div>
      <div role="gridcell" className={isCapEmpty ? undefined : 'occupied'}>
        {showsMaxDot && isCapEmpty && 'empty'}
        {showsMaxDot && !isCapEmpty && (
          <>
            <Swatch shape="cross" tone="inside" />
            <span className="unseen">not empty</span>
          </>
        )}
      </div>
    </>
  )
}

function SingularCells({ bases, rank }: { bases: Bases; rank: number }): ReactNode {
  const rows = singularRowsAt(bases, rank)
  return (
    <>
      <div role="gridcell" title={basisText(rows, Infinity)}>
        {basisText(rows, 6)}
      </div>
      <div role="gridcell" className="singular" aria-colspan={4}>
        singular: {SINGULAR_REASONS[rows.length] ?? 'linearly dependent'}
      </div>
    </>
  )
}

const COLUMNS: [column: BasisSort['column'], heading: string, spokenName: string][] = [
  ['basis', '$B$', 'basis'],
  ['gamma', '$γ_B$', 'gamma'],
  ['u', '$u_B$', 'direction'],
  ['maxDot', '$p̊_B$', 'largest dot product'],
  ['empty', 'cap', 'empty cap'],
]

const NO_SORTING = 'The table can be sorted once the answer is revealed.'

function Headings(): ReactNode {
  const explorer = useExplorer()
  const sort = useSelect((state) => tableSlice.of(state).sort)
  const isHidden = useSelect(isAnswerHidden)
  const sortedColumn = isHidden ? undefined : sort.column
  const Arrow = sort.descending ? ArrowDown : ArrowUp
  const sortDirection = sort.descending ? 'descending' : 'ascending'
  return COLUMNS.map(([column, heading, spokenName]) => (
    <div role="columnheader" key={column} aria-sort={sortedColumn === column ? sortDirection : undefined}>
      <button
        type="button"
        aria-label={`Sort by ${spokenName}`}
        {...glossaryAttributes(heading.replaceAll('$', ''))}
        onClick={() => (isHidden ? notifyOnce(explorer, NO_SORTING) : sortBases(explorer, column))}
      >
        <span>
          <Prose>{heading}</Prose>
        </span>
        {sortedColumn === column && <Arrow aria-hidden />}
      </button>
    </div>
  ))
}

/** The height of a table row, in pixels. */
function useRowHeight(): number {
  const targetSize = useTargetSize()
  const presenting = usePage((page) => page.presenting)
  if (presenting) return Math.max(PRESENT_MIN_ROW_HEIGHT, Math.round(innerHeight / PRESENT_ROWS_PER_WINDOW))
  return targetSize > MOUSE_TARGET_SIZE ? targetSize : ROW_HEIGHT
}

/**
 * The table itself, of which only the rows in view are drawn. A basis's place is where it stands as the table is sorted
 * now, and `order[place]` is its position. With `order` = [2, 0, 1], the top row shows the basis at position 2. The
 * singular subsets have the places after the last basis.
 */
function BasesTable({ bases }: { bases: Bases }): ReactNode {
  const explorer = useExplorer()
  const { table, used, singular } = bases
  // Sorted by its values, even a blank table would name the best basis.
  const isHidden = useSelect(isAnswerHidden)
  const order = useMemo(() => (isHidden ? bases.order.toSorted() : bases.order), [isHidden, bases.order])
  const rowCount = table.count + singular.length
  const outOfDate = useSelect((state) => !isCurrent(state, bases))
  const scroller = useRef<HTMLDivElement>(null)
  const chosen = useView((view) => chosenPosition(bases, view))
  const chosenRank = useView((view) => chosenSingularRank(bases, view))
  const placeOfBasis = useMemo(() => order.indexOf(chosen), [order, chosen])
  const chosenPlace = chosenRank < 0 ? placeOfBasis : table.count + chosenRank
  const rowHeight = useRowHeight()
  const { indices: drawnPlaces, before, after } = useVirtualRows(scroller, rowCount, { rowHeight }, chosenPlace)
  const isChosenDrawn = drawnPlaces.includes(chosenPlace)
  useInViewInPresent(scroller, '[aria-selected=true]', isChosenDrawn && chosenPlace)
  const isNarrow = useIsPanelNarrow()

  const idAt = (place: number): string => (place < table.count ? `basis-${order[place]}` : `singular-${place}`)

  function choose(place: number): void {
    if (place < table.count) chooseBasis(explorer, rowsAt(bases, order[place]))
    else chooseSingular(explorer, singularRowsAt(bases, place - table.count))
  }

  function onKeyDown(event: KeyboardEvent): void {
    const lastPlace = rowCount - 1
    const place = { ArrowDown: chosenPlace + 1, ArrowUp: chosenPlace - 1, Home: 0, End: lastPlace }[event.key]
    if (place === undefined) return
    event.preventDefault()
    choose(clamp(place, 0, lastPlace))
  }

  return (
    <div
      ref={scroller}
      role="grid"
      className="bases"
      aria-label="Bases"
      aria-rowcount={rowCount + 1}
      aria-busy={outOfDate}
      aria-activedescendant={isChosenDrawn ? idAt(chosenPlace) : undefined}
      data-long-names={table.dimension > 3 || used.units.size >= 10}
      data-narrow={isNarrow}
      tabIndex={0}
      style={{ '--row': `${rowHeight}px` } as CSSProperties}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ paddingBottom: after }}>
        <div role="row" aria-rowindex={1} className="head" style={{ marginBottom: before }}>
          <Headings />
        </div>
        {drawnPlaces.map((place) => (
          <div
            role="row"
            key={place}
            id={idAt(place)}
            data-testid={place < table.count ? 'basis-row' : 'singular-row'}
            // ARIA counts rows from 1, and the headings are row 1.
            aria-rowindex={place + 2}
            aria-selected={place === chosenPlace}
            onClick={() => choose(place)}
          >
            {place < table.count ? (
              <BasisCells bases={bases} position={order[place]} isNarrow={isNarrow} />
            ) : (
              <SingularCells bases={bases} rank={place - table.count} />
            )}
          </div>
        ))}
      </div>
    </div>
  )
}

/** A sentence on how many subsets of n vectors were tried, and how many of them are bases. */
function countsText({ table, singular, used: { units } }: Bases): string {
  const { count, subsetsVisited, complete } = table
  const singularCount = subsetsVisited - count
  const listed = singular.length < singularCount ? `, of which ${countText(singular.length)} are listed` : ''
  const found = `**${counted(count, 'basis', 'bases')}**, ${countText(singularCount)} singular${listed}`
  if (complete) return `${counted(subsetsVisited, 'subset')}: ${found}.`
  const total = subsetsText(units.size, units.dimension)
  return `Only the first ${countText(subsetsVisited)} of ${total} subsets are listed: ${found}. The result above takes all into account.`
}

/** For a positive basis, a sentence on how many bases one of its size can hold. */
function mostBasesText(state: State, { used }: Bases): string | undefined {
  const solved = shownResult(state)
  if (!solved?.analysis.kind?.endsWith('basis') || !sameShape(solved.used, used)) return undefined
  const { dimension, size } = used.units
  const most = largeCountText(mostBases(dimension, size))
  return `A positive basis of ${size} vectors in $R^{${dimension}}$ holds at most **${most}** bases.`
}

/** The table of bases with its counts. */
export function BasesList(): ReactNode {
  const { bases, problem } = useSelect(tableSlice.of)
  const most = useSelect((state) => bases && mostBasesText(state, bases))
  if (!bases) return <p className="muted">{problem ? `The table failed: ${problem}` : 'Listing the bases…'}</p>
  const hasRows = bases.table.count + bases.singular.length > 0
  return (
    <div className="bases-list" data-listed={hasRows}>
      <p data-testid="basis-counts">
        <Prose>{countsText(bases)}</Prose> {hasRows && <span className="muted">Choose a row to see it.</span>}
      </p>
      {most && (
        <p className="most-bases" data-testid="most-bases">
          <Prose>{most}</Prose>
        </p>
      )}
      {hasRows && <BasesTable bases={bases} />}
    </div>
  )
}
