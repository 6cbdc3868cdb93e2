import type { Vec3 } from '../../model/types'
import { combine3, dot3, frameAround, scale3, TURN } from '../../../math/vec3'

/** {v : v·normal ≤ offset}, for a unit normal. */
export interface HalfSpace {
  normal: Vec3
  offset: number
}

/** The curve centre + first·cos t + second·sin t. */
export interface Circle {
  centre: Vec3
  first: Vec3
  second: Vec3
}

export type Interval = readonly [number, number]

export const pointOn = ({ centre, first, second }: Circle, t: number): Vec3 =>
  combine3(1, centre, 1, combine3(Math.cos(t), first, Math.sin(t), second))

/** Where the half-space's plane cuts the unit sphere, counterclockwise about its normal. */
export function rimOf({ normal, offset }: HalfSpace): Circle {
  const radius = Math.sqrt(Math.max(0, 1 - offset * offset))
  const [first, second] = frameAround(normal)
  return { centre: scale3(normal, offset), first: scale3(first, radius), second: scale3(second, radius) }
}

/** The intervals of t for which the circle lies in all the half-spaces. */
export function clipCircle({ centre, first, second }: Circle, halfSpaces: HalfSpace[]): Interval[] {
  const blocked: Interval[] = []
  for (const { normal, offset } of halfSpaces) {
    const a = dot3(first, normal)
    const b = dot3(second, normal)
    const room = offset - dot3(centre, normal)
    const swing = Math.sqrt(a * a + b * b)
    if (room >= swing) continue
    if (room <= -swing) return []
    const half = Math.acos(room / swing)
    const start = (Math.atan2(b, a) - half + TURN) % TURN
    blocked.push([start, start + 2 * half])
  }
  if (blocked.length === 0) return [[0, TURN]]

  blocked.sort((a, b) => a[0] - b[0])
  const free: Interval[] = []
  // Starts from what wraps round past a full turn.
  let reached = blocked.reduce((most, [, end]) => Math.max(most, end), 0) - TURN
  for (const [start, end] of blocked) {
    if (start > reached) free.push([reached, start])
    reached = Math.max(reached, end)
  }
  return free
}
