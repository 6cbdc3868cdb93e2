import { addScaled, directionOf, dotWith, lengthOf, maxDot } from '../../linear/kernels'
import type { Run } from '../run/run'
import { ConeProjection } from '../../spanning/coneProjection'
import { Pool } from '../../linear/pool'
import { ROUNDING } from '../../tolerances'
import type { Direction, UnitSet } from '../../types'

/**
 * The direction from the hull's nearest point to the origin, which is u* when cm < 0. Undefined if the hull holds the
 * origin. This is Wolfe's method, as the projection of (0, 1) onto the cone of the vectors (dᵢ, 1).
 */
export function awayFromHull(set: UnitSet, run: Run): Direction | undefined {
  const { dimension: n, coordinates } = set
  const lifted = new Float64Array(n + 1)
  lifted[n] = 1
  const projection = new ConeProjection(lifted, run)
  const pool = new Pool(set, run)
  let index = 0
  for (let step = 1; ; step++) {
    lifted.set(coordinates.subarray(index * n, (index + 1) * n))
    projection.admit(index, lifted)
    run.bounds.prove(-distanceOfMean(set, projection) - ROUNDING)
    const residual = projection.residual()
    const length = lengthOf(residual.subarray(0, n))
    if (length <= ROUNDING) return undefined
    const u = directionOf(residual.subarray(0, n))
    // The vectors of the support all have the dot product −residual[n] / length with u.
    const level = ROUNDING - residual[n] / length
    index = pool.above(u, level)
    const stalled = step >= projection.maxSteps || projection.support.includes(index)
    if (stalled || dotWith(set, index, u) <= level) return { u, value: maxDot(set, u) }
  }
}

/** For any point p of the hull, f(u) ≥ u·p ≥ −‖p‖. */
function distanceOfMean({ dimension: n, coordinates }: UnitSet, { support, weights }: ConeProjection): number {
  const sum = new Float64Array(n)
  support.forEach((index, k) => addScaled(sum, 0, weights[k], coordinates, index * n, n))
  return lengthOf(sum) / weights.reduce((total, weight) => total + weight, 0)
}
