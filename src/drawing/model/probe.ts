// The probe is a direction u that may stand for the negative gradient of some function. It shows which vectors descend,
// and the largest empty cap about u.
import { emptyCapAbout } from '../../math/descent'
import { SPANNING_THRESHOLD } from '../../math/tolerances'
import type { UnitSet } from '../../math/types'
import { frameAround, pointAt, scale3, unit3 } from '../../math/vec3'
import { capRim, dotsWith, greatArc, indexOfLargest, indicesAbove, rimLine, tipsOf } from './shapes'
import { capNoun, MAX_ARROWS, shows, type PicturePart, type Subject } from './subject'
import type { LegendEntry, Vec3 } from './types'

export interface ProbeReading {
  /** The vectors at an acute angle to the probe: those along which the objective falls. */
  descending: number[]
  /** The index of the vector nearest to the probe, and its cosine with it. */
  best: number
  cosine: number
}

/** The probe as a unit vector, which lies in the plane if the set does. */
export function unitProbe(dimension: number, [x, y, z]: Vec3): Vec3 {
  if (dimension !== 2) return unit3([x, y, z])
  return x || y ? unit3([x, y, 0]) : [1, 0, 0]
}

export function readProbe(units: UnitSet, probe: Vec3): ProbeReading {
  const dots = dotsWith(units, probe)
  const descending = indicesAbove(dots, SPANNING_THRESHOLD)
  const best = indexOfLargest(dots)
  return { descending, best, cosine: dots[best] }
}

export const PROBE_ENTRIES = {
  tip: ['disc', 'probe', '$−∇f$'],
  arrow: ['arrow', 'probe', '$−∇f$'],
  descending: ['ring', 'probe', 'descent direction'],
  level: ['dashes', 'probe', '90° from $−∇f$'],
  angle: ['line', 'probe', 'angle to nearest vector'],
} satisfies Record<string, LegendEntry>

/** Whether the probe has its cap. It has none while it shows a direct search's direction of descent. */
export const hasProbeCap = (subject: Subject): boolean => !subject.descent && shows(subject, 'probeCap')

/** Whether the probe is only an arrow, as a guess is beside the answer. It then has no cap, and stands for no gradient. */
export const isProbeBare = (subject: Subject): boolean =>
  !subject.descent && !shows(subject, 'probeCap') && !shows(subject, 'descent')

/** Whether the probe tells of ties and local minima, and is drawn to them. That would lead straight to a hidden u*. */
export const showsLocalMinima = (subject: Subject): boolean =>
  hasProbeCap(subject) && !subject.layers.some(({ layer, isRestricted }) => layer.drawsProbe && isRestricted)

/** The directions at 90° to the probe, and an arc to its nearest vector. */
function gradientPart({ units, probe }: Subject, best: number): PicturePart {
  const [across] = frameAround(probe)
  const level = units.dimension === 3 ? capRim(probe, 0) : [across, scale3(across, -1)]
  const toBest = units.size > 0 ? [greatArc(probe, pointAt(tipsOf(units), best))] : []
  return {
    lines: [
      { paths: [level], tone: 'probe', width: 1.4, dashed: true, entry: PROBE_ENTRIES.level },
      { paths: toBest, tone: 'probe', width: 3, entry: PROBE_ENTRIES.angle },
    ],
  }
}

/** The largest empty cap about the probe, with an arc to each vector that it touches. */
function probeCapPart(subject: Subject): PicturePart {
  const { units, probe } = subject
  if (units.size === 0) return {}
  const tips = tipsOf(units)
  const { cosine, rim } = emptyCapAbout(units, probe)
  const entry: LegendEntry = ['cap', 'probe', `empty ${capNoun(subject)} about $u$`]
  // In the plane the cap's rim is an arc of the circle, so these arcs are drawn inside it.
  const radius = units.dimension === 3 ? 1 : 0.36
  const paths = rim
    .slice(0, MAX_ARROWS)
    .map((index) => greatArc(probe, pointAt(tips, index)).map((point) => scale3(point, radius)))
  return {
    caps: [{ centre: probe, cosine, tone: 'probe', opacity: 0.15, entry }],
    lines: [
      rimLine(units.dimension, probe, cosine, { tone: 'probe', width: 2 }),
      { paths, tone: 'probe', width: 3, entry: PROBE_ENTRIES.angle },
    ],
  }
}

/** The probe's arrow, and rings on the vectors that descend. It is called u, unless it stands for −∇f. */
export function probePart(subject: Subject): PicturePart {
  const { units, probe, maxDots } = subject
  const tips = tipsOf(units)
  const { descending, best } = readProbe(units, probe)
  const hasCap = hasProbeCap(subject)
  const isGradient = !hasCap && !isProbeBare(subject)
  const entry: LegendEntry = isGradient ? PROBE_ENTRIES.arrow : ['arrow', 'probe', 'probe $u$']
  return {
    ...(hasCap && probeCapPart(subject)),
    ...(isGradient && gradientPart(subject, best)),
    arrows: [{ tip: probe, tone: 'probe', width: 3.4, entry }],
    marks: [
      {
        points: descending.slice(0, shows(subject, 'descent') ? maxDots : 0).flatMap((index) => pointAt(tips, index)),
        shape: 'ring',
        tone: 'probe',
        radius: units.size <= MAX_ARROWS ? 11 : 3,
        entry: hasCap ? ['ring', 'probe', 'within 90° of $u$'] : PROBE_ENTRIES.descending,
      },
      { points: probe, shape: 'disc', tone: 'probe', radius: 5, entry: ['disc', 'probe', entry[2]] },
    ],
    labels: [{ at: probe, text: isGradient ? '−∇f' : 'u', tone: 'probe' }],
  }
}
