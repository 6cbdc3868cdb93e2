import { subsetCount } from '../subsets'

/**
 * M(n, s), the most bases that a positive basis of s vectors in Rⁿ can contain. docs/mathematics.md has the proof. With
 * k = s − n, it counts the ways to leave out k vectors so that none of k given pairs is left out whole.
 */
export function mostBases(dimension: number, size: number): number {
  const k = size - dimension
  let count = 0
  for (let j = 0; j <= k; j++) count += subsetCount(k, j) * 2 ** j * subsetCount(dimension - k, k - j)
  return count
}
