import type { Vec3 } from './types'

export { cross3, dot3, frameAround, minus3, scale3, unit3 } from '../../math/vec3'

export const ORIGIN: Vec3 = [0, 0, 0]
export const DEGREE = Math.PI / 180

export const toVec3 = (v: ArrayLike<number>): Vec3 => [v[0], v[1], v[2] ?? 0]
export const pointAt = (points: ArrayLike<number>, i: number): Vec3 => [
  points[3 * i],
  points[3 * i + 1],
  points[3 * i + 2],
]

/** α·a + β·b */
export function combine3(alpha: number, a: Vec3, beta: number, b: Vec3): Vec3 {
  return [alpha * a[0] + beta * b[0], alpha * a[1] + beta * b[1], alpha * a[2] + beta * b[2]]
}

/** The angle with this cosine, which rounding may have pushed past ±1. */
export const angleOf = (cosine: number): number => Math.acos(Math.max(-1, Math.min(1, cosine)))
