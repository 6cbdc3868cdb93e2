import { axesPart } from './axes'
import { activeCapParts, trialCapParts } from './caps'
import { chartParts } from './chart'
import { layerParts } from '../layers/layerParts'
import { probePart } from '../layers/probe'
import { vectorsPart } from './vectors'
import { tipsOf } from '../shapes'
import { snapTargets } from '../snapTargets'
import { bodyFor, type Part, type Subject } from '../subject'
import type { Picture } from '../types'

function snapPart({ units }: Subject): Part {
  const points = snapTargets(units).flatMap(({ direction }) => direction)
  return { marks: [{ points, shape: 'ring', tone: 'guide', radius: 4 }] }
}

function sphereParts(subject: Subject): Part[] {
  const { units, solution, trial, layers, snapping } = subject
  const tips = tipsOf(units)
  return [
    axesPart(units),
    snapping ? snapPart(subject) : {},
    ...layerParts(subject),
    ...(trial ? trialCapParts(units.dimension, trial) : solution ? activeCapParts(subject, solution, tips) : []),
    vectorsPart(subject, tips, true),
    layers.includes('probe') ? probePart(subject, tips) : {},
  ]
}

export function composePicture(subject: Subject): Picture {
  const body = bodyFor(subject.units.dimension)
  const parts = body === 'chart' ? chartParts(subject) : sphereParts(subject)
  return {
    body,
    field: parts.find((part) => part.field)?.field,
    caps: parts.flatMap((part) => part.caps ?? []),
    faces: parts.flatMap((part) => part.faces ?? []),
    balls: parts.flatMap((part) => part.balls ?? []),
    lines: parts.flatMap((part) => part.lines ?? []),
    arrows: parts.flatMap((part) => part.arrows ?? []),
    marks: parts.flatMap((part) => part.marks ?? []),
    labels: parts.flatMap((part) => part.labels ?? []),
  }
}
