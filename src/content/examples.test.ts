import { expect, it } from 'vitest'
import { evaluateExpression } from '../document/expression'
import { classify } from '../math/solver/classify'
import { cosineMeasure } from '../math/solver/cosineMeasure'
import { examplesFor } from './examples'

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
  ['Standard basis', -1 / Math.sqrt(3), 'not-spanning'],
  ['24-cell', Math.SQRT1_2, 'spanning'],
  ['Skewed', 1 / Math.sqrt(4 * 20 - 3), 'maximal-basis'],
])('the example “%s” is what it says', (title, value, kind) => {
  const vectors = numbers(
    examplesFor(3)
      .find((example) => example.title.startsWith(title))
      .cells(),
  )
  expect(cosineMeasure(vectors).value).toBeCloseTo(value, 10)
  expect(classify(vectors).kind).toBe(kind)
})

it.each([2, 3, 4, 9])('the families take the dimension %d', (n) => {
  const family = (title) =>
    numbers(
      examplesFor(n)
        .find((example) => example.title.startsWith(title))
        .cells(),
    )
  const values = {
    Coordinate: 1 / Math.sqrt(n),
    'The axes': 1 / Math.sqrt(n * n + 2 * (n - 1) * Math.sqrt(n)),
    'Regular simplex': 1 / n,
    'Standard basis': -1 / Math.sqrt(n),
    OrthoMADS: 1 / Math.sqrt(n),
  }
  for (const [title, value] of Object.entries(values)) expect(cosineMeasure(family(title)).value).toBeCloseTo(value, 10)
  expect(classify(family('LTMADS')).kind).toBe('minimal-basis')
  expect([family('LTMADS').length, family('Random')[0].length]).toEqual([n + 1, n])
})

it('the families can be made in the highest dimension', () => {
  const families = examplesFor(200).filter(({ group }) => group.includes('200'))
  const sets = families.map(({ cells }) => numbers(cells()))
  expect(sets.map((vectors) => vectors.every((vector) => vector.length === 200 && Math.hypot(...vector) > 0))).toEqual(
    Array(7).fill(true),
  )
})

it.each([2, 3, 4, 10])('no two examples offered in dimension %d have the same directions', (n) => {
  const direction = (vector) => vector.map((x) => Math.round((1e6 * x) / Math.hypot(...vector))).join()
  const sets = examplesFor(n).map(({ cells }) => numbers(cells()).map(direction).sort().join(';'))
  expect(new Set(sets).size).toBe(sets.length)
})
