import { expect, it } from 'vitest'
import { descentFrom, emptyCapAbout, isLocalMinimum, pointOnArc } from './descent'
import { randomUnitVector, seededRandom } from './random'
import { toUnitSet } from './unitSet'
import { combine3, toVec3, unit3 } from './vec3'

const D35 = toUnitSet([
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [-0.8, 0, -0.6],
  [0, -0.9, -Math.sqrt(0.19)],
])

function settled(set, start) {
  const last = descentFrom(set, start).at(-1)
  return last ? pointOnArc(last, last.length) : start
}

it('ends in one of the five local minima of D³₅, and never at the empty cap of {1,4,5}', () => {
  const random = seededRandom(1)
  const ends = Array.from({ length: 500 }, () => emptyCapAbout(D35, settled(D35, toVec3(randomUnitVector(3, random)))))
  const distinct = Object.fromEntries(
    ends.map(({ rim, cosine }) => [rim.map((i) => i + 1).join(''), cosine.toFixed(4)]),
  )
  expect(distinct).toEqual({ 124: '0.3015', 345: '0.3640', 234: '0.4082', 135: '0.4690', 123: '0.5774' })
})

it('touches one vector, then two, then three', () => {
  const arcs = descentFrom(D35, unit3([0.9, 0.4, 0.1]))
  expect(arcs.map((arc) => emptyCapAbout(D35, pointOnArc(arc, arc.length / 2)).rim)).toEqual([[0], [0, 1]])
})

it.each([
  ['a vector', [1, 0, 0]],
  ['a saddle', [1, 1, 0]],
])('leaves %s', (_, start) => {
  expect(isLocalMinimum(D35, unit3(start))).toBe(false)
  expect(emptyCapAbout(D35, settled(D35, unit3(start))).rim).toHaveLength(3)
})

it.each([2, 3])('in R^%i, h falls all the way, to a point that no sampled neighbour improves on', (dimension) => {
  const random = seededRandom(dimension)
  const direction = () => toVec3(randomUnitVector(dimension, random))
  const whole = () => Array.from({ length: dimension }, () => Math.floor(3 * random()) - 1)
  for (let trial = 0; trial < 600; trial++) {
    // Every second set has small whole coordinates, and so repeats, opposites and ties.
    const vectors = Array.from(
      { length: 1 + (trial % 9) },
      trial % 2 ? whole : () => randomUnitVector(dimension, random),
    )
    const set = toUnitSet(vectors.map((vector) => (vector.some(Boolean) ? vector : vector.with(0, 1))))
    const h = (u) => emptyCapAbout(set, u).cosine
    const start = trial % 3 ? direction() : unit3(toVec3(whole().with(1, 1)))
    const arcs = descentFrom(set, start)
    const values = arcs.flatMap((arc) => [0, 0.5, 1].map((share) => h(pointOnArc(arc, share * arc.length))))
    expect(values.every((value, k) => k === 0 || value <= values[k - 1] + 1e-10)).toBe(true)
    expect(arcs.length).toBeLessThan(20)
    const end = settled(set, start)
    const neighbours = Array.from({ length: 100 }, () => unit3(combine3(1, end, 1e-4, direction())))
    expect(Math.min(...neighbours.map(h)), JSON.stringify({ vectors, start })).toBeGreaterThan(h(end) - 1e-10)
  }
})
