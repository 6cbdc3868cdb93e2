// The cosine measure of a set that does not positively span, which Algorithm 1 does not cover. It is minus the distance
// from the origin to the set's convex hull.
import { withFreeWork } from '../budget'
import { CandidatePool } from '../linear/candidatePool'
import { addScaled, directionOf, dotAt, dotWith, lengthOf, maxDot } from '../linear/kernels'
import { UpdatableQr } from '../linear/updatableQr'
import { ConeProjection } from '../spanning/coneProjection'
import { ROUNDING, SAME_DIRECTION, SPANNING_THRESHOLD } from '../tolerances'
import type { Budget, Direction, UnitSet } from '../types'
import { activeVectors } from './call/activeVectors'
import type { SolverCall } from './call/solverCall'
import { settledSpanningTest } from './settleSpanning'

/** A cosine measure and the directions that attain it. */
export interface Minimum {
  value: number
  directions: Direction[]
  /** False if there are, or may be, more such directions. */
  complete: boolean
}

/** The cosine measure of a set that `witness` shows not to span. */
export function solveNotSpanning(set: UnitSet, witness: Float64Array, call: SolverCall): Minimum {
  call.method = 'nearest point of the convex hull'
  call.fraction = undefined
  const direction = directionAwayFromHull(set, call)
  if (direction && direction.value < -SPANNING_THRESHOLD)
    return { value: direction.value, directions: [direction], complete: true }

  // The cosine vectors fill the cone {u : u·dᵢ ≤ 0}. They are finitely many only if it is a ray or a line.
  const directions = [{ u: witness, value: 0 }]
  const opposite = witness.map((x) => -x)
  if (maxDot(set, opposite) <= SPANNING_THRESHOLD) directions.push({ u: opposite, value: 0 })
  return { value: 0, directions, complete: isIsolated(set, witness, withFreeWork(call)) }
}

/**
 * Whether the cosine vector `u` of a set with cm = 0 is proved to have no others near it. That holds if its active
 * vectors positively span the hyperplane orthogonal to u, since u then cannot tilt without a dot product becoming
 * positive.
 */
function isIsolated(set: UnitSet, u: Float64Array, budget: Budget): boolean {
  const n = set.dimension
  const active = activeVectors(set, u, 0)
  if (active.length < n) return false
  const frame = new UpdatableQr(n)
  frame.append(0, u)
  const coordinates = new Float64Array(active.length * (n - 1))
  active.forEach((index, i) => {
    for (let k = 1; k < n; k++)
      coordinates[i * (n - 1) + k - 1] = dotAt(frame.axes, k * n, set.coordinates, index * n, n)
    budget.spend(n * n)
  })
  const test = settledSpanningTest(budget)({ dimension: n - 1, size: active.length, coordinates })
  if (test.verdict === 'no' || test.lowerBound <= SPANNING_THRESHOLD) return false
  // An active vector may lie a little behind the hyperplane, which lets u tilt by up to depth / lowerBound.
  const depth = active.reduce((deepest, index) => Math.max(deepest, -dotWith(set, index, u)), 0)
  return depth <= Math.max(SPANNING_THRESHOLD, SAME_DIRECTION * test.lowerBound)
}

/**
 * The direction from the hull's nearest point to the origin, which is u* when cm < 0. Undefined if the hull holds the
 * origin. This is Wolfe's method, as the projection of (0, 1) onto the cone of the vectors (dᵢ, 1).
 */
function directionAwayFromHull(set: UnitSet, call: SolverCall): Direction | undefined {
  const { dimension: n, coordinates } = set
  const lifted = new Float64Array(n + 1)
  lifted[n] = 1
  const projection = new ConeProjection(lifted, call)
  const pool = new CandidatePool(set, call)
  let index = 0
  for (let step = 1; ; step++) {
    lifted.set(coordinates.subarray(index * n, (index + 1) * n))
    projection.addColumn(index, lifted)
    call.bounds.prove(-lengthOfWeightedMean(set, projection) - ROUNDING)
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

/**
 * ‖p‖ for the point p of the hull that the projection's weights give. Every u has h(u) ≥ u·p ≥ −‖p‖, so this bounds cm.
 */
function lengthOfWeightedMean({ dimension: n, coordinates }: UnitSet, { support, weights }: ConeProjection): number {
  const sum = new Float64Array(n)
  support.forEach((index, k) => addScaled(sum, 0, weights[k], coordinates, index * n, n))
  return lengthOf(sum) / weights.reduce((total, weight) => total + weight, 0)
}
