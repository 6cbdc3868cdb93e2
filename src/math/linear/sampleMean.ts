import type { UnitSet } from '../types'
import { addScaled, scale } from './kernels'

const SAMPLE_SIZE = 500

/** The mean of a few hundred vectors from all over the set: a point of its hull that costs next to nothing. */
export function sampleMean({ dimension: n, size, coordinates }: UnitSet): Float64Array {
  const stride = Math.ceil(size / SAMPLE_SIZE)
  const mean = new Float64Array(n)
  for (let i = 0; i < size; i += stride) addScaled(mean, 0, 1, coordinates, i * n, n)
  scale(mean, 1 / Math.ceil(size / stride))
  return mean
}
