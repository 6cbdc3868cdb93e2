// A picture is a list of shapes in space. The WebGL renderer, the flat figures and the exports all draw from it.
import type { Vec3 } from '../../math/vec3'

export type { Vec3 }

/** A colour, named by what it means. The pictures, the tables and the exports all take their colours from these. */
export type Tone = 'ink' | 'guide' | 'vector' | 'active' | 'worst' | 'inside' | 'probe' | 'hull' | 'span'

/** A shape that the legend may explain. */
export interface Explained {
  /** Its entry in the legend, which is listed just while the shape is in view. Shapes may share one. */
  entry?: LegendEntry
}

/** An arrow. Widths and radii here and below are in pixels, before `Projection.emphasis`. */
export interface Arrow extends Explained {
  tip: Vec3
  /** Where it starts, if it is a term of a sum. Such an arrow is never drawn as far. Any other starts at the origin. */
  tail?: Vec3
  tone: Tone
  width: number
}

export type MarkShape = 'disc' | 'ring' | 'diamond' | 'cross'

/** Small symbols of one shape and size, at many points. */
export interface Marks extends Explained {
  /** The x, y and z of each mark. There may be a million marks. */
  points: ArrayLike<number>
  shape: MarkShape
  tone: Tone
  radius: number
  /** Whether the marks on the far side are left out. */
  nearOnly?: boolean
}

export interface Lines extends Explained {
  /** The polylines. On the sphere they are fine enough to pass for curves. */
  paths: Vec3[][]
  tone: Tone
  width: number
  opacity?: number
  dashed?: boolean
  /** Which part counts as hidden: what is on the sphere's far side (the default), nothing or all. */
  hidden?: 'far-side' | 'never' | 'always'
  /**
   * For the edges of a solid, the outward normals of the two facets along each path: it is hidden when both face away.
   */
  normals?: (readonly [Vec3, Vec3])[]
  /** Whether the hidden part is left out. Otherwise it is dashed. */
  nearOnly?: boolean
}

export interface Faces extends Explained {
  /** The faces, each a flat convex polygon. They are translucent. */
  polygons: Vec3[][]
  tone: Tone
  opacity: number
  /**
   * Whether they bound a solid, and run counterclockwise as seen from outside. Only those that face the viewer are then
   * drawn, each shaded by its tilt.
   */
  solid?: boolean
}

/** The fill of {v : v·centre ≥ cosine}: a cap in 3D, a sector in 2D. Its rim comes as `Lines`. */
export interface Cap extends Explained {
  centre: Vec3
  cosine: number
  tone: Tone
  opacity: number
}

/** The fill of a part of the sphere in R³. Like a cap, it is tinted on the near side and hatched on the far side. */
export interface Region extends Explained {
  /**
   * Convex polygons that do not overlap. Their corners run counterclockwise as seen from outside, and their sides are
   * arcs of great circles, shorter than half a turn. One with no corners is the whole sphere, which is not hatched.
   */
  polygons: Vec3[][]
  tone: Tone
  opacity: number
}

/** A translucent ball about the origin; a disc in 2D. */
export interface Ball {
  radius: number
  tone: Tone
}

/**
 * The Voronoi cell of a vector: a convex polygon on the sphere, in which h(u) = u·site. In 2D, a lune from pole to
 * pole.
 */
export interface Cell {
  /** The vector whose cell it is. */
  site: Vec3
  /** The corners, counterclockwise from outside. Each side is an arc of a great circle, at most a quarter turn long. */
  corners: Vec3[]
  /** The site across each side. The list is empty when the set has a single direction. */
  neighbours: Vec3[]
}

/** A colouring by h(u) = max u·dᵢ: of the near hemisphere in 3D, and of a band inside the circle in 2D. */
export interface Field {
  cells: Cell[]
  /** Asks for the heat map: `HEAT_BANDS` equal bands of h from `lowest` to 1, with a contour between neighbours. */
  heat?: { lowest: number }
  /** Asks for the covering caps, by the cosine of their radius. They cover the directions where h is at least this. */
  coveringCosine?: number
}

export interface Label {
  at: Vec3
  /** A formula, without its dollar signs. */
  text: string
  tone: Tone
  /** Whether it is a lesser label, which is smaller and stays closer to its point. */
  minor?: boolean
  /**
   * For the label of a ring, some more points of that ring. It stands at whichever point is nearest to the viewer, and
   * is left out on the far side and on a small sphere.
   */
  alsoAt?: Vec3[]
  /** For the label of a segment, the segment's direction. The label stands to one side of it. */
  along?: Vec3
}

/** Everything that is drawn, in world coordinates, for any renderer. In 2D every z is 0. */
export interface Picture {
  /** A 'map' holds only points of the unit sphere, and is drawn with a map's projection. */
  body: 'sphere' | 'circle' | 'map'
  /** On a map, the centre of the cap on show, from which its rings are measured. */
  capCentre?: Vec3
  /** This and the lists below are painted in the order in which they stand here. */
  field?: Field
  caps: Cap[]
  regions: Region[]
  faces: Faces[]
  balls: Ball[]
  lines: Lines[]
  arrows: Arrow[]
  marks: Marks[]
  labels: Label[]
}

/**
 * The small sample in front of a legend's entry. 'far' is an arrow on the far side, and 'speck' a small diamond. A
 * 'region' is a tinted area with an outline, and a 'patch' one without. 'rings' are parts of concentric circles.
 */
export type SwatchShape =
  | MarkShape
  | 'arrow'
  | 'far'
  | 'cap'
  | 'hatch'
  | 'rings'
  | 'hairline'
  | 'line'
  | 'dashes'
  | 'speck'
  | 'ball'
  | 'dot'
  | 'plus'
  | 'square'
  | 'region'
  | 'patch'

/** One entry of a legend. Its text may hold mathematics between dollar signs. */
export type LegendEntry = [shape: SwatchShape, tone: Tone, text: string]
