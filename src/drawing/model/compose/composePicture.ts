// Builds the `Picture` of a subject, by laying its parts over each other: axes, layers, cap and vectors.
import { combine3, dot3, pointAt, scale3, toVec3 } from '../../../math/vec3'
import { snapTargets } from '../dragPath'
import { probePart } from '../probe'
import { tipsOf, UNIT_CIRCLE } from '../shapes'
import { bodyFor, capCentreOf, someLayer, type PicturePart, type Subject } from '../subject'
import type { Label, Lines, Picture, Vec3 } from '../types'
import { solutionParts, trialParts } from './caps'
import { descentPart, reducedToR3 } from './highDimensions'
import { regularSolidPart } from './regularSolid'
import { spokesPart, vectorsPart } from './vectors'

const AXES: [string, Vec3][] = [
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
]
/** The length of an axis. It ends far enough out that its letter is not read as part of a vector's name. */
const AXIS_LENGTH = 1.13

const letter = (text: string, at: Vec3): Label => ({ at, text, tone: 'guide', minor: true })

/** The coordinate axes with their letters, and in R³ the equator. */
function axesPart(dimension: number): PicturePart {
  const axes = AXES.slice(0, dimension)
  const paths = axes.map(([, axis]) => [scale3(axis, -1), scale3(axis, AXIS_LENGTH)])
  // In the plane a letter stands a little clockwise of its axis, clear of the name of a vector along that axis.
  const aside = dimension === 2 ? 0.1 : 0
  const endOf = (axis: Vec3): Vec3 => combine3(AXIS_LENGTH, axis, aside, [axis[1], -axis[0], 0])
  const style = { tone: 'guide', width: 1, opacity: 0.4 } as const
  const equator: Lines = { ...style, paths: [UNIT_CIRCLE], entry: ['hairline', 'guide', 'equator'] }
  return {
    lines: [{ ...style, paths }, ...(dimension === 3 ? [equator] : [])],
    labels: axes.map(([text, axis]) => letter(text, endOf(axis))),
  }
}

/** The axes on a map, where each is marked by the point at which it leaves the sphere. */
const axisEndsPart = (): PicturePart => ({
  marks: [{ points: AXES.flatMap(([, axis]) => axis), shape: 'ring', tone: 'guide', radius: 2.5 }],
  labels: AXES.map(([text, axis]) => letter(text, axis)),
})

/** The parts of the layers under the vectors, or of those over them. A layer that needs the geometry lies under. */
const layerParts = (subject: Subject, under: boolean): PicturePart[] =>
  subject.layers
    .filter(({ layer }) => layer.needsGeometry === under)
    .map(({ layer, values }) => layer.draw(subject, values))

/** The probe for a direct search's direction of descent, unless a layer draws the probe already. */
const descentAsProbe = (subject: Subject): PicturePart =>
  subject.descent && !someLayer(subject, 'drawsProbe') ? probePart(subject) : {}

/** The rings that mark where a dragged tip would snap to. */
function snapPart({ units }: Subject): PicturePart {
  const points = snapTargets(units).flatMap(({ direction }) => direction)
  return { marks: [{ points, shape: 'ring', tone: 'guide', radius: 4, entry: ['ring', 'guide', 'snap point'] }] }
}

function capParts(subject: Subject, tips: Float64Array, onMap: boolean): PicturePart[] {
  const { solution, trial } = subject
  if (trial) return trialParts(subject, trial, onMap)
  return solution ? solutionParts(subject, solution, tips, onMap) : []
}

/** The parts that the sphere and the map have in common, from the bottom to the top. */
function partsOf(subject: Subject, onMap: boolean): PicturePart[] {
  const { units, snapping } = subject
  const tips = tipsOf(units)
  return [
    snapping ? snapPart(subject) : {},
    ...layerParts(subject, true),
    onMap ? spokesPart(subject, tips) : {},
    ...capParts(subject, tips, onMap),
    vectorsPart(subject, tips, onMap),
    ...layerParts(subject, false),
    descentAsProbe(subject),
  ]
}

function overlay(body: Picture['body'], parts: PicturePart[]): Picture {
  return {
    body,
    // The heat map and the covering caps are painted in one pass.
    field: parts.reduce<Picture['field']>((all, { field }) => (field ? { ...all, ...field } : all), undefined),
    caps: parts.flatMap((part) => part.caps ?? []),
    faces: parts.flatMap((part) => part.faces ?? []),
    balls: parts.flatMap((part) => part.balls ?? []),
    lines: parts.flatMap((part) => part.lines ?? []),
    arrows: parts.flatMap((part) => part.arrows ?? []),
    marks: parts.flatMap((part) => part.marks ?? []),
    labels: parts.flatMap((part) => part.labels ?? []),
  }
}

const isOnSphere = (point: Vec3): boolean => Math.abs(dot3(point, point) - 1) < 1e-6

/** The map of the sphere, which has only what lies on its surface. A straight edge is drawn there as its arc. */
export function composeMap(subject: Subject): Picture {
  const inSpace = subject.units.dimension === 3 ? subject : reducedToR3(subject)
  if (!inSpace) return overlay('map', [])
  const extra = inSpace === subject ? axisEndsPart() : descentPart(subject, inSpace)
  // The solid is that of `subject`, not of `inSpace`: a set in more dimensions may reduce to a regular solid by chance.
  const { lines, marks, ...picture } = overlay('map', [regularSolidPart(subject), ...partsOf(inSpace, true), extra])
  const centre = capCentreOf(inSpace)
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
  return overlay(bodyFor(dimension), [axesPart(dimension), regularSolidPart(subject), ...partsOf(subject, false)])
}
