import { describe, expect, it } from 'vitest'
import { classify } from './classify'
import { cosineMeasure, solveUnitSet } from './cosineMeasure'
import { seededRandom } from '../random'
import { expectWithin, faultsOf, solveChecked } from './testing/checkResult'
import cases from '../testing/fixtures/cases.json'
import thinHalfSpace from '../testing/fixtures/thinHalfSpace.json'
import { grid, identity, polygon, randomSet, rotated, times, withNegatives } from '../testing/sets'
import type { CosineMeasureOptions } from '../types'
import { toUnitSet } from '../unitSet'

describe.each(['auto', 'enumeration'] as const)('values computed at 80 digits, by %s', (method) => {
  it.each(cases)('$name', ({ vectors, value, kind, cosineVectors }) => {
    const result = solveChecked(vectors, { method })
    expectWithin(result.value, value, 1e-12)
    expect(result.exact).toBe(true)
    if (cosineVectors !== undefined) expect(result.cosineVectors).toHaveLength(cosineVectors)
    if (kind !== undefined) {
      expect(classify(vectors).kind).toBe(kind)
      expect(result.spanning).toBe(kind !== 'not-spanning')
    }
  })
})

describe('a set that does not span', () => {
  const square = withNegatives(identity(3).slice(0, 2))

  it.each([
    { name: 'a half-space has one cosine vector', vectors: [...square, [0, 0, 1]], count: 1, allListed: true },
    { name: 'a plane has two', vectors: square, count: 2, allListed: true },
    { name: 'a line in R² has two', vectors: withNegatives([[1, 2]]), count: 2, allListed: true },
    { name: 'a line in R³ has a circle of them', vectors: withNegatives([[1, 2, 3]]), allListed: false },
    { name: 'a half-plane has an arc', vectors: square.slice(0, 3), allListed: false },
    { name: 'a wedge has an arc', vectors: [...square.slice(0, 3), [0, 0, 1]], allListed: false },
  ])('$name', ({ vectors, count, allListed }) => {
    for (const set of [vectors, rotated(vectors, seededRandom(1))]) {
      const result = solveChecked(set)
      expect(result).toMatchObject({ value: 0, spanning: false, allListed })
      if (count) expect(result.cosineVectors).toHaveLength(count)
    }
  })

  it('is found by enumeration too when its nearest facet holds no basis', () => {
    expect(solveChecked(thinHalfSpace, { method: 'enumeration' })).toMatchObject({ value: 0, spanning: false })
  })

  it('is solved in R²⁰⁰', () => {
    const result = solveChecked(rotated(identity(200), seededRandom(2)))
    expectWithin(result.value, -1 / Math.sqrt(200))
    expect(result.cosineVectors[0].active).toHaveLength(200)
  })

  it('is solved for 20,000 cocircular vectors, even by enumeration', () => {
    const ring = polygon(20_000).map((v) => [...v, 0.75])
    const result = solveChecked(ring, { method: 'enumeration' })
    expectWithin(result.value, -0.6)
    expect(result.cosineVectors[0].active).toHaveLength(20_000)
  })

  it('is solved for a million identical vectors', () => {
    const v = [1, 2, 2]
    const result = cosineMeasure(times(1_000_000, () => v))
    expectWithin(result.value, -1)
    expect(result.cosineVectors[0].active).toHaveLength(1_000_000)
  })
})

describe('the list of cosine vectors', () => {
  it('holds 1,000 at most', () => {
    expect(solveChecked(polygon(1000))).toMatchObject({ allListed: true, cosineVectors: { length: 1000 } })
    expect(solveChecked(polygon(1001))).toMatchObject({ allListed: false, cosineVectors: { length: 1000 } })
  })

  it('forgets an overflow of ties once a better direction turns up', () => {
    const result = solveChecked(polygon(1200).toSpliced(1100, 1), { method: 'enumeration' })
    expect(result).toMatchObject({ allListed: true, cosineVectors: [{ active: [1099, 1100] }] })
  })

  it('ends early rather than fill memory with active sets', () => {
    const pole = [0, 0, 1]
    const result = cosineMeasure([...polygon(500).map((v) => [...v, -2]), ...times(25_000, () => pole)])
    expect([result.exact, result.allListed, result.cosineVectors.length]).toEqual([true, false, 399])
  })
})

describe('the call', () => {
  it.each([
    [{ method: 'fast' }, /method must be/],
    [{ timeLimitMs: -1 }, /timeLimitMs/],
    [{ timeLimitMs: NaN }, /timeLimitMs/],
    [{ timeLimitMs: '5' }, /timeLimitMs/],
    [{ timeLimit: 5 }, /no option "timeLimit"/],
    [{ onProgress: 1 }, /onProgress/],
    [null, /options/],
  ])('refuses the options %j', (options, message) => {
    expect(() => cosineMeasure(identity(2), options as CosineMeasureOptions)).toThrow(message)
  })

  it.each([2, 3, 4])('leaves a set in dimension %i as it was', (n) => {
    const set = toUnitSet(randomSet(n, 600, seededRandom(n)))
    const before = set.coordinates.slice()
    solveUnitSet(set)
    expect(set.coordinates).toEqual(before)
  })

  it('counts the bases that it visits', () => {
    const vectors = randomSet(3, 30, seededRandom(3))
    expect(cosineMeasure(vectors, { method: 'enumeration' }).basesVisited).toBe(4060)
    expect(cosineMeasure(vectors).basesVisited).toBe(2 * 30 - 4)
  })
})

it('has a checker that notices a wrong result', () => {
  const cube = grid(3, [-1, 1])
  const result = cosineMeasure(cube)
  const [first] = result.cosineVectors
  expect(faultsOf(cube, { ...result, value: result.value + 1e-8 })).toContain('u does not attain the value')
  expect(faultsOf(cube, { ...result, cosineVectors: [first, first] })).toEqual(['a cosine vector is listed twice'])
  expect(faultsOf(cube, { ...result, cosineVectors: [{ ...first, active: first.active.slice(1) }] })).toEqual([
    'a vector on the rim is not active',
  ])
})
