import { LAYER_NAMES, LAYERS } from '../../../document/layers'
import { axesPart } from './axes'
import { activeCapParts, trialCapParts } from './caps'
import { chartParts } from './chart'
import { vectorsPart } from './vectors'
import { tipsOf } from '../shapes'
import { snapTargets } from '../snapTargets'
import { bodyFor, type Part, type Subject } from '../subject'
import type { Picture } from '../types'

const LAYER_PARTS = import.meta.glob<(subject: Subject) => Part>(['../layers/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'default',
})

/** Layers that belong to the sphere lie under the vectors, and the others over them. */
const layerParts = (subject: Subject, under: boolean): Part[] =>
  LAYER_NAMES.filter((name) => subject.layers.includes(name) && LAYERS[name].needsGeometry === under).map((name) =>
    LAYER_PARTS[`../layers/${name}.ts`](subject),
  )

function snapPart({ units }: Subject): Part {
  const points = snapTargets(units).flatMap(({ direction }) => direction)
  return { marks: [{ points, shape: 'ring', tone: 'guide', radius: 4 }] }
}

function sphereParts(subject: Subject): Part[] {
  const { units, solution, trial, snapping } = subject
  const tips = tipsOf(units)
  return [
    axesPart(units),
    snapping ? snapPart(subject) : {},
    ...layerParts(subject, true),
    ...(trial ? trialCapParts(units.dimension, trial) : solution ? activeCapParts(subject, solution, tips) : []),
    vectorsPart(subject, tips, true),
    ...layerParts(subject, false),
  ]
}

export function composePicture(subject: Subject): Picture {
  const body = bodyFor(subject.units.dimension)
  const parts = body === 'chart' ? chartParts(subject) : sphereParts(subject)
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
