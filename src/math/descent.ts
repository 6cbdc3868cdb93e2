// The steepest descent of h(u) = max u·dᵢ over the unit circle or the unit sphere. The empty cap about u grows as u
// moves away from the vectors on its rim, and stops growing when they surround it. On the sphere:
//
//   one vector on the rim    u moves straight away from it,
//   two                      u moves along their bisector,
//   three or more            u is a local minimum, unless they all lie on one side of it.
//
// Each of these moves is an arc of a great circle, so the path is found exactly, with no step size.
import { SPANNING_THRESHOLD, TIE_TOLERANCE } from './tolerances'
import type { UnitSet } from './types'
import { unitAt } from './unitSet'
import { combine3, frameAround, toVec3, unit3, type Vec3 } from './vec3'
import { bearingIn, widestGap } from './widestGap'

/** The points cos t · from + sin t · tangent, for t from 0 to `length`. */
export interface Arc {
  from: Vec3
  tangent: Vec3
  length: number
}

export const pointOnArc = ({ from, tangent }: Arc, t: number): Vec3 =>
  unit3(combine3(Math.cos(t), from, Math.sin(t), tangent))

/** The difference in cosine within which a vector is on the rim of the cap. */
const RIM_TOLERANCE = 1e-11
/** The distance of a cosine from ±1 within which rounding hides the bearing of a vector. */
const AT_A_VECTOR = 1e-15
/** A limit on the arcs of a path. It is far above what is needed, and ends a cycle that rounding has caused. */
const MAX_ARCS = 1000

/** The dot product of a vector of the set with a point of R³. A set in R² lies in the plane z = 0. */
const dotAt = ({ dimension, coordinates }: UnitSet, index: number, [x, y, z]: Vec3): number => {
  const at = dimension * index
  return x * coordinates[at] + y * coordinates[at + 1] + (dimension === 3 ? z * coordinates[at + 2] : 0)
}

/** h(u), and the indices of the vectors that attain it. They lie on the rim of the largest empty cap about u. */
export function emptyCapAbout(set: UnitSet, u: Vec3): { cosine: number; rim: number[] } {
  let cosine = -1
  for (let i = 0; i < set.size; i++) cosine = Math.max(cosine, dotAt(set, i, u))
  const rim: number[] = []
  for (let i = 0; i < set.size; i++) if (dotAt(set, i, u) >= cosine - RIM_TOLERANCE) rim.push(i)
  return { cosine, rim }
}

/** The unit tangent at u along which h falls fastest. There is none at a local minimum. */
function steepestTangent(set: UnitSet, u: Vec3, cosine: number, rim: number[]): Vec3 | undefined {
  if (cosine <= -1 + AT_A_VECTOR) return undefined
  const { dimension } = set
  const frame = frameAround(u)
  // On top of a vector, every way leads down.
  if (cosine >= 1 - AT_A_VECTOR) return frame[0]
  const bearings = rim.map((i) => bearingIn(frame, toVec3(unitAt(set, i))))
  const { start, width } = widestGap(bearings)
  // Midway between two vectors h has no slope. On the sphere that is a saddle if h > 0, and u leaves it sideways.
  const isSaddle = width >= Math.PI - TIE_TOLERANCE && dimension === 3 && cosine > SPANNING_THRESHOLD
  if (width <= Math.PI + TIE_TOLERANCE && !isSaddle) return undefined
  const middle = start + width / 2
  return combine3(Math.cos(middle), frame[0], dimension === 3 ? Math.sin(middle) : 0, frame[1])
}

/** The first arc of the descent from u. It ends where the cap meets a further vector, or where h is least along it. */
function firstArc(set: UnitSet, from: Vec3): Arc | undefined {
  const { cosine, rim } = emptyCapAbout(set, from)
  const tangent = rim.length > 0 ? steepestTangent(set, from, cosine, rim) : undefined
  if (!tangent) return undefined
  // Along the arc, h is cosine · cos t + slope · sin t until a further vector's dot product overtakes it.
  const slope = rim.reduce((most, i) => Math.max(most, dotAt(set, i, tangent)), -1)
  let length = Math.atan2(Math.abs(slope), -cosine)
  for (let i = 0; i < set.size; i++) {
    const lead = cosine - dotAt(set, i, from)
    if (lead > RIM_TOLERANCE) length = Math.min(length, Math.atan2(lead, dotAt(set, i, tangent) - slope))
  }
  return { from, tangent, length }
}

export const isLocalMinimum = (set: UnitSet, u: Vec3): boolean => firstArc(set, u) === undefined

/** The arcs from `start` down to a local minimum of h, for a set in R² or R³. There are none if it is one already. */
export function descentFrom(set: UnitSet, start: Vec3): Arc[] {
  const arcs: Arc[] = []
  let arc = firstArc(set, start)
  while (arc && arcs.length < MAX_ARCS) {
    arcs.push(arc)
    arc = firstArc(set, pointOnArc(arc, arc.length))
  }
  return arcs
}
