import fc from 'fast-check'
import { expect, test } from 'vitest'
import { evaluateExpression } from './expression'

test.each([
  ['-sqrt(0.19)', -Math.sqrt(0.19)],
  ['1/3', 1 / 3],
  ['cos(2pi/3)', -0.5],
  ['√3/2', Math.sqrt(3) / 2],
  ['sqrt3/2', Math.sqrt(3) / 2],
  ['2√3', 2 * Math.sqrt(3)],
  ['2^-3', 0.125],
  ['-2^2', -4],
  ['(-2)^2', 4],
  ['2^3^2', 512],
  ['2**-1**2', 0.5],
  ['1E-3', 0.001],
  ['1.5×10⁻³', 0.0015],
  ['π', Math.PI],
  ['−½', -0.5],
  ['1½', 1.5],
  ['(1+1)(2+1)', 6],
  ['1/4 (1 + sqrt(5))', (1 + Math.sqrt(5)) / 4],
  ['1 - -1', 2],
  ['sin(30°)', 0.5],
  ['cos 240°', -0.5],
  ['-0,125', -0.125],
  [' +.5 ', 0.5],
])('%s is %f', (text, value) => {
  expect(evaluateExpression(text)).toBeCloseTo(value, 14)
})

test.each(['cos(pi/2)', 'sin(pi)', 'sin(2π)', 'cos(3pi/2)', 'cosd(270)', '-0'])('%s is exactly zero', (text) => {
  expect(evaluateExpression(text)).toBe(0)
})

test('a small sine is not taken for zero', () => {
  expect(evaluateExpression('sin(1e-20)')).toBe(1e-20)
})

test.each([
  ['', /Enter a number/],
  ['1/0', /divides by zero/],
  ['tan(pi/2)', /infinite/],
  ['sqrt(-1)', /no real value/],
  ['1e999', /too large/],
  ['1e-999', /too small/],
  ['10^-999', /too small/],
  ['constructor', /“constructor” is not a known name/],
  ['__proto__', /not a known name/],
  ['group(1)', /not a known name/],
  ['1,234', /1\.234 or 1234/],
  ['1/2√3', /parentheses/],
  ['('.repeat(100_000), /at most 500/],
  ...['1 2', '1.2.3', '(1,0)', '1+', '(1', '()', 'cos', 'cos 1', '1;2', '5%'].map((text) => [text, /not a number/]),
] as [string, RegExp][])('refuses case %#', (text, message) => {
  expect(() => evaluateExpression(text)).toThrow(message)
})

test('every finite number reads back from its own text', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
  fc.assert(
    fc.property(finite, (x) => evaluateExpression(String(x)) === x),
    { seed: 1 },
  )
})
