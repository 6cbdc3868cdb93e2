// Projects the near part of each Voronoi cell of the sphere to a polygon. The surface is drawn as these polygons, so
// that the shader knows the nearest vector at each pixel without a search.
import { ShapeUtils, Vector2 } from 'three'
import type { Projection } from '../model/projection'
import type { Cell, Vec3 } from '../model/types'
import { angleOf, combine3, cross3, dot3, unit3, TURN } from '../../math/vec3'

/** A point on the screen, as its distances right and up from the sphere's centre, in radii of the sphere. */
export type DiscPoint = readonly [number, number]

/** How far, in pixels, a polygon's side may stray from the arc that it stands for. */
const MAX_CHORD_ERROR = 0.3
/**
 * How far, in pixels, the polygons reach past the sphere's outline, which leaves the shader room to smooth that edge.
 */
const OVERHANG = 3

/** The longest arc of a great circle, in radians, that may be drawn as one chord. */
const longestArc = ({ radius }: Projection): number => Math.sqrt((8 * MAX_CHORD_ERROR) / radius)

/** Points just outside the sphere's outline, counterclockwise from the angle `from` through the angle `turn`. */
function aroundOutline(projection: Projection, from = 0, turn = TURN): DiscPoint[] {
  const distance = 1 + (OVERHANG * projection.emphasis) / projection.radius
  const steps = Math.max(1, Math.ceil(turn / (2 * longestArc(projection))))
  return Array.from({ length: steps + 1 }, (_, k) => {
    const bearing = from + (turn * k) / steps
    return [distance * Math.cos(bearing), distance * Math.sin(bearing)]
  })
}

/** Appends points along the great circle from `from` up to, but not including, `to`. */
function appendArc(polygon: DiscPoint[], from: Vec3, to: Vec3, step: number): void {
  const angle = angleOf(dot3(from, to))
  // The more nearly an arc is seen edge on, the straighter it looks.
  const steps = angle <= step ? 1 : Math.ceil((angle * Math.abs(unit3(cross3(from, to))[2]) ** 0.25) / step)
  polygon.push([from[0], from[1]])
  for (let k = 1; k < steps; k++) {
    const [x, y] = unit3(combine3(steps - k, from, k, to))
    polygon.push([x, y])
  }
}

/**
 * The part of a cell that the viewer sees, as a polygon that need not be convex. The polygons of all cells tile the
 * disc.
 */
export const nearPolygon = ({ corners, neighbours }: Cell, projection: Projection): DiscPoint[] =>
  nearPart(neighbours.length > 0 ? corners : [], projection)

/** The near part of a convex polygon whose sides are at most a quarter turn. With no corners it is the whole sphere. */
export function nearPart(corners: Vec3[], projection: Projection): DiscPoint[] {
  if (corners.length === 0) return aroundOutline(projection).slice(1)
  const { right, up, toward } = projection
  if (corners.every((corner) => dot3(corner, toward) < -1e-6)) return []
  const step = longestArc(projection)
  // The corners as (right, up, depth). The near side has a positive depth.
  const inView = corners.map((corner): Vec3 => {
    const x = dot3(corner, right)
    const y = dot3(corner, up)
    // The depth is tilted slightly, so that no side lies along the outline, as those of symmetric sets would.
    return [x, y, dot3(corner, toward) + 1.3e-7 * x + 0.7e-7 * y]
  })
  const at = (k: number): Vec3 => inView[k % inView.length]
  // The point where the side from corner k to corner k + 1 crosses the outline.
  const crossing = (k: number): Vec3 => unit3(combine3(Math.abs(at(k + 1)[2]), at(k), Math.abs(at(k)[2]), at(k + 1)))
  const polygon: DiscPoint[] = []
  const entering = inView.findIndex((corner, k) => corner[2] <= 0 && at(k + 1)[2] > 0)
  if (entering < 0) {
    // No side crosses the outline, so the cell is wholly near or wholly far.
    if (inView[0][2] > 0) inView.forEach((corner, k) => appendArc(polygon, corner, at(k + 1), step))
    return polygon
  }
  // Follow the sides from where they enter the near side to where they leave it, and return along the outline.
  const entry = crossing(entering)
  let k = entering
  let last = entry
  while (at(k + 1)[2] > 0) {
    k++
    appendArc(polygon, last, at(k), step)
    last = at(k)
  }
  const exit = crossing(k)
  appendArc(polygon, last, exit, step)
  const from = Math.atan2(exit[1], exit[0])
  // A convex cell holds at most half of the outline, so nearly a full turn can only be a zero angle with a rounding
  // error.
  const turn = (Math.atan2(entry[1], entry[0]) - from + TURN) % TURN
  return [...polygon, [exit[0], exit[1]], ...aroundOutline(projection, from, turn > 0.75 * TURN ? 0 : turn)]
}

/**
 * Cuts a counterclockwise polygon into triangles, and returns three indices of corners for each. A fan from the first
 * corner does for nearly every cell of a large set, and is far quicker than ear clipping, which is used for the rest.
 */
export function triangulate(polygon: DiscPoint[]): number[] {
  const [x, y] = polygon[0]
  const fan: number[] = []
  for (let k = 2; k < polygon.length; k++) {
    const a = polygon[k - 1]
    const b = polygon[k]
    // A clockwise triangle shows that the fan would reach outside the polygon.
    if ((a[0] - x) * (b[1] - y) < (a[1] - y) * (b[0] - x)) {
      const contour = polygon.map((point) => new Vector2(...point))
      return ShapeUtils.triangulateShape(contour, []).flat()
    }
    fan.push(0, k - 1, k)
  }
  return fan
}
