import { seededRandom } from '../../../random'
import type { UnitSet } from '../../../types'
import { unit3, type Vec3 } from '../../../vec3'

export function randomDirections(count: number, seed: number): Vec3[] {
  const random = seededRandom(seed)
  return Array.from({ length: count }, () => onParallel(2 * random() - 1, 2 * Math.PI * random()))
}

export function onParallel(z: number, longitude: number): Vec3 {
  const radius = Math.sqrt(1 - z * z)
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), z]
}

export const ring = (count: number, z: number): Vec3[] =>
  Array.from({ length: count }, (_, k) => onParallel(z, (2 * Math.PI * k) / count))

/** A rotation that leaves nothing exactly in a plane. */
export const tilt = ([x, y, z]: Vec3): Vec3 => [
  (2 * x + 3 * y + 6 * z) / 7,
  (3 * x - 6 * y + 2 * z) / 7,
  (6 * x + 2 * y - 3 * z) / 7,
]

export function unitSet(vectors: Vec3[], dimension = 3): UnitSet {
  const coordinates = Float64Array.from(vectors.flatMap((v) => unit3(v).slice(0, dimension)))
  return { dimension, size: vectors.length, coordinates }
}
