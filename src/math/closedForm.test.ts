import { expect, it } from 'vitest'
import { evaluateExpression } from '../document/expression'
import { closedFormOf } from './closedForm'
import { seededRandom } from './random'

it.each([
  '1/sqrt(11)',
  '-1/sqrt(3)',
  '1/2',
  '1/200',
  '3/5',
  'sqrt(3)/2',
  'sqrt(2/3)',
  '2/sqrt(5)',
  'cos(pi/5)',
  'cos(3pi/8)',
  '-cos(3pi/8)',
  'cos(pi/360)',
  '1/sqrt(9+4sqrt(3))',
  '1/sqrt(15-6sqrt(5))',
  '1/sqrt(100+18sqrt(10))',
  '1/sqrt(3sqrt(7)-2)',
  'sqrt(3/(11+sqrt(2)))',
])('recognises %s, also with an error in its last digits', (formula) => {
  const value = evaluateExpression(formula)
  expect([value, value * (1 + 3e-15)].map(closedFormOf)).toEqual([formula, formula])
  expect(closedFormOf(value * (1 + 1e-12))).toBeUndefined()
})

it.each([0, 1, -1, 1e-13, 2e-12, NaN])('gives none for %d', (value) => expect(closedFormOf(value)).toBeUndefined())

it.each([
  ['between 0 and 1', (x) => x],
  ['of every size down to 1e-12', (x) => 10 ** (-12 * x)],
  ['near 1', (x) => 1 - 10 ** (-13 * x)],
])('matches at most one of 200,000 values at random, %s', (_, spread) => {
  const random = seededRandom(1)
  const matched = Array.from({ length: 200_000 }, () => closedFormOf(spread(random()))).filter(Boolean)
  expect(matched.length).toBeLessThanOrEqual(1)
})
