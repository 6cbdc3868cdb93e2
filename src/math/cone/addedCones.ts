// What one vector adds to the positive span of the others, for a set in R² or R³.
import { indicesWithout } from '../subsets'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { UnitSet } from '../types'
import { selectUnits, unitAt } from '../unitSet'
import { cross3, dot3, toVec3, type Vec3 } from '../vec3'
import { coneOf, endOf, sidesOf, type Cone } from './coneShape'

const coneOfVectors = (...vectors: Vec3[]): Cone =>
  coneOf({ dimension: 3, size: vectors.length, coordinates: Float64Array.from(vectors.flat()) })

/**
 * The directions that the set reaches only with the vector d that has this index, as cones that do not overlap. d must
 * lie outside the positive span of the others. Each cone joins d to a face of that span which d lies beyond.
 */
export function addedCones(set: UnitSet, index: number): Cone[] {
  const d = toVec3(unitAt(set, index))
  const others = coneOf(selectUnits(set, indicesWithout(set.size, [index])))
  if (others.rank === 3) {
    const facing = sidesOf(others.corners).filter(([a, b]) => dot3(d, cross3(b, a)) > SPANNING_THRESHOLD)
    return facing.map(([a, b]) => ({ rank: 3, corners: [b, a, d] }))
  }
  // A vector outside the others' line or plane is needed for nearly all of the positive span.
  const whole = coneOf(set)
  if (whole.rank > others.rank) return [whole]
  if (others.rank === 1) return [{ rank: 1, rays: [d] }]
  const normal = cross3(others.from, others.across)
  const end = endOf(others)
  const isBefore = dot3(cross3(d, others.from), normal) > SPANNING_THRESHOLD
  const isAfter = dot3(cross3(end, d), normal) > SPANNING_THRESHOLD
  return [...(isBefore ? [coneOfVectors(d, others.from)] : []), ...(isAfter ? [coneOfVectors(end, d)] : [])]
}
