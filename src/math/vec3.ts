/** A point of R³, for geometry and drawing. A tuple, so that the type checker knows its length. */
export type Vec3 = readonly [number, number, number]

export const dot3 = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
export const plus3 = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
export const minus3 = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
export const scale3 = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor]
export const squaredDistance3 = (a: Vec3, b: Vec3): number =>
  (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2

/** `a` scaled to length 1, however small or large it is. NaN if it is zero. */
export function unit3(a: Vec3): Vec3 {
  const squared = dot3(a, a)
  if (squared > 1e-280 && squared < 1e280) return scale3(a, 1 / Math.sqrt(squared))
  // Dividing by the largest entry works where its square, or its reciprocal, is out of range.
  const largest = Math.max(...a.map(Math.abs))
  const scaled: Vec3 = [a[0] / largest, a[1] / largest, a[2] / largest]
  return scale3(scaled, 1 / Math.sqrt(dot3(scaled, scaled)))
}

export function cross3(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/** Two unit vectors at right angles to `axis` and to each other. For an axis in the plane z = 0, so is the first. */
export function frameAround(axis: Vec3): [Vec3, Vec3] {
  const first = unit3(Math.abs(axis[2]) < 0.9 ? [-axis[1], axis[0], 0] : [0, -axis[2], axis[1]])
  return [first, cross3(axis, first)]
}

export const ORIGIN: Vec3 = [0, 0, 0]
export const DEGREE = Math.PI / 180
export const TURN = 2 * Math.PI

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

/** The part of `vector` at right angles to the unit vector `axis`. */
export const partAcross = (vector: Vec3, axis: Vec3): Vec3 => combine3(1, vector, -dot3(vector, axis), axis)

/** The angle with this cosine, which rounding may have pushed past ±1. */
export const angleOf = (cosine: number): number => Math.acos(Math.max(-1, Math.min(1, cosine)))
