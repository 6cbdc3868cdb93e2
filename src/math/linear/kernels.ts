// Operations on vectors that are ranges of flat typed arrays, for inner loops. `vector.ts` has those for plain arrays.
import type { UnitSet } from '../types'

/** The dot product of `length` entries of `a` and `b`, from the given starts. */
export function dotAt(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  let sum = 0
  for (let k = 0; k < length; k++) sum += a[aStart + k] * b[bStart + k]
  return sum
}

/** Adds `factor` times `length` entries of `source` to as many of `target`, from the given starts. */
export function addScaled(
  target: Float64Array,
  targetStart: number,
  factor: number,
  source: Float64Array,
  sourceStart: number,
  length: number,
): void {
  for (let k = 0; k < length; k++) target[targetStart + k] += factor * source[sourceStart + k]
}

export function lengthOf(v: Float64Array): number {
  return Math.sqrt(inner(v, v))
}

/** A copy of `v` with length 1. */
export function directionOf(v: Float64Array): Float64Array {
  const length = lengthOf(v)
  return v.map((x) => x / length)
}

/** The dot product of the set's vector `index` with `u`. */
export function dotWith({ dimension, coordinates }: UnitSet, index: number, u: Float64Array): number {
  return dotAt(coordinates, index * dimension, u, 0, dimension)
}

/** The index from `from` up to `to` of the vector with the largest dot product with `u`. */
export function closestTo(set: UnitSet, u: Float64Array, from = 0, to = set.size): number {
  const { dimension, coordinates } = set
  let closest = from
  let largest = -Infinity
  for (let i = from; i < to; i++) {
    const product = dotAt(coordinates, i * dimension, u, 0, dimension)
    if (product > largest) {
      largest = product
      closest = i
    }
  }
  return closest
}

/** h(u) = maxᵢ u·dᵢ, an upper bound on cm for every unit `u`. */
export function maxDot(set: UnitSet, u: Float64Array): number {
  return dotWith(set, closestTo(set, u), u)
}

/** The dot product of two whole arrays. */
export function inner(a: Float64Array, b: Float64Array): number {
  return dotAt(a, 0, b, 0, a.length)
}

/** target += factor · source */
export function addTo(target: Float64Array, factor: number, source: Float64Array): void {
  addScaled(target, 0, factor, source, 0, target.length)
}

export function scale(target: Float64Array, factor: number): void {
  for (let k = 0; k < target.length; k++) target[k] *= factor
}

/** Scales each vector to length 1, and keeps the old lengths if given room for them. */
export function normalizeEach(coordinates: Float64Array, dimension: number, lengths?: Float64Array): void {
  for (let start = 0; start < coordinates.length; start += dimension) {
    const length = Math.sqrt(dotAt(coordinates, start, coordinates, start, dimension))
    for (let k = start; k < start + dimension; k++) coordinates[k] /= length
    if (lengths) lengths[start / dimension] = length
  }
}

/** The vector at `index`, as a view and not a copy. */
export function rowOf(coordinates: Float64Array, dimension: number, index: number): Float64Array {
  return coordinates.subarray(index * dimension, (index + 1) * dimension)
}

/** Rows of one length as one flat array. */
export function joined(rows: Float64Array[]): Float64Array {
  const all = new Float64Array(rows.length * rows[0].length)
  rows.forEach((row, k) => all.set(row, k * row.length))
  return all
}
