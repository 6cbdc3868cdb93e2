import { expect, test } from 'vitest'
import { randomUnitVector, seededRandom } from '../random'
import { cosineMeasure } from '../solver/cosineMeasure'
import { toUnitSet } from '../unitSet'
import { dot } from '../vector'
import { angleToCosineVectors } from './angleToCosineVectors'

const angleFor = (vectors, direction) =>
  angleToCosineVectors(toUnitSet(vectors), cosineMeasure(vectors), direction).angle

const random = seededRandom(24)
const DIRECTIONS = Array.from({ length: 200 }, () => randomUnitVector(3, random))
const vectorsOf = (text) => text.split(';').map((vector) => vector.split(',').map(Number))

test.each([
  [
    'eight points',
    '1,0,0;0,1,0;0,0,1;-1,0,0;0,-1,0;0,0,-1',
    (p) => Math.acos(dot(p.map(Math.abs), [1, 1, 1]) / Math.sqrt(3)),
  ],
  ['one point', '1,0,0', ([x]) => Math.acos(-x)],
  ['a circle', '1,0,0;-1,0,0', ([x]) => Math.asin(Math.abs(x))],
  ['half a circle', '1,0,0;-1,0,0;0,1,0', ([, y, z]) => Math.acos(Math.hypot(Math.min(y, 0), z))],
  ['two poles', '1,0,0;-1,1,0;-1,-1,0', ([, , z]) => Math.acos(Math.abs(z))],
])('the angle to a cosine vector set of %s has its closed form', (_, set, expected) => {
  for (const direction of DIRECTIONS) expect(angleFor(vectorsOf(set), direction)).toBeCloseTo(expected(direction), 7)
})
