// Circles and arcs as polylines, and the coordinates and dot products of a set in the forms that drawing needs.
import type { UnitSet } from '../../math/types'
import type { Lines, Vec3 } from './types'
import { angleOf, combine3, DEGREE, dot3, frameAround, partAcross, scale3, unit3 } from '../../math/vec3'

const ARC_STEP = 2.5 * DEGREE
const X: Vec3 = [1, 0, 0]
const Y: Vec3 = [0, 1, 0]

/** The points cos t·a + sin t·b for t from `start` to `end`. */
export function sweep(a: Vec3, b: Vec3, start: number, end: number): Vec3[] {
  const steps = Math.max(1, Math.ceil(Math.abs(end - start) / ARC_STEP))
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + ((end - start) * step) / steps
    return combine3(Math.cos(angle), a, Math.sin(angle), b)
  })
}

/** A circle about the origin in the xy-plane. */
export const flatCircle = (radius: number): Vec3[] => sweep([radius, 0, 0], [0, radius, 0], 0, 2 * Math.PI)

export const UNIT_CIRCLE = flatCircle(1)

/** The unit tangent at `from` of the shorter arc to `to`. Between opposite unit vectors it is any tangent. */
export function tangentTowards(from: Vec3, to: Vec3): Vec3 {
  const across = partAcross(to, from)
  return Math.hypot(...across) > 1e-9 ? unit3(across) : frameAround(from)[0]
}

/** The shorter arc between two unit vectors; between opposite ones, any half circle. */
export const greatArc = (from: Vec3, to: Vec3): Vec3[] =>
  sweep(from, tangentTowards(from, to), 0, angleOf(dot3(from, to)))

/** The rim of {v : v·centre ≥ cosine} on the sphere, in steps that are `stride` times the finest. */
export function capRim(centre: Vec3, cosine: number, stride = 1): Vec3[] {
  const sine = Math.sin(angleOf(cosine))
  const [a, b] = frameAround(centre).map((aside) => scale3(aside, sine))
  const along = (k: number, point: Vec3): number => cosine * centre[k] + point[0] * a[k] + point[1] * b[k]
  return UNIT_CIRCLE.filter((_, k) => k % stride === 0).map((point) => [
    along(0, point),
    along(1, point),
    along(2, point),
  ])
}

/** The arc {v : v·centre ≥ cosine} of the circle. */
export function capArc(centre: Vec3, cosine: number): Vec3[] {
  const middle = Math.atan2(centre[1], centre[0])
  return sweep(X, Y, middle - angleOf(cosine), middle + angleOf(cosine))
}

/** The rim of a cap in R³, or the whole arc that is a cap in R². */
export function rimLine(dimension: number, centre: Vec3, cosine: number, style: Omit<Lines, 'paths'>): Lines {
  if (dimension === 3) return { ...style, paths: [capRim(centre, cosine)] }
  return { ...style, paths: [capArc(centre, cosine)], width: (style.dashed ? 1.5 : 2) * style.width }
}

/** The x, y and z of each vector of a set in R² or R³, in one array. */
export function tipsOf({ dimension, size, coordinates }: UnitSet): Float64Array {
  if (dimension === 3) return coordinates
  const tips = new Float64Array(3 * size)
  for (let i = 0; i < size; i++) {
    tips[3 * i] = coordinates[2 * i]
    tips[3 * i + 1] = coordinates[2 * i + 1]
  }
  return tips
}

/** The dot product u·dᵢ for every vector. */
export function dotsWith({ dimension, size, coordinates }: UnitSet, u: readonly number[]): Float64Array {
  const dots = new Float64Array(size)
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < dimension; k++) dots[i] += u[k] * coordinates[i * dimension + k]
  }
  return dots
}

/** The indices of the values that exceed `bound`. */
export function indicesAbove(values: Float64Array, bound: number): number[] {
  const indices: number[] = []
  for (let i = 0; i < values.length; i++) if (values[i] > bound) indices.push(i)
  return indices
}

export function indexOfLargest(values: ArrayLike<number>): number {
  let best = 0
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i
  return best
}
