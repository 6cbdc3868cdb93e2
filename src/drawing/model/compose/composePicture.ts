// Builds the `Picture` of a subject, by laying its parts over each other: axes, layers, cap and vectors.
import { completionsFor, structureOf } from '../../../math/positiveBasis/structure'
import { combine3, dot3, pointAt, scale3, toVec3 } from '../../../math/vec3'
import { snapTargets } from '../dragPath'
import { probePart } from '../probe'
import { greatArc, tipsOf, UNIT_CIRCLE } from '../shapes'
import { bodyFor, joinParts, mapCentreOf, someLayer, type PicturePart, type Subject } from '../subject'
import type { Label, Lines, Picture, Vec3 } from '../types'
import { solutionParts, trialParts } from './caps'
import { chosenVectorPart } from './chosenVector'
import { descentPart, reducedToR3 } from './highDimensions'
import { regularSolidPart } from './regularSolid'
import { singularPart, structureLines } from './structure'
import { spokesPart, vectorsPart } from './vectors'

const AXES: [string, Vec3][] = [
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
]
/** The length of an axis. It ends far enough out that its letter is not read as part of a vector's name. */
const AXIS_LENGTH = 1.13

const letter = (text: string, at: Vec3): Label => ({ at, text, tone: 'guide', minor: true })

/** The coordinate axes with their letters, and the equator if it is wanted. */
function axesPart(dimension: number, withEquator: boolean): PicturePart {
  const axes = AXES.slice(0, dimension)
  const paths = axes.map(([, axis]) => [scale3(axis, -1), scale3(axis, AXIS_LENGTH)])
  // In the plane a letter stands a little clockwise of its axis, clear of the name of a vector along that axis.
  const aside = dimension === 2 ? 0.1 : 0
  const endOf = (axis: Vec3): Vec3 => combine3(AXIS_LENGTH, axis, aside, [axis[1], -axis[0], 0])
  const style = { tone: 'guide', width: 1, opacity: 0.4 } as const
  const equator: Lines = { ...style, paths: [UNIT_CIRCLE], entry: ['hairline', 'guide', 'equator'] }
  return {
    lines: [{ ...style, paths }, ...(withEquator ? [equator] : [])],
    labels: axes.map(([text, axis]) => letter(text, endOf(axis))),
  }
}

/** The axes on a map, where each is marked by the point at which it leaves the sphere. */
const axisEndsPart = (): PicturePart => ({
  marks: [{ points: AXES.flatMap(([, axis]) => axis), shape: 'ring', tone: 'guide', radius: 2.5 }],
  labels: AXES.map(([text, axis]) => letter(text, axis)),
})

/** The parts of the layers under the vectors, or of those over them. A layer that needs the geometry lies under. */
const layerParts = (subject: Subject, under: boolean, onMap: boolean): PicturePart[] =>
  subject.layers
    .filter(({ layer }) => layer.needsGeometry === under)
    .map(({ layer, values }) => layer.draw(subject, values, onMap))

/** The probe for a direct search's direction of descent, unless a layer draws the probe already. */
const descentAsProbe = (subject: Subject): PicturePart =>
  subject.descent && !someLayer(subject, 'drawsProbe') ? probePart(subject) : {}

/** The rings and the arcs that a dragged tip would snap to. The arcs are those of the highlighted tips. */
function snapPart({ units, unitsBeforeMove = units, highlighted, answerHidden }: Subject): PicturePart {
  const offersBasis = !answerHidden && !structureOf(unitsBeforeMove)
  const completions = offersBasis ? highlighted.map((index) => completionsFor(units, index)) : []
  const points = [
    ...snapTargets(units).map(({ direction }) => direction),
    ...completions.flatMap((each) => each.points),
  ]
  const paths = completions.flatMap(({ arcs }) => arcs.map(([a, b]) => greatArc(a, b)))
  return {
    marks: [{ points: points.flat(), shape: 'ring', tone: 'guide', radius: 4, entry: ['ring', 'guide', 'snap point'] }],
    lines: [{ paths, tone: 'hull', width: 1.4, dashed: true, entry: ['dashes', 'hull', 'snap to a positive basis'] }],
  }
}

/** What the picture is about: a basis on trial, a singular subset, a chosen vector, or else the solver's answer. */
function mainParts(subject: Subject, tips: Float64Array, onMap: boolean): PicturePart[] {
  const { solution, trial, singular, chosen } = subject
  if (trial) return trialParts(subject, trial, onMap)
  // The map of a set in R⁴ or above does not keep planes and sums, so there such vectors are only marked.
  const keepsPlanes = subject.set.dimension <= 3
  if (singular && keepsPlanes) return [singularPart(subject, singular, onMap)]
  if (chosen !== undefined && keepsPlanes) return [chosenVectorPart(subject, chosen, onMap)]
  return solution ? solutionParts(subject, solution, tips, onMap) : []
}

/** The parts that the sphere and the map have in common, from the bottom to the top. */
function partsOf(subject: Subject, onMap: boolean): PicturePart[] {
  const { units, snapping } = subject
  const tips = tipsOf(units)
  return [
    snapping ? snapPart(subject) : {},
    ...layerParts(subject, true, onMap),
    onMap ? spokesPart(subject, tips) : {},
    ...mainParts(subject, tips, onMap),
    vectorsPart(subject, tips, onMap),
    ...layerParts(subject, false, onMap),
    descentAsProbe(subject),
  ]
}

const overlay = (body: Picture['body'], parts: PicturePart[]): Picture => ({ body, ...joinParts(parts) })

const isOnSphere = (point: Vec3): boolean => Math.abs(dot3(point, point) - 1) < 1e-6

/** The map of the sphere, which has only what lies on its surface. A straight edge is drawn there as its arc. */
export function composeMap(subject: Subject): Picture {
  const inSpace = subject.units.dimension === 3 ? subject : reducedToR3(subject)
  if (!inSpace) return overlay('map', [])
  const extra = inSpace === subject ? axisEndsPart() : descentPart(subject, inSpace)
  // The solid and the structure are those of `subject`: a set in more dimensions may reduce to one that has them by chance.
  const { lines, marks, ...picture } = overlay('map', [
    regularSolidPart(subject),
    { lines: structureLines(subject, true) },
    ...partsOf(inSpace, true),
    extra,
  ])
  const centre = mapCentreOf(inSpace)
  return {
    ...picture,
    capCentre: centre && toVec3(centre),
    faces: [],
    balls: [],
    arrows: [],
    lines: lines.map((group) => ({ ...group, paths: group.paths.filter((path) => path.every(isOnSphere)) })),
    marks: marks.filter(({ points }) => isOnSphere(pointAt(points, 0))),
  }
}

/** The circle for a set in R², the sphere for one in R³, and the map for any other. */
export function composePicture(subject: Subject): Picture {
  const { dimension } = subject.units
  if (dimension > 3) return composeMap(subject)
  const structure = structureLines(subject, false)
  // Beside the great circles of a positive basis, the equator would pass for one more of them.
  const axes = axesPart(dimension, dimension === 3 && structure.length === 0 && !subject.singular)
  return overlay(bodyFor(dimension), [
    axes,
    regularSolidPart(subject),
    { lines: structure },
    ...partsOf(subject, false),
  ])
}
