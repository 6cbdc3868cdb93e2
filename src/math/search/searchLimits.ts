// The sizes of set that the search for the best set accepts.
import { MAX_DIMENSION, MIN_DIMENSION } from '../limits'
import type { SearchRequest } from './types'

/**
 * The largest size for each dimension from R² up. One exact value of an evenly spread set of that size takes up to
 * about two seconds.
 */
const LARGEST_SIZES = [100_000, 20_000, 5000, 2000, 1000, 300, 120, 80, 60, 44, 38, 35, 33]
/** The limit on facets × n², which stands for the same two seconds in the dimensions beyond that table. */
const MOST_WORK = 3e7

/** The most vectors that a search in this dimension takes. */
export function largestSize(dimension: number): number {
  if (dimension - MIN_DIMENSION < LARGEST_SIZES.length) return LARGEST_SIZES[dimension - MIN_DIMENSION]
  // The hull of k simplices of equal dimension, in complementary subspaces, has (n/k + 1)ᵏ facets.
  const work = (k: number): number => (dimension / k + 1) ** k * dimension ** 2
  let k = 1
  while (k < dimension && work(k + 1) <= MOST_WORK) k++
  return dimension + k
}

/** A sentence that says why a search cannot be run, or undefined if it can. */
export function searchRefusal({ dimension, size, positiveBasis }: SearchRequest): string | undefined {
  if (!Number.isInteger(dimension) || dimension < MIN_DIMENSION || dimension > MAX_DIMENSION) {
    return `The dimension must be a whole number from ${MIN_DIMENSION} to ${MAX_DIMENSION}.`
  }
  if (!Number.isInteger(size)) return 'The number of vectors must be a whole number.'
  const space = `${dimension} dimensions`
  if (positiveBasis && (size <= dimension || size > 2 * dimension)) {
    return `A positive basis in ${space} has from ${dimension + 1} to ${2 * dimension} vectors (n + 1 to 2n), not ${size}.`
  }
  if (size <= dimension) return `It takes at least ${dimension + 1} vectors to positively span ${space}, not ${size}.`
  if (size > largestSize(dimension)) {
    const limit = largestSize(dimension).toLocaleString('en')
    return `A search in ${space} takes at most ${limit} vectors: with more, exact values are too slow to compare sets.`
  }
  return undefined
}
