// The geometry of dragging a tip: the direction that a pointer stands for, and the directions that it snaps to.
import { completionsFor, partnersOf, structureOf, tipsIfFew } from '../../math/positiveBasis/structure'
import type { UnitSet } from '../../math/types'
import { project, type Projection } from './projection'
import { tipsOf } from './shapes'
import { MAX_ARROWS } from './subject'
import type { Vec3 } from './types'
import { combine3, cross3, DEGREE, dot3, partAcross, pointAt, scale3, unit3 } from '../../math/vec3'

/** Which hemisphere a dragged tip is on, and whether the pointer has left the sphere's outline. */
export interface DragSide {
  near: boolean
  outside: boolean
}

/** How far past the outline the pointer must go to change sides, so that a shaky hand does not. */
const CROSSING_PIXELS = 14
const SNAP_PIXELS = 16
const SNAP_COSINE = Math.cos(25 * DEGREE)

/**
 * The direction under a pointer. Past the outline the tip slides along it, and it comes back in on the other
 * hemisphere, so one smooth drag reaches the whole sphere. `flat` is true for a set in the plane.
 */
export function directionUnder(
  projection: Projection,
  pointer: { x: number; y: number },
  side: DragSide,
  flat: boolean,
): { direction: Vec3; side: DragSide } {
  const x = (pointer.x - projection.width / 2) / projection.radius
  const y = (projection.height / 2 - pointer.y) / projection.radius
  const distance = Math.hypot(x, y)
  const inPlane = combine3(x, projection.right, y, projection.up)
  if (projection.isMap) {
    // The angle stops just short of the map's edge, all of which is one point of the sphere.
    const angle = Math.PI * Math.min(distance, 0.995)
    const direction = combine3(Math.cos(angle), projection.toward, Math.sin(angle) / (distance || 1), inPlane)
    return { direction: unit3(direction), side }
  }
  if (flat) return { direction: distance > 0 ? unit3(inPlane) : projection.right, side }
  if (distance >= 1) {
    const crosses = !side.outside && (distance - 1) * projection.radius > CROSSING_PIXELS
    return { direction: unit3(inPlane), side: crosses ? { near: !side.near, outside: true } : side }
  }
  const depth = Math.sqrt(1 - distance * distance) * (side.near ? 1 : -1)
  return { direction: unit3(combine3(1, inPlane, depth, projection.toward)), side: { ...side, outside: false } }
}

/** A direction that a dragged tip snaps to. */
export interface SnapTarget {
  direction: Vec3
  /** The index of the vector whose opposite it is, if it is one. */
  oppositeOf?: number
  /** Its coordinates as −1, 0 and 1, if it is an axis or a diagonal. */
  integers?: Vec3
}

const STEPS = [-1, 0, 1]
const GRID = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z): Vec3 => [x, y, z])))
  .filter((integers) => integers.some(Boolean))
  .map((integers) => ({ direction: unit3(integers), integers }))

/** The snap targets: first the opposites of the vectors, if the set is small, and then the axes and the diagonals. */
export function snapTargets(units: UnitSet): SnapTarget[] {
  const count = units.size <= MAX_ARROWS ? units.size : 0
  const tips = count > 0 ? tipsOf(units) : []
  const opposites = Array.from({ length: count }, (_, index) => ({
    direction: scale3(pointAt(tips, index), -1),
    oppositeOf: index,
  }))
  return [...opposites, ...GRID.filter(({ integers }) => units.dimension === 3 || integers[2] === 0)]
}

/** The point of the great circle through a and b that is nearest to a direction. */
const ontoCircle = ([a, b]: Vec3[], direction: Vec3): Vec3 => unit3(partAcross(direction, unit3(cross3(a, b))))

/**
 * The targets that keep five vectors in R³ a positive basis, or make them one, as the tip with this index is dragged to
 * a direction. They are points where two circles cross, and the nearest points of some circles: those of its coplanar
 * triples if `units` is a positive basis, and otherwise the arcs on which it would complete one.
 */
export function structureTargets(
  units: UnitSet,
  index: number,
  direction: Vec3,
): Record<'points' | 'onCircles', SnapTarget[]> {
  const { points, arcs } = completionsFor(units, index)
  const tips = tipsIfFew(units)
  const structure = structureOf(units)
  const circles = structure && partnersOf(index, structure.triples).map((partners) => partners.map((k) => tips[k]))
  const isWithinEnds = ([a, b]: Vec3[]): boolean =>
    [cross3(a, direction), cross3(direction, b)].every((turn) => dot3(turn, cross3(a, b)) > 0)
  return {
    points: points.map((point) => ({ direction: point })),
    onCircles: (circles ?? arcs.filter(isWithinEnds)).map((circle) => ({ direction: ontoCircle(circle, direction) })),
  }
}

/** The target that looks nearest on the screen, among those that are near on the sphere too. */
export function nearestSnapTarget(
  projection: Projection,
  direction: Vec3,
  targets: SnapTarget[],
): SnapTarget | undefined {
  const at = project(projection, direction)
  let nearest: SnapTarget | undefined
  let reach = SNAP_PIXELS
  for (const target of targets) {
    const { x, y } = project(projection, target.direction)
    const distance = Math.hypot(x - at.x, y - at.y)
    const isNear = distance < reach && dot3(direction, target.direction) >= SNAP_COSINE
    if (!isNear) continue
    nearest = target
    // A later target must be clearly nearer, so that the opposites, which are listed first, win a near tie.
    reach = distance - 2
  }
  return nearest
}
