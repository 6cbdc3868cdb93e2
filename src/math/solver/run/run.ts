import { Minimisers } from '../../minimisers'
import type { Budget, CosineMeasureOptions, Direction, UnitSet } from '../../types'
import { toList } from '../../unitSet'
import { Bounds } from '../bounds/bounds'
import { activeVectors } from './activeVectors'

/** Multiplications between looks at the clock: a fraction of a millisecond. */
const WORK_PER_LOOK = 100_000
const REPORT_INTERVAL_MS = 100
/** Time past the limit for a last local search, and further work for a first walk that is still under way. */
const GRACE_MS = 5
const GRACE_WORK = 2e7
/** The share of a watched or limited run that goes to the bounds. See `boundsShare`. */
const SHARES = { least: 0.15, longRun: 0.5, hopeless: 0.9 }
const LONG_RUN_MS = 1000
/** Once the bounds have met, the exact method has this long to end, and so to list every cosine vector. */
const LISTING_MS = 5000

/** Unwinds a method when its time is up, or when the bounds have made it needless. */
export class TimeUp extends Error {}

/** One call of the solver: its clock, its progress and what it has found. */
export class Run implements Budget {
  readonly minimisers = new Minimisers()
  readonly bounds: Bounds
  method = 'search for structure'
  basesVisited = 0
  fraction?: number
  readonly deadline: number
  private readonly start = performance.now()
  private readonly set: UnitSet
  private readonly options: CosineMeasureOptions
  private nextReport: number
  private isHopeless = false
  private metAt = Infinity
  private work = 0

  constructor(set: UnitSet, options: CosineMeasureOptions = {}) {
    const { timeLimitMs = Infinity, onProgress } = options
    this.set = set
    this.options = options
    this.bounds = new Bounds(set)
    this.deadline = this.start + timeLimitMs
    this.nextReport = onProgress || timeLimitMs < Infinity ? this.start + REPORT_INTERVAL_MS : Infinity
  }

  /** Every method calls this with roughly the multiplications done since its last call. Throws TimeUp. */
  spend(work: number): void {
    this.work += work
    if (this.work >= WORK_PER_LOOK) this.look()
  }

  /** For an exact method that has no hope of ending within a time limit. Without one, it has all the time it needs. */
  despair(): void {
    this.isHopeless = this.deadline < Infinity
  }

  /** The best direction known after a last local search. */
  lastResort(): Direction {
    this.shareLead()
    return this.bounds.search.improve(performance.now() + GRACE_MS, GRACE_WORK)
  }

  private look(): void {
    this.work = 0
    const now = performance.now()
    if (now >= this.deadline) throw new TimeUp()
    if (now < this.nextReport) return
    const { bounds, minimisers, options } = this
    const share = this.boundsShare(now)
    this.shareLead()
    const best = bounds.tighten(share * REPORT_INTERVAL_MS, this.deadline)
    options.onProgress?.({
      basesVisited: this.basesVisited,
      fraction: this.fraction,
      lowerBound: bounds.lowerBound,
      best: { u: toList(best.u), active: activeVectors(this.set, best.u, best.value), value: best.value },
    })
    this.nextReport = performance.now() + (1 - share) * REPORT_INTERVAL_MS
    if (!bounds.haveMet(best)) return
    this.metAt = Math.min(this.metAt, now)
    const isListing = options.method === 'enumeration' || bounds.haveMet(minimisers)
    if (!isListing && (this.isHopeless || now > this.metAt + LISTING_MS)) throw new TimeUp()
  }

  private boundsShare(now: number): number {
    if (this.metAt < Infinity) return 0
    if (this.isHopeless) return SHARES.hopeless
    const elapsed = now - this.start
    // The forecast is generous, since taking time from the exact method would make a gloomy one come true.
    const mayEnd = this.fraction !== undefined && elapsed / this.fraction < 4 * (this.deadline - this.start)
    return elapsed < LONG_RUN_MS || mayEnd || !this.bounds.isProving ? SHARES.least : SHARES.longRun
  }

  private shareLead(): void {
    const [lead] = this.minimisers.directions
    if (lead) this.bounds.search.follow(lead)
  }
}
