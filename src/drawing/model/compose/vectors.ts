import { dotsWith } from '../shapes'
import { hidesFarSide, MAX_ARROWS, type Part, type Subject } from '../subject'
import type { Marks, Tone } from '../types'
import { pointAt, toVec3 } from '../../../math/vec3'

const MAX_LABELS = 32

export interface Roles {
  /** On the rim of the cap that is shown. */
  rim: number[]
  inside: number[]
}

export function rolesOf({ solution, trial }: Subject): Roles {
  if (trial) return { rim: trial.indices, inside: trial.line >= 3 ? trial.inside : [] }
  return { rim: solution?.active ?? [], inside: [] }
}

/** The vectors that get an arrow and a label: all of a small set, and of a large one those with a role. */
function singledOut(subject: Subject, { rim, inside }: Roles, limit: number): number[] {
  const { size } = subject.units
  const few = (indices: number[]): number[] => (indices.length <= limit / 2 ? indices : [])
  const all = size <= limit ? Array.from({ length: size }, (_, index) => index) : []
  return [...new Set([...subject.highlighted, ...few(rim), ...few(inside), ...all])]
}

function gather(tips: Float64Array, indices: number[]): Float64Array {
  const points = new Float64Array(3 * indices.length)
  for (let i = 0; i < points.length; i++) points[i] = tips[3 * indices[Math.floor(i / 3)] + (i % 3)]
  return points
}

function sample(points: Float64Array, most: number): Float64Array {
  const stride = points.length / 3 / most
  if (stride <= 1) return points
  // An irregular offset, or a grid listed row by row would show as stripes.
  return gather(
    points,
    Array.from({ length: most }, (_, i) => Math.floor((i + ((i * 0.618034) % 1)) * stride)),
  )
}

/** Of too many dots, those around the cap are all kept, or it would not look like the largest gap. The rest are sampled. */
function dotsOf({ units, solution, trial, maxDots }: Subject, tips: Float64Array): Float64Array {
  const centre = trial?.u ?? solution?.u
  if (units.size <= maxDots || !centre) return sample(tips, maxDots)
  // Were the set even, this would be half the allowance.
  const least = 1 - maxDots / units.size
  const around: number[] = []
  dotsWith(units, centre).forEach((dot, index) => dot > least && around.push(index))
  const near = sample(gather(tips, around), Math.floor(0.6 * maxDots))
  const dots = new Float64Array(3 * maxDots)
  dots.set(near)
  dots.set(sample(tips, maxDots - near.length / 3), near.length)
  return dots
}

/** On a map, equal lines from the centre show that the vectors on the rim are at one angle from it. */
export function spokesPart(subject: Subject, tips: Float64Array): Part {
  const centre = subject.trial?.u ?? subject.solution?.u
  const { rim } = rolesOf(subject)
  if (!centre || rim.length > MAX_LABELS) return {}
  const paths = rim.map((index) => [toVec3(centre), pointAt(tips, index)])
  return { lines: [{ paths, tone: 'active', width: 1, opacity: 0.5 }] }
}

export function vectorsPart(subject: Subject, tips: Float64Array, onMap: boolean): Part {
  const { size } = subject.units
  const roles = rolesOf(subject)
  const toneOf = (index: number): Tone =>
    roles.rim.includes(index) ? 'active' : roles.inside.includes(index) ? 'inside' : 'vector'
  const width = size <= 12 ? 4.4 : size <= 30 ? 3.2 : 2.4
  const dotRadius =
    size <= MAX_ARROWS ? (onMap ? 5.2 : 3.5) : Math.max(onMap ? 1 : 2, Math.min(3.5, 110 / Math.sqrt(size)))
  const roleRadius = (count: number): number => (count <= MAX_ARROWS ? (onMap ? 6.5 : 5.6) : dotRadius + 1.5)
  const nearOnly = hidesFarSide(subject)
  const marks: Marks[] = [
    { points: dotsOf(subject, tips), shape: 'disc', tone: 'vector', radius: dotRadius, nearOnly },
    {
      points: sample(gather(tips, roles.rim), subject.maxDots),
      shape: 'disc',
      tone: 'active',
      radius: roleRadius(roles.rim.length),
    },
    {
      points: sample(gather(tips, roles.inside), subject.maxDots),
      shape: 'cross',
      tone: 'inside',
      radius: 2 * roleRadius(roles.inside.length),
    },
    { points: gather(tips, subject.highlighted), shape: 'ring', tone: 'ink', radius: 14 },
  ]
  return {
    marks,
    arrows: singledOut(subject, nearOnly ? { rim: [], inside: [] } : roles, MAX_ARROWS).map((index) => ({
      tip: pointAt(tips, index),
      tone: toneOf(index),
      width: subject.highlighted.includes(index) ? 1.4 * width : width,
    })),
    labels: singledOut(subject, roles, MAX_LABELS).map((index) => ({
      at: pointAt(tips, index),
      text: `d_{${subject.rows[index] + 1}}`,
      tone: toneOf(index),
    })),
  }
}
