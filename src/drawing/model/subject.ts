// A subject is everything that a picture is to show: a set, what is known about it, and what the user has switched on.
// It says nothing of shapes, colours or the camera. `composePicture` turns it into a `Picture`, which has the shapes.
import { usedIndex, type UsedSet } from '../../document/usedSet'
import type { VectorSet } from '../../document/vectorSet'
import type { SphereGeometry } from '../../math/hull/sphere/types'
import { enumerateBases } from '../../math/solver/enumerateBases'
import { TIE_TOLERANCE } from '../../math/tolerances'
import type { UnitSet } from '../../math/types'
import { unitAt } from '../../math/unitSet'
import { negate } from '../../math/vector'
import { dotsWith, indicesAbove } from './shapes'
import type { LegendEntry, Picture, Vec3 } from './types'

/** The solver's answer, as a picture needs it: the cosine measure, and the largest empty cap that is on show. */
export interface Solution {
  /** The cosine measure, or an upper bound on it. It is the cosine of the cap's radius. */
  value: number
  /** A proved lower bound on the cosine measure. It is given only while `value` is an upper bound. */
  lowerBound?: number
  /** Whether the set positively spans. It is false only where the opposite is proved. */
  spanning: boolean
  /** The cosine vector whose cap is shown. */
  u: number[]
  /** The indices of its active vectors, which lie on the cap's rim. */
  active: number[]
  /** The cosine vectors that tie with it. */
  others: number[][]
  /** Whether the value is noticeably out of date, or only an upper bound. */
  tentative: boolean
  /** While the cap grows, just after it is revealed, the share of its radius that it has reached. */
  growth?: number
}

/**
 * A basis B of the set that is being tried in step 1 of Algorithm 1, with what that step computes for it. Its cap has
 * the basis on its rim, and is shown in place of the solution's.
 */
export interface Trial {
  /** The indices of the basis's vectors. */
  indices: number[]
  /** γ_B of step 1.1, the cosine of the cap's radius. */
  gamma: number
  /** u_B of step 1.2, the cap's centre. */
  u: number[]
  /** p_B of step 1.3, the dot product of u_B with each vector of the set. */
  dots: Float64Array
  /** The indices of the vectors inside the cap. */
  inside: number[]
  /** The line reached, from 1 for step 1.1 to 4 for step 1.4. What later lines compute is not shown yet. */
  line: number
  /** u_B and p̊_B of the best basis that a run has met so far. */
  best?: { u: number[]; maxDot: number }
}

/** Carries out step 1 of Algorithm 1 on these rows of the table. Returns undefined if they are not a basis. */
export function trialOn(used: UsedSet, rows: readonly number[]): Omit<Trial, 'line'> | undefined {
  const indices = rows.map((row) => usedIndex(used, row))
  if (indices.length !== used.units.dimension || indices.includes(-1)) return undefined
  const [basis] = enumerateBases(indices.map((index) => unitAt(used.units, index)))
  if (!basis) return undefined
  const dots = dotsWith(used.units, basis.u)
  const inside = indicesAbove(dots, basis.gamma + TIE_TOLERANCE)
  return { indices, gamma: basis.gamma, u: basis.u, dots, inside }
}

/** p̊_B of step 1.4, the largest dot product of u_B with a vector of the set. */
export const maxDotOf = ({ dots }: Pick<Trial, 'dots'>): number => dots.reduce((a, b) => Math.max(a, b))

/** The indices of the vectors in these rows, if they are n vectors in use that are not a basis. */
export function singularSubsetOn(used: UsedSet, rows: readonly number[]): number[] | undefined {
  const indices = rows.map((row) => usedIndex(used, row))
  const isSubset =
    new Set(indices).size === rows.length && rows.length === used.units.dimension && !indices.includes(-1)
  return isSubset && !trialOn(used, rows) ? indices : undefined
}

/**
 * The parts of the result that a view may leave out, because it is not about them or has not yet introduced them. Each
 * is listed with the words that name it.
 */
