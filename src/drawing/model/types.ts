import type { Vec3 } from '../../math/vec3'

export type { Vec3 }

/** What a colour means. The scene, the tables and the exports all take their colours from these. */
export type Tone = 'ink' | 'guide' | 'vector' | 'active' | 'worst' | 'inside' | 'probe' | 'hull'

/** An arrow from the origin. Widths and radii here and below are in pixels, before `Projection.emphasis`. */
export interface Arrow {
  tip: Vec3
  tone: Tone
  width: number
}

export type MarkShape = 'disc' | 'ring' | 'diamond' | 'cross'

export interface Marks {
  /** x, y, z for each mark. There may be a million. */
  points: ArrayLike<number>
  shape: MarkShape
  tone: Tone
  radius: number
  /** Those on the far side are left out. */
  nearOnly?: boolean
}

export interface Lines {
  /** Polylines. On the sphere they are fine enough to pass for curves. */
  paths: Vec3[][]
  tone: Tone
  width: number
  opacity?: number
  dashed?: boolean
  /** Which part counts as hidden: what has z < 0 for the viewer (the default), nothing or all. */
  hidden?: 'far-side' | 'never' | 'always'
  /** For the edges of a solid, the outward normals of the two facets along each path: it is hidden when both face away. */
  normals?: (readonly [Vec3, Vec3])[]
  /** What is hidden is left out, not dashed. */
  nearOnly?: boolean
}

export interface Faces {
  /** Flat convex polygons, translucent. */
  polygons: Vec3[][]
  tone: Tone
  opacity: number
  /** They bound a solid, counterclockwise from outside. Only those that face the viewer are drawn, each shaded by its tilt. */
  solid?: boolean
}

/** The fill of {v : v·centre ≥ cosine}: a cap in 3D, a sector in 2D. Its rim comes as `Lines`. */
export interface Cap {
  centre: Vec3
  cosine: number
  tone: Tone
  opacity: number
}

/** A translucent ball about the origin; a disc in 2D. */
export interface Ball {
  radius: number
  tone: Tone
}

/** The Voronoi cell of a vector: a convex polygon on the sphere, in which f(u) = u·site. In 2D, a lune from pole to pole. */
export interface Cell {
  site: Vec3
  /** Counterclockwise from outside. Each side is an arc of a great circle, at most a quarter turn long. */
  corners: Vec3[]
  /** The site across each side. None when the set has a single direction. */
  neighbours: Vec3[]
}

/** Colouring by f(u) = max u·dᵢ: of the near hemisphere in 3D, of a band inside the circle in 2D. */
export interface Field {
  cells: Cell[]
  /** `HEAT_BANDS` equal bands of f from `lowest` to 1, with a contour between neighbours. */
  heat?: { lowest: number }
  /** Where f reaches this, the caps around the vectors cover the sphere. */
  coveringCosine?: number
}

export interface Label {
  at: Vec3
  /** A formula, without its dollar signs. */
  text: string
  tone: Tone
  /** Small, and left out where it would cover another label. */
  minor?: boolean
}

/** Everything that is drawn, in world coordinates, for any renderer. In 2D every z is 0. */
export interface Picture {
  /** A 'map' holds only points of the unit sphere, and is drawn with a map's projection. */
  body: 'sphere' | 'circle' | 'map'
  /** On a map, the centre of the cap on show, from which its rings are measured. */
  capCentre?: Vec3
  /** From here on, in the order of painting. */
  field?: Field
  caps: Cap[]
  faces: Faces[]
  balls: Ball[]
  lines: Lines[]
  arrows: Arrow[]
  marks: Marks[]
  labels: Label[]
}
