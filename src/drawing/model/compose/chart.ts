import { dotsWith, flatCircle } from '../shapes'
import type { Part, Subject } from '../subject'
import type { Label, Tone } from '../types'
import { angleOf, ORIGIN } from '../../../math/vec3'
import { rolesOf, vectorsPart } from './vectors'

const MAX_SPOKES = 32
const RINGS = [45, 90, 135, 180]
/** The bearing left free for the scale's numbers, on either side of straight up. */
const SCALE_GAP = 0.22

/** Where the chart puts each vector: at its true angle from the centre, and at a bearing that only keeps it apart. */
export function chartTips({ units, trial, solution }: Subject): Float64Array | undefined {
  const centre = trial?.u ?? solution?.u
  if (!centre) return undefined
  const tips = new Float64Array(3 * units.size)
  dotsWith(units, centre).forEach((dot, index) => {
    const radius = angleOf(dot) / Math.PI
    const bearing = SCALE_GAP + (2 * (Math.PI - SCALE_GAP) * (index + 0.5)) / units.size
    tips[3 * index] = radius * Math.sin(bearing)
    tips[3 * index + 1] = radius * Math.cos(bearing)
  })
  return tips
}

/** The picture for n ≥ 4. Only the angle from the cap's centre survives in it, and that is drawn exactly. */
export function chartParts(subject: Subject): Part[] {
  const { trial, solution } = subject
  const scale: Part = {
    lines: [{ paths: RINGS.map((degrees) => flatCircle(degrees / 180)), tone: 'guide', width: 1, opacity: 0.5 }],
    labels: RINGS.map((degrees) => ({
      at: [0, degrees / 180, 0],
      text: `${degrees}°`,
      tone: 'guide',
      upright: true,
      minor: true,
    })),
  }
  const tips = chartTips(subject)
  const cosine = trial?.gamma ?? solution?.value
  if (!tips || cosine === undefined) return [scale]
  const tone: Tone = trial ? 'ink' : 'worst'
  const rim = flatCircle(angleOf(cosine) / Math.PI)
  const name: Partial<Label> = trial ? { subscript: 'B' } : { superscript: '*' }
  const onRim = rolesOf(subject).rim
  const spokes = onRim.length <= MAX_SPOKES ? onRim : []
  const cap: Part = {
    faces: [{ polygons: [rim.slice(1)], tone: trial ? 'guide' : 'worst', opacity: 0.2 }],
    lines: [
      { paths: spokes.map((i) => [ORIGIN, [tips[3 * i], tips[3 * i + 1], 0]]), tone: 'active', width: 1, opacity: 0.5 },
      { paths: [rim], tone, width: 2.6, dashed: !trial && solution?.tentative },
    ],
    marks: [{ points: ORIGIN, shape: 'diamond', tone, radius: 9.5 }],
    labels: [{ at: ORIGIN, text: 'u', tone, ...name }],
  }
  return [scale, cap, vectorsPart(subject, tips, false)]
}
