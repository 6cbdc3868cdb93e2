import { describe, expect, it } from 'vitest'
import { randomUnitVector, seededRandom } from '../random'
import { classifyUnitSet } from '../solver/classify'
import { toUnitSet, toVectors, unitAt } from '../unitSet'
import { cross3, dot3, toVec3, TURN } from '../vec3'
import { add, distance, dot, scale } from '../vector'
import { addedCones } from './addedCones'
import { coneOf, faceNormals } from './coneShape'
import { independentVectors, reachFromOthers } from './positiveIndependence'
import { reach } from './reach'

const setOf = (text) => toUnitSet(text.split(';').map((vector) => vector.split(',').map(Number)))

/** Sets of up to eight vectors. Two in three have small whole coordinates, and so lie in planes and on lines. */
function* seededSets(dimension, count) {
  const random = seededRandom(dimension)
  const whole = () => Array.from({ length: dimension }, () => Math.floor(3 * random()) - 1)
  for (let trial = 0; trial < count; trial++) {
    const vectors = Array.from(
      { length: 1 + (trial % 8) },
      trial % 3 ? whole : () => randomUnitVector(dimension, random),
    )
    yield { set: toUnitSet(vectors.map((vector) => (vector.some(Boolean) ? vector : vector.with(0, 1)))), random }
  }
}

/** Whether a direction in general position lies in a cone of full dimension, judged by its shape alone. */
function contains(cone, v, dimension) {
  if (cone.rank < dimension) return false
  if (cone.rank === 3) return faceNormals(cone.corners).every((normal) => dot3(normal, v) < 0)
  return (Math.atan2(dot3(v, cone.across), dot3(v, cone.from)) + TURN) % TURN < cone.angle
}

describe('reach', () => {
  it.each([2, 3, 4, 7])('in R^%i gives a sum or a separating hyperplane, each of which proves itself', (dimension) => {
    const outcomes = new Set()
    for (const { set, random } of seededSets(dimension, 400)) {
      const vectors = toVectors(set.coordinates, dimension)
      const sum = vectors.reduce((total, vector) => add(total, scale(vector, random())))
      for (const target of [
        randomUnitVector(dimension, random),
        toVectors(toUnitSet([sum]).coordinates, dimension)[0],
      ]) {
        const found = reach(set, target)
        outcomes.add(found.reachable)
        if (found.reachable) {
          expect(found.terms.every(({ weight }) => weight > 0)).toBe(true)
          const total = found.terms.map(({ index, weight }) => scale(vectors[index], weight)).reduce(add)
          expect(distance(total, target)).toBeLessThan(1e-10)
        } else {
          expect(dot(found.normal, target)).toBeGreaterThan(1e-12)
          expect(Math.max(...vectors.map((vector) => dot(found.normal, vector)))).toBeLessThanOrEqual(1e-12)
        }
      }
    }
    expect(outcomes.size).toBe(2)
  })

  it('uses the neighbours of the target', () => {
    const at = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
    const dodecagon = toUnitSet(Array.from({ length: 12 }, (_, k) => at(30 * k)))
    expect(reach(dodecagon, at(70)).terms.map(({ index }) => index)).toEqual([2, 3])
  })

  it('reaches every direction from a set that only just positively spans', () => {
    expect(reach(setOf('1,-1e-9;-1,-1e-9;0,1'), [0, -1]).reachable).toBe(true)
    expect(reach(setOf('1,0;-1,0;0,1'), [0, -1])).toEqual({ reachable: false, normal: [0, -1] })
  })
})

describe('the shape of a cone', () => {
  it.each([
    ['1,0,0;2,0,0', { rank: 1, rays: [[1, 0, 0]] }],
    ['0,1;0,-3', { rank: 1, rays: [expect.anything(), expect.anything()] }],
    ['1,0;1,1;0,1', { rank: 2, angle: expect.closeTo(Math.PI / 2, 12) }],
    ['1,1,1;-1,-1,-1;0,1,0', { rank: 2, angle: Math.PI }],
    ['1,-1,0;0,1,-1;-1,0,1', { rank: 2, angle: TURN }],
    ['1,0,0;0,1,0;0,0,1;-1,-1,-1', { rank: 3, corners: [] }],
  ])('of %s', (text, shape) => expect(coneOf(setOf(text))).toMatchObject(shape))

  it.each([
    ['1,0,0;0,1,0;-1,-1,0;0,0,1;1,1,0', 1],
    ['1,0,0;-1,0,0;0,1,0;0,0,1;1,1,1', 2],
    ['1,0,0;0,1,0;0,0,1;1,1,0;1,1,1', 3],
    ['1,1,1;1,-1,1;-1,1,1;-1,-1,1;0,0,1', 4],
  ])('of %s has %i faces', (text, count) => expect(faceNormals(coneOf(setOf(text)).corners)).toHaveLength(count))

  it.each([2, 3])('in R^%i holds just the directions that are reached, and so do the added cones', (dimension) => {
    for (const { set, random } of seededSets(dimension, 900)) {
      const cone = coneOf(set)
      const added = reachFromOthers(set, 0).reachable ? [] : addedCones(set, 0)
      for (let k = 0; k < 20; k++) {
        const v = randomUnitVector(dimension, random)
        const { reachable } = reach(set, v)
        expect(contains(cone, toVec3(v), dimension), String(set.coordinates)).toBe(reachable)
        const needsFirst = reachable && !reach(set, v, 0).reachable
        expect(added.filter((piece) => contains(piece, toVec3(v), dimension))).toHaveLength(Number(needsFirst))
      }
    }
  })

  it('of a flat set lies in its plane', () => {
    const set = setOf('1,2,3;3,-1,2;4,1,5')
    const { from, across } = coneOf(set)
    for (const index of [0, 1, 2]) expect(dot3(cross3(from, across), unitAt(set, index))).toBeCloseTo(0, 14)
  })
})

it.each([2, 3, 4])('in R^%i the independent vectors are those that the others do not reach', (dimension) => {
  for (const { set } of seededSets(dimension, 400)) {
    const expected = [...Array(set.size).keys()].filter((index) => !reachFromOthers(set, index).reachable)
    expect(independentVectors(set, classifyUnitSet(set))).toEqual(expected)
  }
})

it('a repeated direction depends on its twin, and the corners of a cone on nothing', () => {
  const set = setOf('1,0,0;0,1,0;0,0,1;1,1,0;0,0,5')
  expect(independentVectors(set, classifyUnitSet(set))).toEqual([0, 1])
})
