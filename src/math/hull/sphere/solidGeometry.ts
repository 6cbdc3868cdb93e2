import type { Hull } from '../convexHull'
import { sortAround } from './sortAround'
import type { SphereGeometry, VoronoiArc } from './types'
import { cross3, dot3, minus3, plus3, squaredDistance3, unit3, type Vec3 } from '../../vec3'

/** Facets whose normals are this close are one. Well below `SAME_DIRECTION`, so that no cell collapses. */
const SAME_NORMAL = 1e-8

const nextSlot = (slot: number): number => (slot % 3 === 2 ? slot - 2 : slot + 1)

/** Joins triangles that lie in one plane, as the two halves of a cube's face do. */
function joinTriangles(points: Vec3[], { vertices, across }: Hull) {
  const areas = Array.from({ length: vertices.length / 3 }, (_, t) => {
    const corner = points[vertices[3 * t]]
    return cross3(minus3(points[vertices[3 * t + 1]], corner), minus3(points[vertices[3 * t + 2]], corner))
  })
  const directions = areas.map(unit3)
  const facetOf = new Int32Array(areas.length).fill(-1)
  const facets: number[][] = []
  const normals: Vec3[] = []
  for (let seed = 0; seed < areas.length; seed++) {
    if (facetOf[seed] >= 0) continue
    facetOf[seed] = facets.length
    const members = [seed]
    const corners: number[] = []
    for (const t of members) {
      for (let slot = 3 * t; slot < 3 * t + 3; slot++) {
        corners.push(vertices[slot])
        const other = Math.floor(across[slot] / 3)
        if (facetOf[other] >= 0 || squaredDistance3(directions[t], directions[other]) > SAME_NORMAL ** 2) continue
        facetOf[other] = facets.length
        members.push(other)
      }
    }
    const normal = unit3(members.map((t) => areas[t]).reduce(plus3))
    normals.push(normal)
    facets.push(members.length === 1 ? corners : sortAround(points, [...new Set(corners)], normal))
  }
  return { facetOf, facets, normals }
}

/** The Voronoi diagram is the hull's dual: a vertex at each facet's normal, and an arc across each edge. */
export function solidGeometry(points: Vec3[], hull: Hull): SphereGeometry {
  const { facetOf, facets, normals } = joinTriangles(points, hull)
  const arcs: VoronoiArc[] = []
  const edges: (readonly [number, number])[] = []
  for (let slot = 0; slot < hull.across.length; slot++) {
    const twin = hull.across[slot]
    const from = normals[facetOf[Math.floor(twin / 3)]]
    const to = normals[facetOf[Math.floor(slot / 3)]]
    if (twin < slot || from === to) continue
    const sites = [hull.vertices[nextSlot(slot)], hull.vertices[nextSlot(twin)]] as const
    edges.push(sites)
    if (dot3(from, to) >= 0) {
      arcs.push({ from, to, sites })
    } else {
      // The sum of the ends would vanish at the rim of a thin hull, where they are opposite.
      const middle = unit3(cross3(minus3(points[sites[1]], points[sites[0]]), minus3(to, from)))
      arcs.push({ from, to: middle, sites }, { from: middle, to, sites })
    }
  }
  return { voronoi: { arcs, vertices: normals }, hull: { facets, edges } }
}
