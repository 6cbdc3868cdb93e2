import { sortAround } from './sortAround'
import type { SphereGeometry, VoronoiArc } from './types'
import { cross3, minus3, scale3, unit3, type Vec3 } from '../../vec3'

/**
 * For two or more distinct directions on one circle about `north`: the cells are lunes from pole to pole. Their vertices are
 * the poles in R³, and the crossings of the equator in R².
 */
export function ringGeometry(
  points: Vec3[],
  indices: number[],
  north: Vec3,
  verticesAt: 'poles' | 'equator',
): SphereGeometry {
  const ring = sortAround(points, indices, north)
  const south = scale3(north, -1)
  const sides = ring.map((i, k) => [i, ring[(k + 1) % ring.length]] as const)
  const crossings = sides.map(([i, j]) => unit3(cross3(minus3(points[j], points[i]), north)))
  const arcs = sides.flatMap((sites, k): VoronoiArc[] => [
    { from: south, to: crossings[k], sites },
    { from: crossings[k], to: north, sites },
  ])
  const polygon = ring.length > 2
  const poles = polygon ? [north, south] : []
  return {
    voronoi: { arcs, vertices: verticesAt === 'poles' ? poles : crossings },
    hull: { facets: polygon ? [ring] : [], edges: polygon ? sides : sides.slice(0, 1) },
  }
}
