// How far a direction is from the cosine vector set.
import { reach } from './reach'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { CosineMeasureResult, UnitSet } from '../types'
import { angleOf } from '../vec3'
import { dot } from '../vector'

/** The cosine vector that is nearest to the unit vector `direction`, and the angle between the two in radians. */
export function angleToCosineVectors(
  set: UnitSet,
  { value, cosineVectors }: Pick<CosineMeasureResult, 'value' | 'cosineVectors'>,
  direction: readonly number[],
): { u: number[]; angle: number } {
  const candidates = cosineVectors.map(({ u }) => u)
  // At cm = 0 the cosine vectors fill the polar cone, and may be too many to list. The nearest of them is along the
  // part of the direction that is left over from its projection onto the positive span.
  const found = Math.abs(value) <= SPANNING_THRESHOLD ? reach(set, direction) : undefined
  if (found?.reachable === false) candidates.push(found.normal)
  const u = candidates.reduce((best, other) => (dot(other, direction) > dot(best, direction) ? other : best))
  return { u, angle: angleOf(dot(u, direction)) }
}
