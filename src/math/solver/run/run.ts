import type { Budget, CosineMeasureOptions, Direction, UnitSet } from '../../types'
import { toList } from '../../unitSet'
import { activeVectors } from './activeVectors'
import { LocalSearch } from '../bounds/localSearch'
import { Minimisers } from '../../minimisers'

/** Multiplications between looks at the clock: a fraction of a millisecond. */
const WORK_PER_LOOK = 100_000
const REPORT_INTERVAL_MS = 100
/** Time past the limit for a last local search, and further work for a first walk that is still under way. */
const GRACE_MS = 5
const GRACE_WORK = 2e7

/** Unwinds a method when its time is up. */
export class TimeUp extends Error {}

/** One call of the solver: its clock, its progress and what it has found. */
export class Run implements Budget {
  readonly minimisers = new Minimisers()
  method = 'search for structure'
  basesVisited = 0
  fraction?: number
  /** The best proved lower bound on the whole set's cm. */
  lowerBound = -1
  readonly deadline: number
  private readonly set: UnitSet
  private readonly onProgress: CosineMeasureOptions['onProgress']
  private readonly localSearch: LocalSearch
  private nextReport: number
  /** The share of a watched or limited run that goes to local search, for a bound worth showing. */
  private localShare = 0.15
  private work = 0

  constructor(set: UnitSet, { timeLimitMs = Infinity, onProgress }: CosineMeasureOptions = {}) {
    const now = performance.now()
    this.set = set
    this.deadline = now + timeLimitMs
    this.onProgress = onProgress
    this.localSearch = new LocalSearch(set)
    this.nextReport = onProgress || timeLimitMs < Infinity ? now + REPORT_INTERVAL_MS : Infinity
  }

  /** Every method calls this with roughly the multiplications done since its last call. Throws TimeUp. */
  spend(work: number): void {
    this.work += work
    if (this.work >= WORK_PER_LOOK) this.look()
  }

  readonly prove = (lowerBound: number): void => {
    if (lowerBound > this.lowerBound) this.lowerBound = lowerBound
  }

  /** For when the exact method has no hope of ending in time. */
  favourLocalSearch(): void {
    this.localShare = 0.9
  }

  /** The best direction known after a last local search. */
  lastResort(): Direction {
    return this.searchFor(GRACE_MS, GRACE_WORK)
  }

  private look(): void {
    this.work = 0
    const now = performance.now()
    if (now >= this.deadline) throw new TimeUp()
    if (now < this.nextReport) return
    const { u, value } = this.searchFor(Math.min(this.localShare * REPORT_INTERVAL_MS, this.deadline - now))
    this.onProgress?.({
      basesVisited: this.basesVisited,
      fraction: this.fraction,
      lowerBound: this.lowerBound,
      best: { u: toList(u), active: activeVectors(this.set, u, value), value },
    })
    this.nextReport = performance.now() + (1 - this.localShare) * REPORT_INTERVAL_MS
  }

  private searchFor(milliseconds: number, extraWork = 0): Direction {
    return this.localSearch.improve(performance.now() + milliseconds, this.minimisers.directions[0], extraWork)
  }
}
