// The table of bases of the set on show. A basis's position is its rank in lexicographic order, counted from 0. It does
// not depend on how the table is sorted on the page.
import { usedIndex, usedSet } from '../../document/usedSet'
import type { BasisTable } from '../../math/types'
import { areSame, cancelAll, defineSlice, watch, type Explorer, type State } from '../../state/explorer'
import type { Computed } from '../../state/result'
import { rowsOf, type View } from '../../state/view'
import { LatestRunner, type Cancel } from '../../worker/LatestRunner'
import { tableRequest, type BasisSort, type SortedBases, type TabulateRequest } from '../../worker/tabulate'

/** The table of bases, with the order in which it is shown and the set that it was computed for. */
export interface Bases extends SortedBases, Computed {}

interface TableState {
  /** The latest table, which may be for an earlier set. There is none unless the feature is running. */
  bases?: Bases
  /** Why the table could not be computed. */
  problem?: string
  sort: BasisSort
}

export const tableSlice = defineSlice<TableState>('basesTable', { sort: { column: 'basis', descending: false } })

export const basesOf = (state: State): Bases | undefined => tableSlice.of(state).bases

/** The service that computes the table. It has a worker of its own, so that a long table never holds up the result. */
export class Tabulator {
  private readonly runner: LatestRunner<TabulateRequest, SortedBases>

  constructor(private readonly explorer: Explorer) {
    this.runner = new LatestRunner(explorer.ports.workers.solver, explorer.ports.clock)
  }

  /** Keeps the table up to date until it is cancelled. */
  start(): Cancel {
    const { explorer } = this
    this.tabulate()
    return cancelAll(
      watch(
        explorer,
        (state) => [state.set, tableSlice.of(state).sort],
        () => this.tabulate(),
      ),
      () => this.runner.cancel(),
      () => tableSlice.update(explorer, { bases: undefined }),
    )
  }

  private tabulate(): void {
    const { explorer } = this
    const state = explorer.getState()
    const used = usedSet(state.set)
    this.runner.run({
      request: tableRequest(used.units, tableSlice.of(state).sort),
      onDone: (sorted) =>
        tableSlice.update(explorer, { bases: { ...sorted, source: state.set, used }, problem: undefined }),
      onFail: (problem) => tableSlice.update(explorer, { bases: undefined, problem }),
    })
  }
}

/** Sorts by this column, or the other way round if the table is sorted by it already. */
export function sortBases(explorer: Explorer, column: BasisSort['column']): void {
  const { sort } = tableSlice.of(explorer.getState())
  tableSlice.update(explorer, { sort: { column, descending: sort.column === column && !sort.descending } })
}

/**
 * The vectors of the basis at a position, as indices among the vectors in use. The table keeps all bases in one flat
 * array, and all u_B in another: in R³, entries 6 to 8 of each belong to position 2.
 */
const indicesAt = ({ indices, dimension }: BasisTable, position: number): number[] =>
  Array.from(indices.subarray(position * dimension, (position + 1) * dimension))

/** u_B for the basis at a position. */
export const directionAt = ({ u, dimension }: BasisTable, position: number): number[] =>
  Array.from(u.subarray(position * dimension, (position + 1) * dimension))

/** The vectors of the basis at a position, as rows of the set. */
export const rowsAt = (bases: Bases, position: number): number[] =>
  indicesAt(bases.table, position).map((index) => bases.used.rows[index])

/** The vectors of a singular subset, as rows of the set. `rank` is its place among those subsets. */
export const singularRowsAt = ({ singular, used }: Bases, rank: number): number[] =>
  singular[rank].map((index) => used.rows[index])

/** The place of the chosen singular subset among those subsets, or −1 if none is chosen. */
export function chosenSingularRank({ singular, used }: Bases, view: Pick<View, 'singular'>): number {
  const wanted = view.singular && rowsOf(view.singular).map((row) => usedIndex(used, row))
  return wanted ? singular.findIndex((subset) => areSame(subset, wanted)) : -1
}

/** Compares two lists of equal length. The result is negative if `a` comes first, and 0 if they are equal. */
function compareLexicographically(a: number[], b: number[]): number {
  const differences = a.map((entry, k) => entry - b[k])
  return differences.find((difference) => difference !== 0) ?? 0
}

/** The position of the chosen basis, found by bisection; or −1 if none is chosen, or it is not in the table. */
export function chosenPosition({ table, used }: Bases, { basis }: Pick<View, 'basis'>): number {
  if (basis?.length !== table.dimension) return -1
  const wanted = rowsOf(basis).map((row) => usedIndex(used, row))
  let low = 0
  let high = table.count - 1
  while (low <= high) {
    const middle = (low + high) >> 1
    const comparison = compareLexicographically(indicesAt(table, middle), wanted)
    if (comparison === 0) return middle
    if (comparison < 0) low = middle + 1
    else high = middle - 1
  }
  return -1
}

/** Values that differ by no more than this count as equal, so that rounding does not decide which is the least. */
const ROUNDING_TOLERANCE = 1e-14

/** The first position, up to and including `last`, with the smallest entry of `column`. */
export function positionOfLeast(column: Float64Array, last: number): number {
  let least = 0
  for (let position = 1; position <= last; position++) {
    if (column[position] < column[least] - ROUNDING_TOLERANCE) least = position
  }
  return least
}
