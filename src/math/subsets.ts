/** C(s, n) as a float: exact while it is below 2⁵³ / n, and Infinity past the largest float. */
export function subsetCount(size: number, dimension: number): number {
  if (dimension < 0 || dimension > size) return 0
  const chosen = Math.min(dimension, size - dimension)
  let count = 1
  for (let k = 1; k <= chosen; k++) {
    const factor = size - chosen + k
    count = count < 2 ** 53 ? Math.round((count * factor) / k) : count * (factor / k)
  }
  return count
}

/** log₁₀ C(s, n), for counts that no float holds. */
export function log10SubsetCount(size: number, dimension: number): number {
  if (dimension < 0 || dimension > size) return -Infinity
  const chosen = Math.min(dimension, size - dimension)
  let sum = 0
  for (let k = 1; k <= chosen; k++) sum += Math.log10((size - chosen + k) / k)
  return sum
}

/** 0 to size − 1, less the distinct indices in `omitted`. */
export function indicesWithout(size: number, omitted: number[]): number[] {
  const indices = Array<number>(size - omitted.length)
  let count = 0
  let next = 0
  for (const gap of [...omitted.toSorted((a, b) => a - b), size]) {
    while (next < gap) indices[count++] = next++
    next++
  }
  return indices
}
