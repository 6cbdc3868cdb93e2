// The parts of the picture that show the vectors: their dots, arrows and labels.
import { dotsWith, indicesAbove } from '../shapes'
import {
  capCentreOf,
  capNoun,
  hidesFarSide,
  isAboutSolution,
  mapCentreOf,
  MAX_ARROWS,
  shows,
  type PicturePart,
  type Subject,
} from '../subject'
import type { LegendEntry, Marks } from '../types'
import { pointAt, toVec3 } from '../../../math/vec3'
import { clamp } from '../../../math/vector'

const MAX_LABELS = 32

/** The indices of the vectors that have a role for the cap on show. */
export interface VectorRoles {
  /** Those on its rim: the active vectors, or the basis on trial. A singular subset is marked alike. */
  rim: number[]
  /** Those inside it. Only the cap of a basis on trial can have any. */
  inside: number[]
}

/** The index of the chosen vector, as a list that is empty if none is chosen. */
const chosenIndices = ({ chosen }: Subject): number[] => (chosen === undefined ? [] : [chosen])

export function rolesOf(subject: Subject): VectorRoles {
  const { solution, trial, singular } = subject
  if (trial) return { rim: trial.indices, inside: trial.line >= 3 && shows(subject, 'basisCap') ? trial.inside : [] }
  if (singular) return { rim: singular, inside: [] }
  const hasTouched = solution && solution.growth === undefined
  return { rim: hasTouched && shows(subject, 'activeSet') ? solution.active : [], inside: [] }
}

/** A vector is an ordinary one, or lies on the rim of the cap on show, or inside it. Each role is also a `Tone`. */
export type Role = 'vector' | 'active' | 'inside'

export function roleAt({ rim, inside }: VectorRoles, index: number): Role {
  if (rim.includes(index)) return 'active'
  return inside.includes(index) ? 'inside' : 'vector'
}

/** The vectors that get an arrow and a label: all of a small set, and of a large one those with a role. */
function singledOut(subject: Subject, { rim, inside }: VectorRoles, limit: number): number[] {
  const { size } = subject.units
  const few = (indices: number[]): number[] => (indices.length <= limit / 2 ? indices : [])
  const all = size <= limit ? Array.from({ length: size }, (_, index) => index) : []
  return [...new Set([...subject.highlighted, ...chosenIndices(subject), ...few(rim), ...few(inside), ...all])]
}

/** The x, y and z of the tips with these indices. */
function gather(tips: Float64Array, indices: number[]): Float64Array {
  const points = new Float64Array(3 * indices.length)
  for (let i = 0; i < points.length; i++) points[i] = tips[3 * indices[Math.floor(i / 3)] + (i % 3)]
  return points
}

/** An even sample of at most `most` of the points. */
function sample(points: Float64Array, most: number): Float64Array {
  const stride = points.length / 3 / most
  if (stride <= 1) return points
  // The offset within each stride is irregular, or a grid listed row by row would show as stripes.
  return gather(
    points,
    Array.from({ length: most }, (_, i) => Math.floor((i + ((i * 0.618034) % 1)) * stride)),
  )
}

/**
 * The tips to draw as dots. If there are too many, up to 60% of the dots go to the tips around the cap, or it would not
 * look like the largest gap. The rest are a sample of the whole set.
 */
function dotsOf(subject: Subject, tips: Float64Array): Float64Array {
  const { units, maxDots } = subject
  const centre = capCentreOf(subject)
  if (units.size <= maxDots || !centre) return sample(tips, maxDots)
  // A cap with this cosine would hold maxDots / 2 vectors of an evenly spread set.
  const least = 1 - maxDots / units.size
  const around = indicesAbove(dotsWith(units, centre), least)
  const near = sample(gather(tips, around), Math.floor(0.6 * maxDots))
  const dots = new Float64Array(3 * maxDots)
  dots.set(near)
  dots.set(sample(tips, maxDots - near.length / 3), near.length)
  return dots
}

