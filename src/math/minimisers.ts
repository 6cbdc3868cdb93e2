import { MAX_COSINE_VECTORS } from './limits'
import { PRUNING_SLACK, SAME_DIRECTION, tieTolerance } from './tolerances'
import type { Direction } from './types'

/** Sign vectors or combinations to try before giving up on ties that keep giving the same few directions. */
export const MAX_TIE_CANDIDATES = 2 * MAX_COSINE_VECTORS

/** Collects the distinct directions that tie for the least value offered. */
export class Minimisers {
  /** The least value so far. */
  value = Infinity
  /** A direction with a value above this is of no interest, so a search may skip it. */
  cutoff = Infinity
  private found: Direction[] = []
  /** The value at which ties stopped being collected. */
  private closedAt = Infinity
  /** The largest value that ties with a given least one. */
  readonly tieLimit: (least: number) => number

  constructor(tieLimit = (least: number): number => least + tieTolerance(least)) {
    this.tieLimit = tieLimit
  }

  /** The best first. */
  get directions(): Direction[] {
    return this.found.toSorted((a, b) => a.value - b.value)
  }

  get complete(): boolean {
    return this.closedAt === Infinity
  }

  /** Keeps a copy of `u` if it is of interest. */
  offer(u: Float64Array, value: number): void {
    if (!(value <= this.cutoff)) return
    if (value < this.value) this.lowerTo(value)
    const twin = this.found.find((other) => isSameDirection(other.u, u))
    if (twin) {
      if (value < twin.value) Object.assign(twin, { u: u.slice(), value })
      return
    }
    this.found.push({ u: u.slice(), value })
    if (this.found.length > MAX_COSINE_VECTORS) {
      this.found = this.directions.slice(0, MAX_COSINE_VECTORS)
      this.closeTies()
    }
  }

  /** Notes that some ties go unlisted. From now on only a better value matters. */
  closeTies(): void {
    this.closedAt = Math.min(this.closedAt, this.value)
    this.cutoff = this.value - PRUNING_SLACK
  }

  private lowerTo(value: number): void {
    const limit = this.tieLimit(value)
    this.value = value
    this.found = this.found.filter((other) => other.value <= limit)
    if (this.closedAt > limit) this.closedAt = Infinity
    this.cutoff = this.complete ? limit : value - PRUNING_SLACK
  }
}

function isSameDirection(a: Float64Array, b: Float64Array): boolean {
  let squared = 0
  for (let k = 0; k < a.length; k++) {
    squared += (a[k] - b[k]) ** 2
    if (squared > SAME_DIRECTION ** 2) return false
  }
  return true
}
