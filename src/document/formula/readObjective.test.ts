import { expect, test } from 'vitest'
import { readObjective } from './readObjective'

const at = [0.3, -0.7, 2]
const [x, y, z] = at

test.each([
  ['x^2 + 10y^2 + z', x ** 2 + 10 * y ** 2 + z],
  ['f(x, y, z) = −x² + 2xy − xyz', -(x ** 2) + 2 * x * y - x * y * z],
  ['x1 x_2 + X₃ + x_{1}', x * y + z + x],
  ['max(x, y, z) - min(abs(y), 2x)', z - 2 * x],
  ['½(x−1)(y+1)/z', (0.5 * (x - 1) * (y + 1)) / z],
  ['e^-x^2 + exp(y) + 2e-1', Math.exp(-(x ** 2)) + Math.exp(y) + 0.2],
  ['x.^2 .* y', x ** 2 * y],
  ['z^x + √z + cbrt(y) + ln(x)', z ** x + Math.sqrt(z) + Math.cbrt(y) + Math.log(x)],
  ['sin(x)^2 + cos(y) tan(z)', Math.sin(x) ** 2 + Math.cos(y) * Math.tan(z)],
  ['asin(x) + 2arccos(y) + atan(z)', Math.asin(x) + 2 * Math.acos(y) + Math.atan(z)],
  ['sind(100x) + cosd(30z)', 1],
])('%s has its value, and the gradient that differences give', (text, value) => {
  const { f, gradient } = readObjective(text, 3)
  expect(f(at)).toBeCloseTo(value, 13)
  at.forEach((part, k) => {
    const difference = (f(at.with(k, part + 1e-6)) - f(at.with(k, part - 1e-6))) / 2e-6
    expect(gradient(at)[k]).toBeCloseTo(difference, 6)
  })
})

test('a kink has no gradient, unless it is smoothed over', () => {
  const gradient = (text) => readObjective(text, 2).gradient([1, 1])
  expect(['max(x, y)', 'abs(x - 1) + y', 'sqrt(x - 1)'].map(gradient)).toEqual([undefined, undefined, undefined])
  expect(gradient('abs(x - 1)^2 + y')).toEqual([0, 1])
})

test('a quadratic has its L, and its minimum if there is just one; no other formula claims either', () => {
  const { lipschitz, minimum } = readObjective('(x - 1)^2 + sqrt(9)(x + y)²/2 - 4', 2)
  // The Hessian is [5 3; 3 3].
  expect([lipschitz, ...minimum.x, minimum.value]).toEqual(
    [4 + Math.sqrt(10), 1, -1, -4].map((value) => expect.closeTo(value, 12)),
  )
  const facts = (text) => [readObjective(text, 2).lipschitz, readObjective(text, 2).minimum]
  expect(['x^2 - 3y^2', 'x^2', 'x'].map(facts)).toEqual([6, 2, 0].map((known) => [known, undefined]))
  for (const text of ['x^2 y', 'x^2/y', 'abs(x)^2', 'max(x, y)', '2^x', 'x^-2', 'x^2/0'])
    expect(facts(text)).toEqual([undefined, undefined])
})

test('a value that is not finite is returned, not refused', () => {
  expect(['1/x', 'log(x)', 'sqrt(y)'].map((text) => readObjective(text, 2).f([0, -1]))).toEqual([
    Infinity,
    -Infinity,
    NaN,
  ])
})

test.each([
  ['x² + ½ + q', 9, /“q” is not a known name/],
  ['x + z', 4, /no “z” in 2 dimensions: use x and y/],
  ['x0 + x1', 0, /no “x0”/],
  ['x^2 + * y', 6, /missing/],
  ['x^^2', 2, /missing/],
  ['x^2 + ', 5, /not complete/],
  ['2(x + (y)', 1, /never closed/],
  ['x + y)', 5, /never opened/],
  ['sin x', 4, /needs parentheses/],
  ['max(x)', 5, /two or more/],
  ['0,5x', 1, /comma/],
  ['1 + |x|', 4, /abs/],
  ['y2', 1, /operator is missing/],
  ['1/2x', 3, /what is divided/],
  ['1/xy', 3, /what is divided/],
  ['x.constructor', 1, /no meaning/],
])('%s is refused at character %i', (text, place, message) => {
  expect(() => readObjective(text, 2)).toThrow(
    expect.objectContaining({ place, message: expect.stringMatching(message) }),
  )
})
