import { expect, it } from 'vitest'
import { evaluateExpression } from '../document/expression'
import { classify } from '../math/solver/classify'
import { cosineMeasure } from '../math/solver/cosineMeasure'
import { EXAMPLES } from './examples'

const numbers = (cells) => cells.map((vector) => vector.map(evaluateExpression))

const ICOSAHEDRAL = Math.sqrt((5 + 2 * Math.sqrt(5)) / 15)

it.each([
  ['The paper', 1 / Math.sqrt(11), 'intermediate-basis'],
  ['Coordinate', 1 / Math.sqrt(3), 'maximal-basis'],
  ['The axes', 1 / Math.sqrt(9 + 4 * Math.sqrt(3)), 'minimal-basis'],
  ['Regular simplex', 1 / 3, 'minimal-basis'],
  ['Best intermediate', 1 / Math.sqrt(5), 'intermediate-basis'],
  ['Pentagon', Math.cos(Math.PI / 5), 'spanning'],
  ['Cube', 1 / Math.sqrt(3), 'spanning'],
  ['Icosahedron', ICOSAHEDRAL, 'spanning'],
  ['Dodecahedron', ICOSAHEDRAL, 'spanning'],
  ['Barely', 0.01 / Math.hypot(1, 0.01), 'minimal-basis'],
  ['Not spanning', -1 / Math.sqrt(3), 'not-spanning'],
  ['24-cell', Math.SQRT1_2, 'spanning'],
  ['Skewed', 1 / Math.sqrt(4 * 20 - 3), 'maximal-basis'],
])('the example “%s” is what it says', (title, value, kind) => {
  const vectors = numbers(EXAMPLES.find((example) => example.title.startsWith(title)).cells())
  expect(cosineMeasure(vectors).value).toBeCloseTo(value, 10)
  expect(classify(vectors).kind).toBe(kind)
})
