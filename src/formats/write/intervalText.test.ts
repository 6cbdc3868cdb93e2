import fc from 'fast-check'
import { expect, test } from 'vitest'
import { intervalText } from './intervalText'

test.each([
  [0.12349, 0.12351, ['0.1234', '0.1236']],
  [-0.12341, -0.12339, ['-0.1235', '-0.1233']],
  [-1, 0.99999, ['-1', '1.0000']],
  [0, 2.341e-7, ['0', '2.35e-7']],
  [-1e-13, 0.30000000000000004, ['-1.01e-13', '0.3001']],
])('from %d to %d', (lower, upper, texts) => {
  expect(intervalText(lower, upper, 4)).toEqual(texts)
})

test('the printed ends enclose the bound closely, and keep its sign', () => {
  const bound = fc
    .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 6, max: 24 }))
    .map(([digits, power]) => digits / 10 ** power)
  fc.assert(
    fc.property(bound, fc.constantFrom(4, 6, 10), (value, digits) => {
      const [below, above] = intervalText(value, value, digits).map(Number)
      expect(below <= value && value <= above).toBe(true)
      expect(above - below).toBeLessThan(2.01 * 10 ** -digits)
      expect([below, above].map(Math.sign)).toEqual([value, value].map(Math.sign))
    }),
    { seed: 1, numRuns: 1000 },
  )
})
