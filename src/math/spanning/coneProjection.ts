import { UpdatableQr } from '../linear/updatableQr'
import type { Budget } from '../types'

/** The point nearest to a target in the cone of some columns: Lawson and Hanson's non-negative least squares. */
export class ConeProjection {
  /** The positive weight of each column in `support`. */
  weights: number[] = []
  private readonly qr: UpdatableQr
  private readonly budget: Budget

  constructor(target: Float64Array, budget: Budget) {
    this.budget = budget
    this.qr = new UpdatableQr(target.length, target)
  }

  get support(): number[] {
    return this.qr.labels
  }

  /** Far more steps than a run needs, to end one that rounding has made circular. */
  get maxSteps(): number {
    return 1000 + 100 * this.qr.dimension
  }

  /** From the nearest point so far to the target. */
  residual(): Float64Array {
    return this.qr.residualOf(this.qr.target)
  }

  /** Takes in a column that has a positive dot product with the residual, and drops those it makes useless. */
  admit(label: number, source: Float64Array, start = 0): void {
    const { qr, weights } = this
    qr.append(label, source, start)
    weights.push(0)
    for (;;) {
      this.budget.spend(5 * qr.dimension ** 2)
      const wanted = qr.weightsOf(qr.target)
      let step = Infinity
      let blocking = -1
      for (let k = 0; k < wanted.length; k++) {
        if (wanted[k] > 0) continue
        const reach = weights[k] > 0 ? weights[k] / (weights[k] - wanted[k]) : 0
        if (reach < step) {
          step = reach
          blocking = k
        }
      }
      for (let k = 0; k < wanted.length; k++) {
        weights[k] = blocking < 0 ? wanted[k] : weights[k] + step * (wanted[k] - weights[k])
      }
      if (blocking < 0) return
      qr.remove(blocking)
      weights.splice(blocking, 1)
    }
  }
}
