import { dotAt } from '../../../linear/kernels'
import type { Run } from '../../run/run'

export interface Visitor {
  /** Branches that cannot reach this are left. */
  floor: number
  /** Whether to enter the branch that has just fixed sign `depth`. */
  admits?: (depth: number) => boolean
  leaf: (value: number) => void
}

/**
 * Branch and bound for the maximum of σᵀHσ over sign vectors. It solves the trailing blocks of H from the smallest up,
 * and each maximum bounds the free part of the next search (a "Russian doll" search).
 */
export class SignTree {
  readonly signs: Float64Array
  private readonly n: number
  private readonly form: Float64Array
  private readonly run: Run
  /** For each trailing block, its maximum plus what pruning may have missed. */
  private readonly ceilings: Float64Array
  /** Row k holds, for each later sign, Σ σⱼHⱼᵢ over the signs fixed before k. */
  private readonly fields: Float64Array

  constructor(form: Float64Array, n: number, run: Run) {
    this.n = n
    this.form = form
    this.run = run
    this.signs = new Float64Array(n)
    this.ceilings = new Float64Array(n + 1)
    this.fields = new Float64Array((n + 1) * n)
  }

  /** A sign vector whose value is within `slack` of the maximum. Without slack, rounding would reopen every tie. */
  maximise(slack: number): { signs: Float64Array; value: number } {
    const { n, form, signs } = this
    const best = { signs: new Float64Array(n), value: 0 }
    for (let first = n - 1; first >= 0; first--) {
      const field = dotAt(form, first * n, best.signs, 0, n)
      best.signs[first] = field < 0 ? -1 : 1
      best.value += form[first * n + first] + 2 * Math.abs(field)
      const margin = (slack * (n - first)) / n
      const visitor: Visitor = {
        floor: best.value + margin,
        leaf: (value) => {
          best.signs.set(signs)
          best.value = value
          visitor.floor = value + margin
        },
      }
      this.visit(visitor, first)
      this.ceilings[first] = visitor.floor
    }
    return best
  }

  /** Visits the sign vectors that reach the floor and start with `sign`. Needs the ceilings that `maximise` leaves. */
  visit(visitor: Visitor, first = 0, sign = 1): void {
    this.fields.fill(0, first * this.n, (first + 1) * this.n)
    this.branch(visitor, first, sign, 0)
  }

  private branch(visitor: Visitor, depth: number, sign: number, valueBefore: number): void {
    const { n, form, fields } = this
    const row = depth * n
    const value = valueBefore + form[row + depth] + 2 * sign * fields[row + depth]
    let reach = 0
    for (let i = depth + 1; i < n; i++) {
      const field = fields[row + i] + sign * form[row + i]
      fields[row + n + i] = field
      reach += Math.abs(field)
    }
    this.run.spend(10 + n - depth)
    if (depth === n - 1) this.run.basesVisited++
    if (value + 2 * reach + this.ceilings[depth + 1] < visitor.floor) return
    this.signs[depth] = sign
    if (visitor.admits && !visitor.admits(depth)) return
    if (depth === n - 1) return visitor.leaf(value)
    const likelier = fields[row + n + depth + 1] < 0 ? -1 : 1
    this.branch(visitor, depth + 1, likelier, value)
    this.branch(visitor, depth + 1, -likelier, value)
  }
}
