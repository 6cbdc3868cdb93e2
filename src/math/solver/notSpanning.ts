import { withFreeWork } from '../budget'
import { dotAt, dotWith, maxDot } from '../linear/kernels'
import { UpdatableQr } from '../linear/updatableQr'
import { awayFromHull } from './methods/nearestPoint'
import { SAME_DIRECTION, SPANNING_THRESHOLD } from '../tolerances'
import type { Budget, Direction, UnitSet } from '../types'
import { activeVectors } from './run/activeVectors'
import type { Run } from './run/run'
import { settledSpanningTest } from './settleSpanning'

export interface Solution {
  value: number
  directions: Direction[]
  complete: boolean
}

/** The cosine measure of a set that `witness` shows not to span. */
export function solveNotSpanning(set: UnitSet, witness: Float64Array, run: Run): Solution {
  run.method = 'nearest point of the convex hull'
  run.fraction = undefined
  const away = awayFromHull(set, run)
  if (away && away.value < -SPANNING_THRESHOLD) return { value: away.value, directions: [away], complete: true }

  // The cosine vectors fill the cone {u : u·dᵢ ≤ 0}. They are finitely many only if it is a ray or a line.
  const directions = [{ u: witness, value: 0 }]
  const opposite = witness.map((x) => -x)
  if (maxDot(set, opposite) <= SPANNING_THRESHOLD) directions.push({ u: opposite, value: 0 })
  return { value: 0, directions, complete: isPinned(set, witness, withFreeWork(run)) }
}

/** Whether the vectors orthogonal to `u` are proved to span its hyperplane, so that u cannot tilt without meeting one. */
function isPinned(set: UnitSet, u: Float64Array, budget: Budget): boolean {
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
