import { expect, it } from 'vitest'
import { rowAt, setFromCells, setFromVectors } from './vectorSet'
import { evaluateExpression } from './expression'
import { withDimension, withoutVector, withSwitch, withVectors } from './setEdits'
import { parseVectors } from '../formats/read/parseVectors'
import { addNegatives, addNegativeSum, negativeOf, normaliseAll } from './setTools'
import { usedSet, usedVectors } from './usedSet'

it.each([
  '1/3',
  '-sqrt(2)',
  '1-sqrt(2)',
  '-1+sqrt(5)',
  '-2^2',
  '(1+√5)/2',
  '+4/3',
  '−π',
  '1e-3',
  '0,5',
  '-0,5',
  '- 1/2',
  '--2',
])('negates the text %s along with its value', (text) => {
  const { values, typed } = negativeOf(setFromCells([[text, '1']]), 0)
  expect(values[0]).toBe(-evaluateExpression(text))
  expect(evaluateExpression(typed[0])).toBe(values[0])
})

it('adds the negatives that are lacking, as the reader does, and none that is there but for rounding', () => {
  const vectors = [
    [1, 0],
    [-2, 0],
    [0.1 + 0.2, 1],
    [-0.3, -1],
  ]
  const added = addNegatives(setFromVectors(vectors))
  expect(usedVectors(added).slice(4)).toEqual([
    [-1, 0],
    [2, 0],
  ])
  expect(parseVectors(JSON.stringify(vectors), { addNegatives: true }).vectors).toEqual(usedVectors(added))
  expect(() => addNegatives(added)).toThrow(/already/)
})

it('refuses a negative sum that is only rounding', () => {
  expect(() =>
    addNegativeSum(
      setFromVectors([
        [0.1, 1],
        [0.2, -1],
        [-0.3, 0],
      ]),
    ),
  ).toThrow(/zero/)
})

it('finds the direction of vectors of extreme length', () => {
  const set = setFromVectors([
    [3e307, 4e307],
    [3e-320, 4e-320],
  ])
  for (const values of [usedSet(set).units.coordinates, normaliseAll(set).values]) {
    expect([...values].map((x) => x.toFixed(12))).toEqual(['0.6', '0.8', '0.6', '0.8'].map((x) => x.padEnd(14, '0')))
  }
})

it('keeps hidden coordinates and switches with their vector through edits', () => {
  let set = withDimension(
    setFromCells([
      ['1', '0', '0'],
      ['0', '1', '1/2'],
    ]),
    2,
  )
  set = withVectors(withSwitch(set, 1, 'pinned'), [[1, { values: [3, 4] }]])
  expect(rowAt(withDimension(withoutVector(set, 0), 3), 0)).toEqual({
    values: [3, 4, 0.5],
    typed: [undefined, undefined, '1/2'],
    pinned: true,
  })
})
