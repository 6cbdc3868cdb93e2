import type { Vec3 } from '../../vec3'

/** An arc of a great circle, at most a quarter turn long, between the cells of two vectors. */
export interface VoronoiArc {
  from: Vec3
  to: Vec3
  sites: readonly [number, number]
}

export interface VoronoiDiagram {
  /** Together they close every cell. None when the set has a single direction. */
  arcs: VoronoiArc[]
  /** Where three cells meet in R³, or two on the circle in R². */
  vertices: Vec3[]
}

export interface ConvexHull {
  /** Convex polygons, as indices in order around each. A flat hull has one; a segment or a point has none. */
  facets: number[][]
  edges: (readonly [number, number])[]
}

/** The geometry behind the cosine measure, for a set in R³ or in its plane z = 0. */
export interface SphereGeometry {
  voronoi: VoronoiDiagram
  hull: ConvexHull
}
