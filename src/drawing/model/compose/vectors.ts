import { MAX_ARROWS, type Part, type Subject } from '../subject'
import type { Marks, Tone } from '../types'
import { pointAt } from '../../../math/vec3'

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

export function vectorsPart(subject: Subject, tips: Float64Array, withArrows: boolean): Part {
  const { size } = subject.units
  const roles = rolesOf(subject)
  const toneOf = (index: number): Tone =>
    roles.rim.includes(index) ? 'active' : roles.inside.includes(index) ? 'inside' : 'vector'
  const width = size <= 12 ? 4.4 : size <= 30 ? 3.2 : 2.4
  const dotRadius = size <= MAX_ARROWS ? 3.5 : Math.max(1, Math.min(3.5, 110 / Math.sqrt(size)))
  const roleRadius = (count: number): number => (count <= MAX_ARROWS ? 5.6 : dotRadius + 1.5)
  const marks: Marks[] = [
    { points: sample(tips, subject.maxDots), shape: 'disc', tone: 'vector', radius: dotRadius },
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
    arrows: (withArrows ? singledOut(subject, roles, MAX_ARROWS) : []).map((index) => ({
      tip: pointAt(tips, index),
      tone: toneOf(index),
      width: subject.highlighted.includes(index) ? 1.4 * width : width,
    })),
    labels: singledOut(subject, roles, MAX_LABELS).map((index) => ({
      at: pointAt(tips, index),
      text: 'd',
      subscript: String(subject.rows[index] + 1),
      tone: toneOf(index),
    })),
  }
}
