import type { Layer } from '../../document/layers'
import type { SphereGeometry } from '../../math/hull/sphere/types'
import type { UnitSet } from '../../math/types'
import type { Picture, Vec3 } from './types'

export interface Solution {
  value: number
  /** Given while the value is only an upper bound: no empty cap has a smaller cosine. */
  lowerBound?: number
  /** False only where that is proved. */
  spanning: boolean
  /** The cosine vector whose cap is shown, and its active vectors. */
  u: number[]
  active: number[]
  /** The cosine vectors that tie with it. */
  others: number[][]
  /** Noticeably out of date, or only an upper bound. */
  tentative: boolean
}

/** A basis that Algorithm 1 is trying. */
export interface Trial {
  indices: number[]
  gamma: number
  u: number[]
  dots: Float64Array
  /** The vectors inside its cap. */
  inside: number[]
  /** The line reached, from 1 for step 1.1 to 4 for step 1.4. */
  line: number
  best?: { u: number[]; maxDot: number }
}

/** What there is to show. Indices are into `units`. */
export interface Subject {
  units: UnitSet
  /** The row of the table that each unit vector comes from. */
  rows: Int32Array
  solution?: Solution
  trial?: Trial
  highlighted: number[]
  layers: Layer[]
  /** With the vectors that it was computed for, which in a drag may be one move behind. */
  geometry?: SphereGeometry & { units: UnitSet }
  /** In degrees. */
  capRadius: number
  probe: Vec3
  /** −∇f of a direct search, in any dimension. It takes the probe's place and cannot be dragged. */
  descent?: readonly number[]
  snapping: boolean
  /** Of more dots than this, an even sample is drawn. */
  maxDots: number
}

/** Some of a picture; parts are laid over each other in order. */
export type Part = Partial<Omit<Picture, 'body' | 'capCentre'>>

export const bodyFor = (dimension: number): Picture['body'] =>
  dimension === 2 ? 'circle' : dimension === 3 ? 'sphere' : 'map'

/** Up to here every vector has an arrow, a label and a handle. Past it, only those that matter do. */
export const MAX_ARROWS = 64

/** Past this many vectors a layer leaves out its hidden lines, which would tangle with the others. */
export const MAX_WITH_BACK = 24

/** A factor on the width of a layer's lines, which would clot on a large set. */
export const fineness = (size: number): number => (size <= MAX_ARROWS ? 1 : 0.5)

/** Seen through the sphere, the far dots of a crowd would fill the empty cap. A set that does not span has few others. */
export const hidesFarSide = ({ units, solution, trial }: Subject): boolean =>
  units.dimension === 3 && units.size > MAX_ARROWS && (trial !== undefined || solution?.spanning !== false)
