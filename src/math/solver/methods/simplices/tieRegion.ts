import { addTo, inner, joined, lengthOf } from '../../../linear/kernels'
import { rowProducts } from '../../../linear/rowProducts'
import { ROUNDING, SAME_DIRECTION } from '../../../tolerances'
import type { Cuts } from './cuts'

/**
 * The points of the box x = Σ tₖωₖ, |tₖ| ≤ 1, that are long enough to tie. A further vector that cuts into them makes
 * vertices that tie and are no corners, which the search over corners cannot find.
 *
 * Over random signs with the means tₖ, the mean of a corner's squared length is ‖x‖² + Σ (1 − tₖ²)‖ωₖ‖². So that sum is at
 * most Δ, by which ‖x‖² may fall short in a tie, and x is within Δ / min ‖ωₖ‖ of its nearest corner. If Δ ≤ min ‖ωₖ‖², that
 * corner is no shorter than x, so it ties as well.
 */
export class TieRegion {
  /** The x·d at a corner above which the vector d cuts off the whole region around that corner. */
  readonly cutLevel: number
  /** False while every vertex in the region is known to be a corner, or to have the direction of a corner that ties. */
  mayHoldOtherVertices: boolean
  private readonly tieLimit: number
  /** Whether the region around a corner is one direction. */
  private readonly isNarrow: boolean

  /** `least` is the cosine measure of ±B alone, and values up to `tieLimit` tie with it. */
  constructor(duals: Float64Array[], least: number, tieLimit: number, cuts: Cuts) {
    const shortest = Math.min(...duals.map(lengthOf))
    const radius = (least ** -2 - tieLimit ** -2) / shortest
    const keepsToCorners = radius <= shortest
    this.tieLimit = tieLimit
    this.isNarrow = radius * tieLimit <= SAME_DIRECTION
    this.cutLevel = keepsToCorners ? Math.max(cuts.level, 1 + radius) : cuts.level
    this.mayHoldOtherVertices = !keepsToCorners && (cuts.highest - 1) * least > ROUNDING
  }

  /** Records a corner of the region that no vector cuts above `cutLevel`. `value` is h in its direction. */
  noteCorner(x: Float64Array, value: number): void {
    const isCut = value > 1 / lengthOf(x) + ROUNDING
    if (isCut && !(this.isNarrow && value <= this.tieLimit)) this.mayHoldOtherVertices = true
  }
}

/** Whether every point of the box that ties has the direction ±u, as in a thin set, however many corners those are. */
export function tiesOnlyAlong(duals: Float64Array[], u: Float64Array, tieLimit: number): boolean {
  // The box holds the unit ball, so it is at least 1 wide across u.
  if (tieLimit > SAME_DIRECTION) return false
  const across = duals.map((dual) => dual.slice())
  for (const dual of across) addTo(dual, -inner(dual, u), u)
  const rows = joined(across)
  const squaredWidth = rowProducts(rows, rows, u.length).reduce((sum, product) => sum + Math.abs(product), 0)
  return Math.sqrt(squaredWidth) * tieLimit <= SAME_DIRECTION
}
