// The solver's other job: the table of all the bases of a set, with what Algorithm 1 computes for each.
import { tabulateBases } from '../math/solver/enumerateBases'
import type { BasisTable, UnitSet } from '../math/types'
import { hasEmptyCap } from '../math/emptyCap'

export interface BasisSort {
  column: 'basis' | 'gamma' | 'u' | 'maxDot' | 'empty'
  descending: boolean
}

export interface TabulateRequest {
  job: 'tabulate'
  units: UnitSet
  sort: BasisSort
  limits: { maxRows: number; timeLimitMs: number }
}

const MAX_TABLE_ROWS = 200_000
const MAX_SINGULAR_ROWS = 1000
const MAX_TABLE_CELLS = 2_000_000
const TABLE_TIME_LIMIT_MS = 3000

/** A request for the table of bases, within the limits of what the page can hold. */
export function tableRequest(units: UnitSet, sort: BasisSort): TabulateRequest {
  const maxRows = Math.min(MAX_TABLE_ROWS, Math.floor(MAX_TABLE_CELLS / units.dimension))
  return { job: 'tabulate', units, sort, limits: { maxRows, timeLimitMs: TABLE_TIME_LIMIT_MS } }
}

export interface SortedBases {
  table: BasisTable
  /** The positions in `table`, in the order that was asked for. */
  order: Int32Array
  /** The first of the subsets that are no bases, in lexicographic order. */
  singular: number[][]
}

/** The subset that follows this one in lexicographic order. It must not be the last. */
function nextSubset(subset: number[], size: number): number[] {
  const place = subset.findLastIndex((index, k) => index < size - subset.length + k)
  return subset.map((index, k) => (k < place ? index : subset[place] + 1 + k - place))
}

/** The first of the subsets that the table has passed over. They are found by going through all subsets beside it. */
function singularSubsets({ dimension, count, subsetsVisited, indices }: BasisTable, size: number): number[][] {
  const wanted = Math.min(subsetsVisited - count, MAX_SINGULAR_ROWS)
  const singular: number[][] = []
  let subset = Array.from({ length: dimension }, (_, k) => k)
  for (let position = 0; singular.length < wanted; subset = nextSubset(subset, size)) {
    if (subset.every((index, k) => index === indices[position * dimension + k])) position++
    else singular.push(subset)
  }
  return singular
}

export function tabulate({ units, sort, limits }: TabulateRequest): SortedBases {
  const table = tabulateBases(units, limits)
  const order = new Int32Array(table.count).map((_, position) => position)
  if (sort.column !== 'basis') {
    const compare = comparison(table, sort.column)
    order.sort((a, b) => compare(a, b) || a - b)
  }
  return { table, order: sort.descending ? order.reverse() : order, singular: singularSubsets(table, units.size) }
}

function comparison(
  table: BasisTable,
  column: Exclude<BasisSort['column'], 'basis'>,
): (a: number, b: number) => number {
  if (column === 'empty') return (a, b) => Number(hasEmptyCap(table, b)) - Number(hasEmptyCap(table, a))
  const stride = column === 'u' ? table.dimension : 1
  return (a, b) => table[column][a * stride] - table[column][b * stride]
}