export const RESULT_PARTS = {
  measure: 'the cosine measure',
  kind: 'the kind of set',
  cap: 'the empty cap',
  cosineVector: 'the cosine vector',
  angle: 'the angle θ',
  activeSet: 'the active set',
  basisCap: 'the cap of a chosen basis',
  probeCap: 'the probe’s cap',
  descent: 'the probe’s descent directions',
  spanning: 'whether the set positively spans',
}

export type ResultPart = keyof typeof RESULT_PARTS

/** Everything that a picture is to show. All indices are into `units`. */
export interface Subject {
  /** The vectors as they were typed. */
  set: VectorSet
  /** The vectors that count, at length 1. */
  units: UnitSet
  /** The row of the table that each unit vector comes from. */
  rows: Int32Array
  /** It is absent until the solver answers, and while the answer is hidden. */
  solution?: Solution
  /** Whether the answer is hidden. Nothing that is drawn or said may then depend on it. */
  answerHidden: boolean
  trial?: Trial
  /** A subset of n vectors that is no basis. Its plane is shown in place of any cap. */
  singular?: number[]
  /** A vector of which it is shown how the others reach it, or what is reached only with it. */
  chosen?: number
  /** The parts of the result that are left out. */
  omitted: readonly ResultPart[]
  /** The vectors that are selected or under the pointer. */
  highlighted: number[]
  /** The layers that are drawn, each with the values of its own settings, and whether it must keep the answer hidden. */
  layers: { layer: LayerDrawing; values: unknown; isRestricted: boolean }[]
  /** The hull and the Voronoi diagram, with the vectors that they are of. In a drag those may be one move behind. */
  geometry?: SphereGeometry & { units: UnitSet }
  /** The unit vector that stands for the negative gradient of some function. */
  probe: Vec3
  /** −∇f of a direct search, in any dimension. It takes the probe's place and cannot be dragged. */
  descent?: readonly number[]
  /** Whether a dragged tip snaps, in which case the targets are marked. */
  snapping: boolean
  /** Whether a drag keeps the set a positive basis. */
  keepsBasis: boolean
  /** During a drag, the vectors as they were when it began. */
  unitsBeforeMove?: UnitSet
  /** The most dots that are drawn. Of a larger set a sample is shown. */
  maxDots: number
}

/** Some of the shapes of a picture. Parts are laid over each other in order. */
export type PicturePart = Partial<Omit<Picture, 'body' | 'capCentre'>>

/** Lays some parts over each other. */
export const joinParts = (parts: PicturePart[]): Omit<Picture, 'body' | 'capCentre'> => ({
  // The heat map and the covering caps are painted in one pass.
  field: parts.reduce<Picture['field']>((all, { field }) => (field ? { ...all, ...field } : all), undefined),
  caps: parts.flatMap((part) => part.caps ?? []),
  regions: parts.flatMap((part) => part.regions ?? []),
  faces: parts.flatMap((part) => part.faces ?? []),
  balls: parts.flatMap((part) => part.balls ?? []),
  lines: parts.flatMap((part) => part.lines ?? []),
  arrows: parts.flatMap((part) => part.arrows ?? []),
  marks: parts.flatMap((part) => part.marks ?? []),
  labels: parts.flatMap((part) => part.labels ?? []),
})

/** A direction of a layer that the user can drag. */
export interface LayerHandle<Values> {
  /** The name of the setting that holds the direction. It is also the handle's test id. */
  name: string
  /** What a screen reader calls it. */
  label: string
  /** Where it is, unless it cannot be dragged just now. */
  at(subject: Subject, values: Values): Vec3 | undefined
  /** Where a pointer puts it. A place that is too thin to hit by hand may attract it from within `angle`, in radians. */
  attract(subject: Subject, direction: Vec3, angle: number): Vec3
}

