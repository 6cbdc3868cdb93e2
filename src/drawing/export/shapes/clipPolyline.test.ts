import { expect, test } from 'vitest'
import { clipPolyline } from './clipPolyline'

const BOX = { left: 0, top: 0, right: 10, bottom: 10 }
const pointsOf = (text) =>
  text
    .split(' ')
    .map((pair) => pair.split(',').map(Number))
    .map(([x, y]) => ({ x, y }))

test.each([
  ['1,1 5,5 9,1', ['1,1 5,5 9,1']],
  ['5,5 15,5 15,8 5,8', ['5,5 10,5', '10,8 5,8']],
  ['-10,5 30,5', ['0,5 10,5']],
  ['5,5 1e100,5', ['5,5 10,5']],
  ['-5,1 1,-5', []],
  ['5,5', []],
])('the line through %s is cut to %j', (line, pieces) => {
  expect(clipPolyline(pointsOf(line), BOX)).toEqual(pieces.map(pointsOf))
})
