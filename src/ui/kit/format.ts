// Writes numbers, vectors and bases as text for the page.
import { log10SubsetCount, subsetCount } from '../../math/subsets'
import { SPANNING_THRESHOLD } from '../../math/tolerances'
import { angleOf, DEGREE } from '../../math/vec3'
import { clamp } from '../../math/vector'

/** A cosine this close to ±1 differs from it only by rounding. */
const UNIT_ROUNDING = 1e-14

/** The text with a true minus sign for each hyphen. */
export const withMinus = (value: number | string): string => String(value).replaceAll('-', '−')

/** A number with a fixed number of decimals. One that rounds to zero has no sign. */
export function fixed(value: number, digits = 4): string {
  const text = value.toFixed(digits)
  return withMinus(Number(text) === 0 ? text.replace('-', '') : text)
}

/** A cosine, with enough digits that it never looks like 0 or ±1 unless it is. */
export function cosineText(value: number, digits = 4): string {
  const size = Math.abs(value)
  if (size <= SPANNING_THRESHOLD) return '0'
  if (size < 1e-3) return withMinus(value.toExponential(digits - 1))
  const gap = 1 - size
  if (gap > UNIT_ROUNDING) return fixed(value, Math.max(digits, Math.min(15, Math.ceil(-Math.log10(gap)) + 1)))
  return fixed(value, digits)
}

/**
 * The angle that has this cosine, in degrees. It is never rounded onto 90° or 180°, since spanning and being opposite
 * depend on those.
 */
export function angleText(cosine: number): string {
  const degrees = angleOf(cosine) / DEGREE
  if (degrees < 0.1) return `${degrees.toPrecision(2)}°`
  const least = cosine < -SPANNING_THRESHOLD ? 90.01 : 0
  let most = 1 + cosine > UNIT_ROUNDING ? 179.99 : 180
  if (cosine > SPANNING_THRESHOLD) most = 89.99
  return `${clamp(degrees, least, most).toFixed(2)}°`
}

/** A vector in brackets. With more than `most` coordinates it ends in an ellipsis. */
export function vectorText(vector: readonly number[], digits = 4, most = 4): string {
  const shown = vector.slice(0, vector.length > most ? most - 1 : most).map((x) => fixed(x, digits))
  return `(${shown.join(', ')}${shown.length < vector.length ? ', …' : ''})`
}

/** The decimals that a number of this size keeps when it is cut short. */
function decimalsKept(size: number): number {
  if (size < 0.01) return 5
  if (size < 0.1) return 4
  return size < 10 ? 3 : 1
}

/**
 * A coordinate in ten characters at most, for a cell that is not being edited. An ellipsis stands only for digits after
 * the point, so it never hides the size. A number with an exponent is rounded, and starts with ≈.
 */
export function coordinateText(value: number): string {
  const whole = String(value).replace('e+', 'e')
  if (whole.length <= 8) return whole
  const size = Math.abs(value)
  if (size >= 1e-3 && size < 1e6) {
    const cut = whole.slice(0, whole.indexOf('.') + 1 + decimalsKept(size))
    return cut === whole ? whole : `${cut}…`
  }
  const withExponent = (places?: number): string => value.toExponential(places).replace('e+', 'e')
  if (withExponent().length <= 8) return withExponent()
  return `≈${withExponent(withExponent(2).length <= 8 ? 2 : 1)}`
}

// One formatter serves every call. toLocaleString would build a new one each time, which slows a drag.
const COUNT_FORMAT = new Intl.NumberFormat('en')
export const countText = (count: number): string => COUNT_FORMAT.format(count)

/** A count with its noun, as in "1 basis" and "1,024 bases". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${countText(count)} ${count === 1 ? one : many}`

const LIST_FORMAT = new Intl.ListFormat('en-GB')
/** A list in words, as in "2, 4 and 5". */
export const listText = (items: string[]): string => LIST_FORMAT.format(items)

/** The binomial coefficient C(s, n), as text for `Prose`. */
export const subsetsText = (size: number, dimension: number): string =>
  largeCountText(subsetCount(size, dimension), log10SubsetCount(size, dimension))

/** A count that may be huge, as text for `Prose`. One that no float holds needs its logarithm. */
export function largeCountText(count: number, log = Math.log10(count)): string {
  if (count < 1e12) return countText(count)
  // Rounding may carry, from 9.96 to 10.
  const [mantissa, carry] = (10 ** (log % 1)).toExponential(1).split('e')
  return `about $${mantissa} × 10^{${Math.floor(log) + Number(carry)}}$`
}

/**
 * A basis by the numbers of its vectors, as in {2,4,5}. Past `most` numbers, runs are joined, as in {1–9,11}, and then
 * the middle is left out.
 */
export function basisText(rows: number[], most = 8): string {
  const numbers = rows.map((row) => row + 1)
  if (numbers.length <= most) return `{${numbers.join()}}`
  const starts = numbers.filter((number, i) => number !== numbers[i - 1] + 1)
  const ends = numbers.filter((number, i) => number !== numbers[i + 1] - 1)
  const runs = starts.map((start, i) => (start === ends[i] ? start : `${start}–${ends[i]}`))
  return `{${(runs.length > most ? [runs[0], '…', ...runs.slice(2 - most)] : runs).join()}}`
}

/**
 * The names of the first `most` of these unit vectors, as text for `Prose`. `rows` gives each one's row in the table,
 * and `count` is the length of the whole list if `indices` is only its start.
 */
export function namesText(indices: ArrayLike<number>, rows: Int32Array, most = 10, count = indices.length): string {
  const names = Array.from({ length: Math.min(indices.length, most) }, (_, i) => `$d_{${rows[indices[i]] + 1}}$`)
  return names.join(', ') + (count > most ? ` and ${countText(count - most)} more` : '')
}

/** A cosine within a sentence. Unlike `cosineText`, it writes zero with four places too. */
export const quotedCosine = (value: number): string =>
  Math.abs(value) > SPANNING_THRESHOLD ? cosineText(value) : fixed(value)
