import { dotAt, maxDot } from '../linear/kernels'
import { UpdatableQr } from '../linear/updatableQr'
import { awayFromHull } from './methods/nearestPoint'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { Direction, UnitSet } from '../types'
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
  return { value: 0, directions, complete: isPinned(set, witness) }
}

/** Whether the vectors orthogonal to `u` span its hyperplane, so that u cannot tilt without meeting one. */
function isPinned(set: UnitSet, u: Float64Array): boolean {
  const n = set.dimension
  const active = activeVectors(set, u, 0)
  if (active.length < n) return false
  const frame = new UpdatableQr(n)
  frame.append(0, u)
  const coordinates = new Float64Array(active.length * (n - 1))
  active.forEach((index, i) => {
    for (let k = 1; k < n; k++)
      coordinates[i * (n - 1) + k - 1] = dotAt(frame.axes, k * n, set.coordinates, index * n, n)
  })
  return settledSpanningTest()({ dimension: n - 1, size: active.length, coordinates }).verdict !== 'no'
}