/** How a layer is drawn. `Values` is the type of its own settings. */
export interface LayerDrawing<Values = unknown> {
  /** Its name in links. */
  name: string
  /**
   * Whether it is drawn from the hull and the Voronoi cells, which the worker computes only while such a layer is on.
   */
  needsGeometry: boolean
  /** Whether it colours the sphere's surface. The cap then has no fill, which would falsify those colours. */
  coloursSurface?: boolean
  /** Whether it draws the convex hull. The cap then has no fill, and a regular solid's edges are not drawn twice. */
  drawsHull?: boolean
  /** Whether it draws the probe. Dragging u* switches such a layer on. */
  drawsProbe?: boolean
  /** Whether it draws the positive span. The empty half-space is then left out, and on the sphere the empty cap too. */
  drawsSpan?: boolean
  handle?: LayerHandle<Values>
  draw(subject: Subject, values: Values, onMap: boolean): PicturePart
  /** The cap of the sphere that the camera turns to, in place of the empty one. */
  capToFace?(subject: Subject, values: Values): { centre: Vec3; cosine: number } | undefined
  /** The sentence above the picture, in place of the one on the empty cap. */
  caption?(subject: Subject, values: Values): string | undefined
  /** Its entries in the legend. */
  legend?(subject: Subject, onMap: boolean, values: Values): LegendEntry[]
}

/** Whether any layer that is on has this property. */
export const someLayer = (
  { layers }: Subject,
  property: 'coloursSurface' | 'drawsHull' | 'drawsProbe' | 'drawsSpan',
): boolean => layers.some(({ layer }) => layer[property])

export const shows = ({ omitted }: Subject, part: ResultPart): boolean => !omitted.includes(part)

/** Whether the picture shows the solver's answer, and no basis, subset or vector that the user has chosen. */
export const isAboutSolution = ({ trial, singular, chosen }: Subject): boolean =>
  !trial && !singular && chosen === undefined

/** The centre of the cap on show: that of the basis on trial, or else the cosine vector. */
export const capCentreOf = ({ trial, solution }: Subject): number[] | undefined => trial?.u ?? solution?.u

/** The centre of the map. It is that of the cap on show, or the opposite point if a positive span is drawn about that. */
export function mapCentreOf(subject: Subject): number[] | undefined {
  const { trial, solution, units } = subject
  const isAboutSpan = !trial && solution?.spanning === false && units.dimension === 3 && someLayer(subject, 'drawsSpan')
  return isAboutSpan ? negate(solution.u) : capCentreOf(subject)
}

/** What a cap is called in the set's dimension. */
export const capNoun = ({ units }: Pick<Subject, 'units'>): string => (units.dimension === 2 ? 'arc' : 'cap')

/** What a set of this dimension is drawn on. */
export function bodyFor(dimension: number): Picture['body'] {
  if (dimension === 2) return 'circle'
  return dimension === 3 ? 'sphere' : 'map'
}

/** The largest set in which every vector has an arrow and a handle. In a larger one most vectors are only dots. */
export const MAX_ARROWS = 64

/** The largest set for which a layer draws its hidden lines. With more vectors they would tangle with the others. */
export const MAX_WITH_HIDDEN_LINES = 24

/** The factor on the width of a layer's lines. They are thinner for a large set, or they would run together. */
export const lineWidthFactor = (size: number): number => (size <= MAX_ARROWS ? 1 : 0.5)

/**
 * Whether the dots on the sphere's far side are left out. In a large set they would show through the empty cap. A set
 * that does not span keeps them, since it has few dots on the near side.
 */
export const hidesFarSide = ({ units, solution, trial }: Subject): boolean =>
  units.dimension === 3 && units.size > MAX_ARROWS && (trial !== undefined || solution?.spanning !== false)

/** The cosine measure, if it is exact and not noticeably out of date. Only then may it be quoted. */
export const exactValue = ({ solution }: Subject): number | undefined =>
  solution?.tentative ? undefined : solution?.value
