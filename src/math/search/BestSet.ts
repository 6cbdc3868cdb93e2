import { cosineMeasure } from '../solver/cosineMeasure'
import type { RunOptions, ValuedSet } from './types'

/** Just under 30 reports a second. */
export const REPORT_INTERVAL_MS = 34
const DEFAULT_TIME_LIMIT_MS = 5000
const HEARTBEAT_MS = 150
/** The run works this many times as long as an exact value took before it asks for another. */
const WORK_RATIO = 4

/** Thrown through the numerical loops to end a run, and caught in `BestSet.run`. */
const STOP = Symbol('stop')

interface Rules {
  /** The shortest time between two reports of an improvement. */
  intervalMs: number
  /** There must be one exact value to return, so the first may take this long whatever the time limit. */
  firstValueMs: number
  admits?: (vectors: number[][]) => boolean
}

/** A run's clock, its best set and its reports. Only sets valued by the exact solver get past it. */
export class BestSet {
  starts = 0
  private best: ValuedSet | undefined
  private pending: (() => number[][]) | undefined
  private pendingEstimate = -Infinity
  private unreported = false
  private stopped = false
  private solveMs = 0
  private solvedAt = -Infinity
  private reportedAt = -Infinity
  private readonly began = performance.now()
  private readonly deadline: number
  private readonly onProgress: RunOptions['onProgress']
  private readonly rules: Rules

  constructor({ seed, timeLimitMs = DEFAULT_TIME_LIMIT_MS, onProgress }: RunOptions, rules: Rules) {
    if (seed !== undefined && !Number.isFinite(seed)) throw new RangeError('The seed must be a finite number.')
    if (typeof timeLimitMs !== 'number' || !(timeLimitMs >= 0) || (timeLimitMs === Infinity && !onProgress)) {
      throw new RangeError('timeLimitMs must be 0 or more, and finite unless onProgress can stop the search.')
    }
    this.deadline = this.began + timeLimitMs
    this.onProgress = onProgress
    this.rules = rules
  }

  /** The best exact value so far. */
  get value(): number {
    return this.best?.value ?? -Infinity
  }

  /** Whether a set with about this value is worth offering. */
  wants(estimate: number): boolean {
    return estimate > Math.max(this.value, this.pendingEstimate)
  }

  /** Replaces the set that waits for its exact value. */
  offer(vectors: () => number[][], estimate = -Infinity): void {
    this.pending = vectors
    this.pendingEstimate = estimate
  }

  /** Values the waiting set now, and keeps it if it is the best. */
  settle(): void {
    const vectors = this.pending?.()
    this.pending = undefined
    this.pendingEstimate = -Infinity
    if (!vectors) return
    const now = performance.now()
    // A set already found is worth a slight overrun.
    const timeLimitMs = Math.max(this.deadline - now, this.best ? 50 + this.solveMs / 2 : this.rules.firstValueMs)
    const onProgress = (): void => {
      this.report()
      if (this.stopped) throw STOP
    }
    const { value, exact } = cosineMeasure(vectors, { timeLimitMs: Math.min(timeLimitMs, 2 ** 31), onProgress })
    if (!exact && !this.best) throw new RangeError('The exact cosine measure of a set this large takes too long.')
    if (exact && value > this.value && (this.rules.admits?.(vectors) ?? true)) {
      this.best = { vectors, value }
      this.unreported = true
    }
    this.solvedAt = performance.now()
    this.solveMs = this.solvedAt - now
  }

  /** Does whatever is due, and ends the run when its time is up. */
  readonly poll = (): void => {
    const now = performance.now()
    const { intervalMs } = this.rules
    const late = now + (this.pending ? 1.5 * this.solveMs : 0) >= this.deadline
    if (this.pending && (late || intervalMs === 0 || now - this.solvedAt >= WORK_RATIO * this.solveMs + intervalMs)) {
      this.settle()
    }
    this.report()
    if (this.stopped || (late && this.best)) throw STOP
  }

  /** Runs `work` until it returns or is stopped. */
  run(work: () => void): ValuedSet {
    try {
      work()
      this.settle()
    } catch (thrown) {
      if (thrown !== STOP) throw thrown
    }
    if (this.unreported) this.report(0)
    if (!this.best) throw new Error('The search ended before it had a set.')
    return this.best
  }

  private report(waitMs = this.unreported ? this.rules.intervalMs : HEARTBEAT_MS): void {
    if (!this.onProgress || !this.best || this.stopped) return
    const now = performance.now()
    if (now - this.reportedAt < waitMs) return
    this.reportedAt = now
    this.unreported = false
    const { vectors, value } = this.best
    const copy = vectors.map((vector) => [...vector])
    this.stopped = this.onProgress({ vectors: copy, value, elapsedMs: now - this.began, starts: this.starts }) === true
  }
}
