// The shape of the positive span of a set in R² or R³. A set in R² is taken to lie in the plane z = 0.
import { UNLIMITED } from '../budget'
import { testSpanning } from '../spanning/testSpanning'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { UnitSet } from '../types'
import { toVectors } from '../unitSet'
import { combine3, cross3, dot3, frameAround, plus3, scale3, toVec3, TURN, unit3, type Vec3 } from '../vec3'
import { distance, norm } from '../vector'
import { bearingIn, widestGap } from '../widestGap'

/** A cone within a line. It has no ray if the set is empty, one if it is a ray, and two if it is the whole line. */
export interface LinearCone {
  rank: 1
  rays: Vec3[]
}

/** A cone within a plane: the multiples of cos t · from + sin t · across, for t up to `angle`. That is ≤ π, or 2π. */
export interface FlatCone {
  rank: 2
  from: Vec3
  across: Vec3
  angle: number
}

/**
 * A cone with an inside. It cuts the sphere in a convex polygon, whose corners run counterclockwise as seen from outside
 * and whose sides are shorter than half a turn. The whole space has no corners.
 */
export interface SolidCone {
  rank: 3
  corners: Vec3[]
}

export type Cone = LinearCone | FlatCone | SolidCone

/** The angle within which two bearings, or the planes of two sides, count as one. */
const SAME_ANGLE = 1e-9
/** The least by which a side's corners are short of being opposite, so that they determine its plane. */
const SHORT_OF_OPPOSITE = 1e-6

/** The cone of vectors that lie in the plane of this orthonormal pair, and not on one line. */
function flatCone(vectors: Vec3[], frame: [Vec3, Vec3]): FlatCone {
  const { start, width } = widestGap(vectors.map((vector) => bearingIn(frame, vector)))
  const at = (angle: number): Vec3 => combine3(Math.cos(angle), frame[0], Math.sin(angle), frame[1])
  let angle = width < Math.PI ? TURN : TURN - width
  if (Math.abs(width - Math.PI) <= 2 * SPANNING_THRESHOLD) angle = Math.PI
  return { rank: 2, from: at(start + width), across: at(start + width + Math.PI / 2), angle }
}

interface Corner {
  at: Vec3
  bearing: number
}

/** The angle from one bearing on to the next, counterclockwise. */
const turnBetween = (a: Corner, b: Corner): number => (b.bearing - a.bearing + TURN) % TURN

/** The vectors in their order about an axis. Of those with one bearing, only the furthest from the axis is kept. */
function outermostAround(vectors: Vec3[], axis: Vec3): Corner[] {
  const frame = frameAround(axis)
  const sorted = vectors
    .filter((at) => norm(cross3(at, axis)) > SPANNING_THRESHOLD)
    .map((at) => ({ at, bearing: bearingIn(frame, at) }))
    // A bearing just short of π joins those just past −π.
    .map(({ at, bearing }) => ({ at, bearing: bearing > Math.PI - SAME_ANGLE ? -Math.PI : bearing }))
    .toSorted((a, b) => a.bearing - b.bearing)
  const kept: Corner[] = []
  for (const corner of sorted) {
    const last = kept.at(-1)
    if (!last || corner.bearing - last.bearing > SAME_ANGLE) kept.push(corner)
    else if (dot3(corner.at, axis) < dot3(last.at, axis)) kept[kept.length - 1] = corner
  }
  return kept
}

/** Whether b lies on the side from a to c, or inside it. */
function isSpare(a: Corner, b: Corner, c: Corner): boolean {
  if (turnBetween(a, b) + turnBetween(b, c) > Math.PI - SHORT_OF_OPPOSITE) return false
  return dot3(b.at, unit3(cross3(a.at, c.at))) >= -SPANNING_THRESHOLD
}

/**
 * The corners of a solid cone that is not the whole space, by Graham's scan. The sum of the vectors lies inside the
 * cone, so they are sorted about it. This serves a half-space and a wedge as well as a pointed cone.
 */
function cornersOf(vectors: Vec3[]): Vec3[] {
  const stack: Corner[] = []
  const top = (depth: number): Corner => stack[stack.length - depth]
  for (const corner of outermostAround(vectors, unit3(vectors.reduce(plus3)))) {
    while (stack.length >= 2 && isSpare(top(2), top(1), corner)) stack.pop()
    stack.push(corner)
  }
  // The scan may have begun at a vector that is no corner, so the place where the polygon closes is tidied last.
  while (stack.length > 3) {
    if (isSpare(top(2), top(1), stack[0])) stack.pop()
    else if (isSpare(top(1), stack[0], stack[1])) stack.shift()
    else break
  }
  return stack.map(({ at }) => at)
}

export function coneOf(set: UnitSet): Cone {
  const vectors = toVectors(set.coordinates, set.dimension).map(toVec3)
  if (vectors.length === 0) return { rank: 1, rays: [] }
  const [first] = vectors
  const widest = vectors.map((vector) => cross3(first, vector)).reduce((a, b) => (dot3(b, b) > dot3(a, a) ? b : a))
  if (norm(widest) <= SPANNING_THRESHOLD) {
    const isLine = vectors.some((vector) => dot3(vector, first) < 0)
    return { rank: 1, rays: isLine ? [first, scale3(first, -1)] : [first] }
  }
  const across = unit3(cross3(widest, first))
  const normal = cross3(first, across)
  const isFlat = vectors.every((vector) => Math.abs(dot3(vector, normal)) <= SPANNING_THRESHOLD)
  if (isFlat) return flatCone(vectors, [first, across])
  return { rank: 3, corners: testSpanning(set, UNLIMITED).verdict === 'no' ? cornersOf(vectors) : [] }
}

/** The sides of a polygon, each as its two corners. */
export const sidesOf = (corners: Vec3[]): [Vec3, Vec3][] =>
  corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]])

/** The outward normals of the planes that bound a solid cone, in order. A half-space has one, and a wedge two. */
export function faceNormals(corners: Vec3[]): Vec3[] {
  const normals = sidesOf(corners).map(([a, b]) => unit3(cross3(b, a)))
  const distinct = sidesOf(normals).filter(([a, b]) => distance(a, b) > SAME_ANGLE)
  return distinct.length > 0 ? distinct.map(([normal]) => normal) : normals.slice(0, 1)
}

/** The last ray of a flat cone. */
export const endOf = ({ from, across, angle }: FlatCone): Vec3 =>
  combine3(Math.cos(angle), from, Math.sin(angle), across)
