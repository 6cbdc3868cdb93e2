import { describe, expect, it } from 'vitest'
import { mostBases } from '../positiveBasis/mostBases'
import { seededRandom } from '../random'
import { forAwkwardSets, thinned } from '../testing/awkwardSets'
import { determinant, subsetsUpTo } from '../testing/exactReference'
import { identity, type Random, randomSet, rotated, shuffled, times, type Vectors } from '../testing/sets'
import { DEPENDENCE_TOLERANCE } from '../tolerances'
import { toUnitSet } from '../unitSet'
import { add, dot, scale } from '../vector'
import { classify } from './classify'
import { cosineMeasure } from './cosineMeasure'
import { enumerateBases, tabulateBases } from './enumerateBases'
import faults from '../testing/fixtures/solverFaults.json'

/** A positive basis of n + k vectors that holds M(n, n + k) bases, in integers: its entries are a multiple of Hilbert's. */
function richestBasis(n: number, k: number): Vectors {
  const spare = (i: number): number[] => times(n, (j) => (j < k ? -60 * Number(i === j) : -60 / (i + j - k + 1)))
  return [...identity(n), ...times(k, spare)]
}

/** The bases of the set taken in this order, by their indices in the set itself. The table and the solver must count as many. */
function basesInOrder(vectors: Vectors, order: number[]): string[] {
  const reordered = order.map((index) => vectors[index])
  const bases = [...enumerateBases(reordered)].map(({ indices }) => indices.map((i) => order[i]))
  const table = tabulateBases(toUnitSet(reordered), { maxRows: Infinity, timeLimitMs: Infinity })
  expect(table.count).toBe(bases.length)
  const { spanning, basesVisited } = cosineMeasure(reordered, { method: 'enumeration' })
  if (spanning) expect(basesVisited).toBe(bases.length)
  return bases.map((basis) => basis.sort((a, b) => a - b).join()).sort()
}

function basesInEveryOrder(vectors: Vectors, random: Random): string[] {
  const order = [...vectors.keys()]
  const bases = basesInOrder(vectors, order)
  for (const other of [order.toReversed(), shuffled(order, random), shuffled(order, random)]) {
    expect(basesInOrder(vectors, other)).toEqual(bases)
  }
  return bases
}

describe('the bases of a set are the same in every order', () => {
  it('for awkward sets', () => {
    forAwkwardSets({ runs: 150, maxDimension: 4 }, (vectors, random) => void basesInEveryOrder(vectors, random))
  })

  it('for a positive basis of 8 vectors in R⁵ with a nearly opposite pair', () => {
    expect(basesInEveryOrder(faults[2].vectors, seededRandom(1)).length).toBeLessThanOrEqual(mostBases(5, 8))
  })

  it('where only rounding separates a subset from the tolerance', () => {
    const random = seededRandom(2)
    const counts = new Set<number>()
    for (let run = 0; run < 200; run++) {
      // With two vectors at right angles and a third between them, the independence is its height over √2.
      const height = Math.SQRT2 * DEPENDENCE_TOLERANCE * (1 + 0.004 * (random() - 0.5))
      const triple = [...identity(3).slice(0, 2), [Math.SQRT1_2, Math.SQRT1_2, height]]
      counts.add(basesInEveryOrder(rotated([...triple, [0, 0, 1], [-1, -2, -3]], random), random).length)
    }
    expect([...counts].sort((a, b) => a - b)).toEqual([9, 10])
  })

  it('for sets that are about as thin as the tolerance', () => {
    const random = seededRandom(3)
    const counts = times(100, () => {
      const thickness = DEPENDENCE_TOLERANCE * 10 ** (1.5 * random() - 0.5)
      return basesInEveryOrder(thinned(randomSet(3, 6, random), 1, thickness, random), random).length
    })
    expect(Math.min(...counts)).toBe(0)
    expect(Math.max(...counts)).toBeGreaterThan(10)
  })
})

describe('a positive basis', () => {
  it.each([
    [3, 5, 8],
    [4, 6, 13],
    [4, 7, 20],
    [5, 7, 19],
    [5, 8, 38],
    [5, 9, 48],
    [5, 10, 32],
  ])('in dimension %i with %i vectors keeps its %i bases under a map that brings vectors close', (n, size, most) => {
    const vectors = richestBasis(n, size - n)
    const wanted = [...subsetsUpTo(size, n)]
      .filter((subset) => subset.length === n && determinant(subset.map((i) => vectors[i].map(BigInt))) !== 0n)
      .map((subset) => subset.join())
    expect([wanted.length, mostBases(n, size)]).toEqual([most, most])

    const random = seededRandom(size)
    for (let run = 0; run < 10; run++) {
      const [first, second, ...others] = rotated(identity(n), random)
      const columns = [first, add(first, scale(second, 10 ** (-2 - 4 * random()))), ...others]
      const rows = times(n, (k) => columns.map((column) => column[k]))
      const mapped = vectors.map((v) => rows.map((row) => dot(row, v)))
      expect(classify(mapped).kind).toMatch(/basis/)
      expect(basesInEveryOrder(mapped, random)).toEqual(wanted.toSorted())
    }
  })
})
