import type { UnitSet } from '../../types'
import { FLAT, sameDirection } from './resolution'
import { ringGeometry } from './ringGeometry'
import { solidGeometry } from './solidGeometry'
import { triangulateHull } from './triangulateHull'
import type { SphereGeometry } from './types'
import { cross3, dot3, frameAround, minus3, squaredDistance3, unit3, type Vec3 } from '../../vec3'

/** The point with the highest score among those that repeat none of `chosen`, or −1. */
function bestNewPoint(points: Vec3[], chosen: number[], score: (point: Vec3) => number): number {
  let best = -1
  let bestScore = -Infinity
  points.forEach((point, i) => {
    const value = score(point)
    if (value <= bestScore || chosen.some((j) => sameDirection(point, points[j]))) return
    best = i
    bestScore = value
  })
  return best
}

/**
 * The Voronoi diagram and the convex hull of a set in R² or R³, for drawing: of directions that nearly coincide, one
 * stands for all. Seen from outside, an arc has its first site on the left and a facet runs counterclockwise.
 */
export function sphereGeometry({ dimension, size, coordinates }: UnitSet): SphereGeometry {
  if (dimension !== 2 && dimension !== 3) throw new RangeError(`Only sets in R² and R³ are drawn, not R^${dimension}.`)
  const points = Array.from({ length: size }, (_, i): Vec3 => {
    const at = dimension * i
    return [coordinates[at], coordinates[at + 1], dimension === 3 ? coordinates[at + 2] : 0]
  })
  const all = points.map((_, i) => i)
  const base = points[0]

  const b = bestNewPoint(points, [0], (point) => squaredDistance3(point, base))
  if (b < 0) return { voronoi: { arcs: [], vertices: [] }, hull: { facets: [], edges: [] } }
  if (dimension === 2) return ringGeometry(points, all, [0, 0, 1], 'equator')

  const chord = minus3(points[b], base)
  const across = (point: Vec3): Vec3 => cross3(chord, minus3(point, base))
  const c = bestNewPoint(points, [0, b], (point) => dot3(across(point), across(point)))
  if (c < 0) return ringGeometry(points, [0, b], frameAround(unit3(chord))[0], 'poles')

  const normal = unit3(across(points[c]))
  const height = (point: Vec3): number => Math.abs(dot3(normal, minus3(point, base)))
  const corners = [0, b, c]
  const d = bestNewPoint(points, corners, height)
  if (d >= 0 && height(points[d]) > FLAT * dot3(chord, chord) + 4 * Number.EPSILON) {
    return solidGeometry(points, triangulateHull(points, [0, b, c, d]))
  }
  // Near repeats of the corners were not tested against the plane.
  const inPlane = all.filter((i) => corners.every((j) => i === j || !sameDirection(points[i], points[j])))
  return ringGeometry(points, inPlane, normal, 'poles')
}