/** Lines on a map from the cap's centre to the vectors on its rim. Their equal lengths show the equal angles. */
export function spokesPart(subject: Subject, tips: Float64Array): PicturePart {
  const centre = mapCentreOf(subject)
  const { rim } = rolesOf(subject)
  const isAboutCap = subject.trial !== undefined || isAboutSolution(subject)
  if (!centre || !isAboutCap || rim.length > MAX_LABELS) return {}
  const paths = rim.map((index) => [toVec3(centre), pointAt(tips, index)])
  return {
    lines: [
      { paths, tone: 'active', width: 1, opacity: 0.5, entry: ['hairline', 'active', 'equal angles from centre'] },
    ],
  }
}

function arrowWidth(size: number): number {
  if (size <= 12) return 4.4
  return size <= 30 ? 3.2 : 2.4
}

function plainDotRadius(size: number, onMap: boolean): number {
  if (size <= MAX_ARROWS) return onMap ? 5.2 : 3.5
  return clamp(110 / Math.sqrt(size), onMap ? 1 : 2, 3.5)
}

function rimName({ trial, singular }: Subject): string {
  if (trial) return 'basis'
  return singular ? 'singular subset' : 'active'
}

/** The legend's entry for the vectors of each role. */
function roleEntries(subject: Subject, areArrows: boolean): Record<Role, LegendEntry> {
  return {
    vector: [areArrows ? 'arrow' : 'disc', 'vector', 'vector'],
    active: ['disc', 'active', rimName(subject)],
    inside: ['cross', 'inside', `inside the ${capNoun(subject)}`],
  }
}

export function vectorsPart(subject: Subject, tips: Float64Array, onMap: boolean): PicturePart {
  const { size } = subject.units
  const roles = rolesOf(subject)
  const chosen = chosenIndices(subject)
  const roleOf = (index: number): Role => roleAt(roles, index)
  const width = arrowWidth(size)
  const dotRadius = plainDotRadius(size, onMap)
  const largeRadius = onMap ? 6.5 : 5.6
  const roleRadius = (count: number): number => (count <= MAX_ARROWS ? largeRadius : dotRadius + 1.5)
  const nearOnly = hidesFarSide(subject)
  const entries = roleEntries(subject, !onMap && size <= MAX_ARROWS)
  // Every vector has a plain dot, but that of a vector with a role is covered.
  const plainEntry = roles.rim.length + roles.inside.length < size ? entries.vector : undefined
  const marks: Marks[] = [
    { points: dotsOf(subject, tips), shape: 'disc', tone: 'vector', radius: dotRadius, nearOnly, entry: plainEntry },
    {
      points: sample(gather(tips, roles.rim), subject.maxDots),
      shape: 'disc',
      tone: 'active',
      radius: roleRadius(roles.rim.length),
      entry: entries.active,
    },
    {
      points: sample(gather(tips, roles.inside), subject.maxDots),
      shape: 'cross',
      tone: 'inside',
      radius: 2 * roleRadius(roles.inside.length),
      entry: entries.inside,
    },
    { points: gather(tips, subject.highlighted), shape: 'ring', tone: 'ink', radius: 14 },
    { points: gather(tips, chosen), shape: 'ring', tone: 'span', radius: 11, entry: ['ring', 'span', 'chosen vector'] },
  ]
  return {
    marks,
    arrows: singledOut(subject, nearOnly ? { rim: [], inside: [] } : roles, MAX_ARROWS).map((index) => ({
      tip: pointAt(tips, index),
      tone: roleOf(index),
      width: subject.highlighted.includes(index) ? 1.4 * width : width,
      entry: entries[roleOf(index)],
    })),
    labels: singledOut(subject, roles, MAX_LABELS).map((index) => ({
      at: pointAt(tips, index),
      text: `d_{${subject.rows[index] + 1}}`,
      tone: roleOf(index),
    })),
  }
}
