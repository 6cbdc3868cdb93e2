import { algorithm1 } from '../../algorithm1'
import { dotAt, maxDot } from '../../linear/kernels'
import { SubsetCursor } from '../../linear/subsetCursor'
import type { Minimisers } from '../../minimisers'
import type { Run } from '../run/run'
import { subsetCount } from '../../subsets'
import { DEPENDENCE_TOLERANCE, FACET_TOLERANCE, SPANNING_THRESHOLD } from '../../tolerances'
import type { UnitSet } from '../../types'

export const ENUMERATION = 'Algorithm 1 over every basis'

export function solveByEnumeration(set: UnitSet, minimisers: Minimisers, run: Run): void {
  run.method = ENUMERATION
  algorithm1(set, promisingBases(set, minimisers, run), minimisers)
}

/**
 * Goes through every basis, and yields the x of those that may attain cm. The bases that share their first n − 1 vectors
 * have their x on one line, so each dot product is one multiplication, and the first that is too large ends the trial.
 */
function* promisingBases(set: UnitSet, minimisers: Minimisers, run: Run): Generator<{ x: Float64Array }, void> {
  const { dimension: n, size, coordinates } = set
  const cursor = new SubsetCursor(set, n - 1)
  const point = cursor.solutions.subarray((n - 1) * n, n * n)
  const heading = cursor.axes.subarray((n - 1) * n)
  const atPoint = new Float64Array(size)
  const alongHeading = new Float64Array(size)
  const x = new Float64Array(n)
  const total = subsetCount(size, n)
  let tried = 0
  let bound = Infinity

  while (!cursor.done) {
    run.spend(4 * n * n)
    if (!cursor.advance()) continue
    completeAxes(cursor, heading)
    for (let i = 0; i < size; i++) {
      atPoint[i] = dotAt(coordinates, i * n, point, 0, n)
      alongHeading[i] = dotAt(coordinates, i * n, heading, 0, n)
    }
    const squaredLength = dotAt(point, 0, point, 0, n)
    const first = cursor.indices[n - 2] + 1
    let spoiler = 0
    for (let last = first; last < size; last++) {
      if (Math.abs(alongHeading[last]) <= DEPENDENCE_TOLERANCE) continue
      run.basesVisited++
      const t = (1 - atPoint[last]) / alongHeading[last]
      const length = Math.sqrt(squaredLength + t * t)
      const limit = Math.min(bound, minimisers.cutoff) * length
      // p̊_B is at least γ_B.
      if (limit < 1) continue
      // The vector that spoiled the last basis, or one soon after it, often spoils this one too.
      let passed = 0
      for (; passed < size && atPoint[spoiler] + t * alongHeading[spoiler] <= limit; passed++) {
        spoiler = spoiler + 1 === size ? 0 : spoiler + 1
      }
      run.spend(passed)
      if (passed < size) continue
      for (let k = 0; k < n; k++) x[k] = point[k] + t * heading[k]
      const value = maxDot(set, x) / length
      // Only a facet, where p̊_B = γ_B, can attain cm. Any other basis in a tie is a near miss, and only a bound.
      if (value - 1 / length <= FACET_TOLERANCE || value <= SPANNING_THRESHOLD) yield { x }
      bound = Math.min(bound, minimisers.tieLimit(value))
    }
    tried += size - first
    if (total < Infinity) run.fraction = Math.min(1, (tried + cursor.skipped) / total)
    run.spend(2 * n * size)
  }
}

/** Finds the last axis, starting from the coordinate direction that the others cover least. */
function completeAxes(cursor: SubsetCursor, lastAxis: Float64Array): void {
  const n = lastAxis.length
  let least = Infinity
  let start = 0
  for (let k = 0; k < n; k++) {
    let covered = 0
    for (let row = 0; row < n - 1; row++) covered += cursor.axes[row * n + k] ** 2
    if (covered < least) {
      least = covered
      start = k
    }
  }
  for (let k = 0; k < n; k++) lastAxis[k] = k === start ? 1 : 0
  cursor.orthonormaliseNextAxis()
}
