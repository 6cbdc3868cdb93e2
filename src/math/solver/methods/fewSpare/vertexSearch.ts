import { subsetCount } from '../../../subsets'
import { DEPENDENCE_TOLERANCE } from '../../../tolerances'
import type { Run } from '../../run/run'

/** Gets the places of y₀ and of k more entries, and their values. */
type Visit = (support: Int32Array, entries: Float64Array) => void

/**
 * Visits each solution y of k ≥ 2 equations that has y₀ = 1 and k more entries, none below `least`, with the rest zero.
 * Subsets of columns that start alike share their steps of the elimination.
 */
export class VertexSearch {
  private readonly k: number
  private readonly width: number
  private readonly least: number
  private readonly visit: Visit
  private readonly run: Run
  /** The equations after each number of pivots. After d of them, row r < d belongs to the r-th chosen column. */
  private readonly levels: Float64Array[]
  private readonly support: Int32Array
  private readonly entries: Float64Array
  /** The columns on either side of the constant, and each column's cross product with it. See `chooseLastTwo`. */
  private readonly left: Int32Array
  private readonly right: Int32Array
  private readonly turns: Float64Array
  private subsetsDone = 0

  constructor(equations: Float64Array, width: number, least: number, visit: Visit, run: Run) {
    this.k = equations.length / width
    this.width = width
    this.least = least
    this.visit = visit
    this.run = run
    this.levels = Array.from({ length: this.k - 1 }, () => equations.slice())
    this.support = new Int32Array(this.k + 1)
    this.entries = new Float64Array(this.k + 1).fill(1)
    this.left = new Int32Array(width)
    this.right = new Int32Array(width)
    this.turns = new Float64Array(width)
  }

  choose(depth = 0, from = 1): void {
    const { k, width } = this
    const rows = this.levels[depth]
    if (depth === k - 2) return this.chooseLastTwo(rows, from)
    for (let column = from; column <= width - k + depth; column++) {
      let pivot = depth
      for (let row = depth + 1; row < k; row++) {
        if (Math.abs(rows[row * width + column]) > Math.abs(rows[pivot * width + column])) pivot = row
      }
      if (Math.abs(rows[pivot * width + column]) > DEPENDENCE_TOLERANCE) {
        this.support[depth + 1] = column
        this.eliminate(depth, pivot, column)
        this.choose(depth + 1, column + 1)
      } else this.subsetsDone += subsetCount(width - column - 1, k - depth - 1)
      if (depth < 2) this.run.fraction = this.subsetsDone / subsetCount(width - 1, k)
    }
  }

  /** The pivot's row goes to place `depth`, divided by the pivot, and the row that was there takes its place. */
  private eliminate(depth: number, pivot: number, column: number): void {
    const { k, width } = this
    const rows = this.levels[depth]
    const next = this.levels[depth + 1]
    const source = pivot * width
    const reciprocal = 1 / rows[source + column]
    for (let row = 0; row < k; row++) {
      const from = (row === pivot ? depth : row) * width
      const to = row * width
      const own = row === depth ? 0 : 1
      const factor = row === depth ? -reciprocal : rows[from + column] * reciprocal
      next[to] = own * rows[from] - factor * rows[source]
      for (let j = column + 1; j < width; j++) next[to + j] = own * rows[from + j] - factor * rows[source + j]
    }
  }

  /** Two equations are left, so columns are vectors of a plane. Two that cancel the constant lie on either side of it. */
  private chooseLastTwo(rows: Float64Array, from: number): void {
    const { k, width, least, left, right, turns, support, entries } = this
    const top = (k - 2) * width
    const bottom = top + width
    let lefts = 0
    let rights = 0
    for (let j = from; j < width; j++) {
      const turn = (turns[j] = rows[top] * rows[bottom + j] - rows[bottom] * rows[top + j])
      // A column all but in line with the constant counts for both sides.
      const doubt = -least * (Math.abs(rows[top + j]) + Math.abs(rows[bottom + j]))
      left[lefts] = right[rights] = j
      lefts += +(turn >= -doubt)
      rights += +(turn <= doubt)
    }
    for (let a = 0; a < lefts; a++) {
      const i = left[a]
      const topI = rows[top + i]
      const bottomI = rows[bottom + i]
      const turnI = turns[i]
      const pivotRow = Math.abs(topI) > Math.abs(bottomI) ? top : bottom
      const pivot = rows[pivotRow + i]
      if (Math.abs(pivot) <= DEPENDENCE_TOLERANCE) continue
      const singular = DEPENDENCE_TOLERANCE * Math.abs(pivot)
      for (let b = 0; b < rights; b++) {
        const j = right[b]
        const determinant = topI * rows[bottom + j] - bottomI * rows[top + j]
        if (determinant <= singular) continue
        const second = turnI / determinant
        // Cramer's rule for both would leave a residual where the columns are nearly parallel.
        const first = -(rows[pivotRow] + second * rows[pivotRow + j]) / pivot
        let row = 0
        for (; row < k - 2; row++) {
          const entry = -(rows[row * width] + first * rows[row * width + i] + second * rows[row * width + j])
          if (entry < least) break
          entries[row + 1] = entry
        }
        if (row < k - 2 || first < least || second < least) continue
        support[k - 1] = i
        support[k] = j
        entries[k - 1] = first
        entries[k] = second
        this.visit(support, entries)
      }
    }
    const pairs = ((width - from) * (width - from - 1)) / 2
    this.subsetsDone += pairs
    this.run.basesVisited += pairs
    this.run.spend(3 * pairs + k * (width - from))
  }
}
