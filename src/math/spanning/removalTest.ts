import { addScaled, directionOf, dotAt, lengthOf } from '../linear/kernels'
import { Tableau } from '../linear/tableau'
import { seededRandom } from '../random'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { Budget, UnitSet } from '../types'
import type { ProbablySpanning } from './testSpanning'

/** Smaller entries are left alone: pivoting on one would drown the tableau in rounding. */
const LEAST_PIVOT = 1e-7

/**
 * A vector of a spanning set can go exactly when it lies in the cone of the others. The dual simplex method decides that
 * in a few pivots if the set is not much larger than a basis. Each verdict is checked against the vectors themselves.
 */
export class RemovalTest extends Tableau {
  private readonly set: UnitSet
  private readonly test: ProbablySpanning
  private readonly firstRows: Float64Array

  constructor(set: UnitSet, test: ProbablySpanning, budget: Budget) {
    super(set, test.basis, budget)
    this.set = set
    this.test = test
    this.firstRows = this.rows.slice()
  }

  /** Undefined if rounding leaves it open. The last question's basis is a good start, until rounding has built up. */
  isRemovable(index: number): boolean | undefined {
    this.budget.spend(this.rows.length)
    const verdict = this.decide(index)
    if (verdict !== undefined) return verdict
    this.rows.set(this.firstRows)
    this.basis.splice(0, Infinity, ...this.test.basis)
    return this.decide(index)
  }

  private decide(index: number): boolean | undefined {
    const { rows, width } = this
    const { dimension: n, size } = this.set
    const own = this.basis.indexOf(index)
    if (own >= 0) {
      const entries = rows.slice(own * width, own * width + size)
      for (const j of this.basis) entries[j] = 0
      const largest = Math.max(...entries)
      if (largest < LEAST_PIVOT) return this.isGapWithout(index, own, 1) ? false : undefined
      this.pivot(own, entries.indexOf(largest))
    }
    // Any positive costs will do, and random ones keep the method from cycling.
    const random = seededRandom(index)
    for (let j = 0; j < size; j++) rows[n * width + j] = 1 + random()
    for (const j of this.basis) rows[n * width + j] = 0

    for (let step = 0; step < 10 * n; step++) {
      const row = this.leavingRow(index)
      if (row < 0) return this.spansWithout(index) ? true : undefined
      const column = this.enteringColumn(row, index)
      if (column < 0) return this.isGapWithout(index, row, -1) ? false : undefined
      this.pivot(row, column)
    }
    return undefined
  }

  /** The row whose facet of the basis's cone the vector is furthest outside, or −1 if it is inside. */
  private leavingRow(index: number): number {
    let leaving = -1
    let least = -SPANNING_THRESHOLD / 10
    for (let row = 0; row < this.basis.length; row++) {
      const weight = this.rows[row * this.width + index]
      const depth = weight < 0 ? weight / lengthOf(this.dualOf(row)) : 0
      if (depth < least) [leaving, least] = [row, depth]
    }
    return leaving
  }

  private enteringColumn(row: number, barred: number): number {
    const { rows, width, set } = this
    let entering = -1
    let least = Infinity
    for (let j = 0; j < set.size; j++) {
      const entry = rows[row * width + j]
      const ratio = rows[set.dimension * width + j] / -entry
      if (j !== barred && entry < -LEAST_PIVOT && ratio < least) [entering, least] = [j, ratio]
    }
    return entering
  }

  /** Whether no vector but this one serves the row's dual direction. */
  private isGapWithout(index: number, row: number, sign: number): boolean {
    const { dimension: n, size, coordinates } = this.set
    const u = directionOf(this.dualOf(row))
    for (let j = 0; j < size; j++) {
      if (j !== index && !(sign * dotAt(u, 0, coordinates, j * n, n) <= SPANNING_THRESHOLD)) return false
    }
    return true
  }

  /** If d = Σ λⱼdⱼ + e with λ ≥ 0, then without d the cosine measure is at least (cm − ‖e‖) / max(1, Σ λⱼ). */
  private spansWithout(index: number): boolean {
    const { dimension: n, coordinates } = this.set
    const error = coordinates.slice(index * n, (index + 1) * n)
    let total = 0
    this.basis.forEach((j, row) => {
      // Rounding can leave the vector in the basis, where it must not vouch for itself.
      const weight = j === index ? 0 : Math.max(0, this.rows[row * this.width + index])
      addScaled(error, 0, -weight, coordinates, j * n, n)
      total += weight
    })
    return this.test.lowerBound - lengthOf(error) > 2 * SPANNING_THRESHOLD * Math.max(1, total)
  }
}
