// The probe is a direction that stands for the negative gradient of some function. It shows which vectors descend.
import { SPANNING_THRESHOLD } from '../../math/tolerances'
import type { UnitSet } from '../../math/types'
import { frameAround, pointAt, scale3 } from '../../math/vec3'
import { capRim, dotsWith, greatArc, indexOfLargest, indicesAbove, tipsOf } from './shapes'
import { MAX_ARROWS, type PicturePart, type Subject } from './subject'
import type { LegendEntry, Vec3 } from './types'

export interface ProbeReading {
  /** The vectors at an acute angle to the probe: those along which the objective falls. */
  descending: number[]
  /** The index of the vector nearest to the probe, and its cosine with it. */
  best: number
  cosine: number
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

/** The probe's arrow, the directions at 90° to it, rings on the vectors that descend, and an arc to the best. */
export function probePart({ units, probe, maxDots }: Subject): PicturePart {
  const tips = tipsOf(units)
  const { descending, best } = readProbe(units, probe)
  const [across] = frameAround(probe)
  const level = units.dimension === 3 ? capRim(probe, 0) : [across, scale3(across, -1)]
  const toBest = units.size > 0 ? [greatArc(probe, pointAt(tips, best))] : []
  const radius = units.size <= MAX_ARROWS ? 11 : 3
  return {
    lines: [
      { paths: [level], tone: 'probe', width: 1.4, dashed: true, entry: PROBE_ENTRIES.level },
      { paths: toBest, tone: 'probe', width: 3, entry: PROBE_ENTRIES.angle },
    ],
    arrows: [{ tip: probe, tone: 'probe', width: 3.4, entry: PROBE_ENTRIES.arrow }],
    marks: [
      {
        points: descending.slice(0, maxDots).flatMap((index) => pointAt(tips, index)),
        shape: 'ring',
        tone: 'probe',
        radius,
        entry: PROBE_ENTRIES.descending,
      },
      { points: probe, shape: 'disc', tone: 'probe', radius: 5, entry: PROBE_ENTRIES.tip },
    ],
    labels: [{ at: probe, text: '−∇f', tone: 'probe' }],
  }
}
