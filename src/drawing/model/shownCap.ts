import { TIE_TOLERANCE } from '../../math/tolerances'
import { MAX_ARROWS, type Subject } from './subject'
import type { Vec3 } from './types'
import { dot3, pointAt, toVec3 } from '../../math/vec3'

export interface Tip {
  index: number
  at: Vec3
}

/** A cap of the sphere in R³, with the tips sorted by where they stand to it. */
export interface ShownCap {
  centre: Vec3
  cosine: number
  inside: Tip[]
  rim: Tip[]
  /** Outside the cap. */
  idle: Tip[]
}

/** Of a large set an even sample of the tips is taken, which is enough to judge a view by. */
export function capAbout({ units }: Pick<Subject, 'units'>, centre: Vec3, cosine: number): ShownCap {
  const cap: ShownCap = { centre, cosine, inside: [], rim: [], idle: [] }
  const count = Math.min(units.size, MAX_ARROWS)
  for (let k = 0; k < count; k++) {
    const index = Math.floor((k * units.size) / count)
    const at = pointAt(units.coordinates, index)
    const excess = dot3(at, centre) - cosine
    cap[excess > TIE_TOLERANCE ? 'inside' : excess < -TIE_TOLERANCE ? 'idle' : 'rim'].push({ index, at })
  }
  return cap
}

/** The cap of the basis on trial, or else the largest empty one. */
export function shownCap(subject: Subject): ShownCap | undefined {
  const { units, trial, solution } = subject
  if (units.dimension !== 3) return undefined
  if (trial) return capAbout(subject, toVec3(trial.u), trial.gamma)
  return solution && capAbout(subject, toVec3(solution.u), solution.value)
}

/** The idle tips that are drawn over the cap. A tip d falls on the same pixel as its mirror image d − 2(d·t)t. */
export const tipsOverCap = ({ centre, cosine, idle }: ShownCap, toward: Vec3): Tip[] =>
  idle.filter(({ at }) => dot3(at, centre) - 2 * dot3(at, toward) * dot3(centre, toward) > cosine)
