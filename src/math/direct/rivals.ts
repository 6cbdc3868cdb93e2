import type { UnitSet } from '../types'

const setOf = (dimension: number, size: number, entry: (index: number, k: number) => number): UnitSet => ({
  dimension,
  size,
  coordinates: Float64Array.from({ length: size * dimension }, (_, at) =>
    entry(Math.floor(at / dimension), at % dimension),
  ),
})

/** e₁ to eₙ, then their opposites. */
export const coordinateSet = (n: number): UnitSet =>
  setOf(n, 2 * n, (index, k) => (index % n !== k ? 0 : index < n ? 1 : -1))

/** The first vector is e₁, and each one after it uses one more coordinate. */
export const regularSimplex = (n: number): UnitSet =>
  setOf(n, n + 1, (index, k) => {
    const diagonal = Math.sqrt(((n + 1) * (n - k)) / (n * (n - k + 1)))
    return index < k ? 0 : index === k ? diagonal : -diagonal / (n - k)
  })
