import type { Vec3, VoronoiArc } from '../../math/sphere/types'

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
}

export interface Lines {
  /** Polylines. On the sphere they are fine enough to pass for curves. */
  paths: Vec3[][]
  tone: Tone
  width: number
  opacity?: number
  dashed?: boolean
  /** Which part counts as hidden: what has z < 0 for the viewer (the default), or nothing. */
  hidden?: 'far-side' | 'never'
}

export interface Faces {
  /** Flat convex polygons, translucent. */
  polygons: Vec3[][]
  tone: Tone
  opacity: number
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

/** Colouring by f(u) = max u·dᵢ: of the near hemisphere in 3D, of a band inside the circle in 2D. */
export interface Field {
  /** x, y, z for each unit vector. */
  sites: Float64Array
  arcs: VoronoiArc[]
  /** `HEAT_BANDS` equal bands of f from `lowest` to 1, with a contour between neighbours. */
  heat?: { lowest: number }
  /** Where f reaches this, the caps around the vectors cover the sphere. */
  coveringCosine?: number
}

export interface Label {
  at: Vec3
  text: string
  subscript?: string
  superscript?: string
  /** Upright, for numbers and words. Symbols are italic. */
  upright?: boolean
  tone: Tone
  /** Small, and left out where it would cover another label. */
  minor?: boolean
}

/** Everything that is drawn, in world coordinates, for any renderer. In 2D every z is 0. */
export interface Picture {
  /** A 'chart' is flat, like a 'circle', but has no unit disc of its own. */
  body: 'sphere' | 'circle' | 'chart'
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
