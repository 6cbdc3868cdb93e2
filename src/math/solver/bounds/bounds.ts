import { haveBoundsMet } from '../../interval'
import { SPANNING_THRESHOLD } from '../../tolerances'
import type { Direction, UnitSet } from '../../types'
import { LocalSearch } from './localSearch'
import { lowerBounds, type Proofs } from './lowerBounds'

/** While proofs still gain, they get this share of the time, and local search the rest. */
const PROOF_SHARE = 0.7

/** The interval that holds cm during a run. The exact methods narrow it in passing, and `tighten` on purpose. */
export class Bounds {
  lowerBound = -1
  /** False once the relaxation has stalled. */
  isProving = true
  readonly search: LocalSearch
  private readonly proofs: Proofs
  private best!: Direction
  /** Negative after a step of the proofs that outlasted their share. */
  private proofCreditMs = 0
  private longestStepMs = 0

  constructor(set: UnitSet) {
    this.search = new LocalSearch(set)
    this.proofs = lowerBounds(set, () => this.best)
  }

  readonly prove = (lowerBound: number): void => {
    if (lowerBound > this.lowerBound) this.lowerBound = lowerBound
  }

  haveMet({ value }: { value: number }): boolean {
    return haveBoundsMet({ lowerBound: this.lowerBound, value })
  }

  /** Works on both ends for about this long, but not past `deadline`, and returns the best direction. */
  tighten(milliseconds: number, deadline: number): Direction {
    const proofMs = this.isProving ? PROOF_SHARE * milliseconds : 0
    this.best = this.search.improve(Math.min(deadline, performance.now() + milliseconds - proofMs))
    this.isProving &&= this.best.value > SPANNING_THRESHOLD && !this.haveMet(this.best)
    for (this.proofCreditMs += proofMs; this.isProving && this.proofCreditMs > 0;) {
      const start = performance.now()
      if (start + this.longestStepMs > deadline) break
      const { done, value } = this.proofs.next()
      if (done) this.isProving = false
      else if (value !== undefined) this.prove(value)
      const stepMs = performance.now() - start
      this.proofCreditMs -= stepMs
      this.longestStepMs = Math.max(this.longestStepMs, stepMs)
    }
    return this.best
  }
}
