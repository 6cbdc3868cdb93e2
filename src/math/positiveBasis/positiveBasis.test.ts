import { describe, expect, it } from 'vitest'
import { randomUnitVector, seededRandom } from '../random'
import { unitVectorsOf } from '../search/chart'
import { positiveBasisChart } from '../search/positiveBasisChart'
import { classify } from '../solver/classify'
import { enumerateBases } from '../solver/enumerateBases'
import { toUnitSet, toVectors } from '../unitSet'
import { plus3, toVec3, unit3 } from '../vec3'
import { distance } from '../vector'
import { carry, lastAllowed } from './carry'
import { mostBases } from './mostBases'
import { completionsFor, structureOf } from './structure'

const vectorsIn = (text) => text.split(';').map((vector) => vector.split(',').map(Number))
const D35 = vectorsIn(`1,0,0;0,1,0;0,0,1;-0.8,0,-0.6;0,-0.9,${-Math.sqrt(0.19)}`)
const BIPYRAMID = vectorsIn('1,0,0;-1,2,0;-1,-2,0;0,0,1;0,0,-1')
const KINDS = {
  triangle: vectorsIn('1,0;0,1;-1,-1'),
  square: vectorsIn('1,0;0,1;-1,0;0,-1'),
  tetrahedron: vectorsIn('1,1,1;1,-1,-1;-1,1,-1;-1,-1,1'),
  D35,
  BIPYRAMID,
  octahedron: vectorsIn('1,0,0;0,1,0;0,0,1;-1,0,0;0,-1,0;0,0,-1'),
}
const isPositiveBasis = (vectors) => classify(vectors).kind.endsWith('basis')

function carried(vectors, index, direction, fixed = []) {
  const set = toUnitSet(vectors)
  return carry(set, structureOf(set), index, unit3(direction), new Set(fixed))
}

describe('the structure', () => {
  it('of D³₅ is two triples, and that of the bipyramid a pair and a triple', () => {
    expect(structureOf(toUnitSet(D35))).toMatchObject({ pairs: [], triples: vectorsIn('0,2,3;1,2,4') })
    expect(structureOf(toUnitSet(BIPYRAMID))).toMatchObject({ pairs: [[3, 4]], triples: [[0, 1, 2]] })
  })

  it.each([2, 3])('in R^%i exists just for the sets that the solver calls positive bases', (dimension) => {
    const random = seededRandom(dimension)
    const whole = () => Array.from({ length: dimension }, () => Math.floor(3 * random()) - 1)
    const sizes = new Set()
    for (let trial = 0; trial < 12_000; trial++) {
      const vectors = Array.from({ length: dimension + (trial % 4) }, whole).filter((vector) => vector.some(Boolean))
      if (vectors.length === 0) continue
      const expected = isPositiveBasis(vectors)
      if (expected) sizes.add(vectors.length)
      expect(structureOf(toUnitSet(vectors)) !== undefined, vectors.join(';')).toBe(expected)
    }
    expect(sizes.size).toBe(dimension)
  })

  it.each([0, 1, 2, 3, 4])('of D³₅ can be completed again after vector %i has been moved away', (index) => {
    const moved = D35.with(index, [0.3, 0.5, 0.7])
    const { arcs, points } = completionsFor(toUnitSet(moved), index)
    expect([arcs.length, points.length]).toEqual(index === 2 ? [0, 1] : [3, 0])
    for (const place of [...points, ...arcs.map(([a, b]) => plus3(a, plus3(b, b)))]) {
      expect(classify(moved.with(index, place)).kind).toBe('intermediate-basis')
    }
  })
})

describe('carrying', () => {
  it.each(Object.entries(KINDS))('keeps the %s of its kind through 1,500 moves, with pins at random', (_, start) => {
    const random = seededRandom(start.length)
    const dimension = start[0].length
    const { kind } = classify(start)
    let vectors = start
    let moves = 0
    for (let trial = 0; trial < 1500; trial++) {
      const index = trial % start.length
      const fixed = [...start.keys()].filter(() => random() < 0.25)
      const wanted = toVec3(randomUnitVector(dimension, random))
      const set = toUnitSet(vectors)
      // A move that is refused goes as far as it may, which leads to very thin sets.
      const limit = lastAllowed(set, structureOf(set), index, wanted, new Set(fixed))
      const moved =
        carried(vectors, index, wanted, fixed).moved ?? (limit && carried(vectors, index, limit, fixed).moved)
      if (!moved) continue
      moves++
      expect([...moved.keys()].filter((k) => k !== index && fixed.includes(k))).toEqual([])
      vectors = vectors.map((vector, k) => moved.get(k)?.slice(0, dimension) ?? vector)
      expect(classify(vectors).kind).toBe(kind)
    }
    expect(moves).toBeGreaterThan(100)
  })

  it('turns a triple about the shared vector, and keeps the angle to it', () => {
    const { moved } = carried(D35, 0, [1, 1, 0])
    expect([...moved.keys()]).toEqual([0, 3])
    expect(distance(moved.get(3), [-0.8 * Math.SQRT1_2, -0.8 * Math.SQRT1_2, -0.6])).toBeLessThan(1e-15)
  })

  it.each([
    ['along its circle', 4, [0, -1, -1], [], [4]],
    ['that is shared', 2, [0.1, 0.1, 1], [], [2, 3, 4]],
    ['whose partner is pinned', 0, [1, 0.1, 0], [3], [0, 2, 4]],
    ['whose partners are both pinned', 0, [1, 0.1, 0.1], [2, 3], [0]],
  ])('a move of a vector %s carries only what it must', (_, index, direction, fixed, expected) => {
    expect([...carried(D35, index, direction, fixed).moved.keys()]).toEqual(expected)
  })

  it('refuses a move that would end the positive basis, or that would carry a pinned opposite', () => {
    expect(carried(D35, 4, [0, -1, 0.1])).toEqual({ refused: 'no-basis' })
    expect(carried(BIPYRAMID, 3, [0.1, 0, 1], [4])).toEqual({ refused: 'fixed' })
  })
})

describe('the most bases in a positive basis', () => {
  const sizesIn = (n) => Array.from({ length: n }, (_, k) => n + 1 + k)
  const countOf = (vectors) => [...enumerateBases(vectors)].length

  it('has the known values', () => {
    expect([3, 4, 5].map((n) => sizesIn(n).map((s) => mostBases(n, s)))).toEqual(
      vectorsIn('4,8,8;5,13,20,16;6,19,38,48,32'),
    )
  })

  // solver/basisOrder.test.ts counts the sets that attain it, in exact integers.
  it.each([3, 4, 5, 6, 7])('in R^%i is not exceeded by positive bases at random', (n) => {
    const random = seededRandom(n)
    for (const size of sizesIn(n)) {
      for (let trial = 0; trial < 12; trial++) {
        const vectors = toVectors(unitVectorsOf(positiveBasisChart(n, size, random, false)), n)
        expect(isPositiveBasis(vectors)).toBe(true)
        expect(countOf(vectors)).toBeLessThanOrEqual(mostBases(n, size))
      }
    }
  })
})
