import { expect, test } from 'vitest'
import { seededRandom } from '../random'
import { grid, identity, polygon, randomSet, regularSimplex, rootsOfD, shaken, withNegatives } from '../testing/sets'
import { hemisphere, ring, SPANNING_SHAPES } from '../testing/shapes'
import { normalise, toUnitSet } from '../unitSet'
import { distance } from '../vector'
import { convexHull } from './convexHull'
import { distinctDirections } from './distinctDirections'
import { checkHull } from './testing/checkHull'

function countFacets(vectors) {
  const hull = convexHull(toUnitSet(vectors))
  checkHull(vectors.map(normalise), hull)
  return hull.vertices.length / vectors[0].length
}

test.each(Object.entries(SPANNING_SHAPES))('the hull of %s', (_, shape) => {
  expect(countFacets(shape(120, seededRandom(1)))).toBeGreaterThan(3)
})

test.each([
  ['a polygon', polygon(7), 7],
  ['points of a hemisphere', hemisphere(50, seededRandom(1)), 96],
  ['a cube, in triangles', grid(3, [-1, 1]), 12],
  ['a simplex in R⁷', regularSimplex(7), 8],
  ['the cross in R⁶', withNegatives(identity(6)), 64],
  ['the 24-cell, each octahedron in four or more pieces', rootsOfD(4)],
  ['a cube in R⁴, twice over', [...grid(4, [-1, 1]), ...grid(4, [-1, 1])]],
  ['random vectors in R⁵', randomSet(5, 30, seededRandom(2))],
])('the hull of %s', (_, vectors, count) => {
  const found = countFacets(vectors)
  if (count) expect(found).toBe(count)
})

test('a flat set has no hull, nor above R³ has one in a half-space', () => {
  expect(convexHull(toUnitSet(ring(9, 0.3)))).toBeUndefined()
  const leaning = randomSet(5, 30, seededRandom(3)).map((v) => v.with(0, Math.abs(v[0])))
  expect(convexHull(toUnitSet(leaning))).toBeUndefined()
})

test('the checker refuses a hull that leaves a vector out, or turns a facet over', () => {
  const units = randomSet(4, 20, seededRandom(4))
  const hull = convexHull(toUnitSet(units))
  expect(() => checkHull([...units, ...randomSet(4, 1, seededRandom(5))], hull)).toThrow('expected')
  const swap = (slot) => (slot < 2 ? 1 - slot : slot)
  const vertices = hull.vertices.map((_, slot) => hull.vertices[swap(slot)])
  const across = hull.across.map((_, slot) => swap(hull.across[swap(slot)]))
  expect(() => checkHull(units, { vertices, across })).toThrow('expected true to be false')
})

test.each([2, 3, 6])('distinct directions in dimension %i are apart, and stand for all', (n) => {
  const random = seededRandom(n)
  const centres = randomSet(n, 5, random)
  const units = shaken(Array(30).fill(centres).flat(), 2e-6, random).map(normalise)
  const kept = distinctDirections(toUnitSet(units))
  units.forEach((unit, i) => {
    expect(kept.some((j) => j !== i && distance(unit, units[j]) < 1e-6)).toBe(!kept.includes(i))
  })
})
