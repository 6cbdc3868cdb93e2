import type { UnitSet } from '../../types'
import { selectUnits } from '../../unitSet'
import { cross3, dot3, frameAround, minus3, squaredDistance3, unit3, type Vec3 } from '../../vec3'
import { convexHull } from '../convexHull'
import { distinctDirections } from '../distinctDirections'
import { snapToGrid } from '../triangles/orientation'
import { ringGeometry } from './ringGeometry'
import { solidGeometry } from './solidGeometry'
import type { SphereGeometry } from './types'

/** A set is flat if it is this thin against its squared width, which is how much the sphere bulges under it. */
const FLAT = 1e-11

/**
 * The Voronoi diagram and the convex hull of a set in R² or R³, for drawing: of directions that nearly coincide, one
 * stands for all. Seen from outside, an arc has its first site on the left and a facet runs counterclockwise.
 */
export function sphereGeometry(set: UnitSet): SphereGeometry {
  const { dimension, size } = set
  if (dimension !== 2 && dimension !== 3) throw new RangeError(`Only sets in R² and R³ are drawn, not R^${dimension}.`)
  const sites = distinctDirections(set)
  if (sites.length < 2) return { voronoi: { arcs: [], vertices: [] }, hull: { facets: [], edges: [] } }
  // A sliver's normal is right only for the very points whose hull it belongs to.
  const coordinates = set.coordinates.slice()
  snapToGrid(coordinates)
  const points = Array.from({ length: size }, (_, i): Vec3 => {
    const at = dimension * i
    return [coordinates[at], coordinates[at + 1], dimension === 3 ? coordinates[at + 2] : 0]
  })
  if (dimension === 2) return ringGeometry(points, sites, [0, 0, 1], 'equator')

  const base = points[sites[0]]
  const furthest = (distance: (point: Vec3) => number): Vec3 => {
    const distances = sites.map((i) => distance(points[i]))
    return points[sites[distances.indexOf(distances.reduce((a, b) => Math.max(a, b)))]]
  }
  const chord = minus3(
    furthest((point) => squaredDistance3(point, base)),
    base,
  )
  if (sites.length === 2) return ringGeometry(points, sites, frameAround(unit3(chord))[0], 'poles')

  const across = (point: Vec3): Vec3 => cross3(chord, minus3(point, base))
  const normal = unit3(across(furthest((point) => dot3(across(point), across(point)))))
  const solid = sites.some((i) => Math.abs(dot3(normal, minus3(points[i], base))) > FLAT * dot3(chord, chord))
  const hull = solid && convexHull(selectUnits(set, sites))
  if (!hull) return ringGeometry(points, sites, normal, 'poles')
  return solidGeometry(points, { ...hull, vertices: hull.vertices.map((site) => sites[site]) })
}
