// Recognises a closed form in the digits of a cosine. Nothing here is derived from the set, so a match is no proof.
import { SPANNING_THRESHOLD } from './tolerances'

/** The relative difference within which y = 1/cosine² matches a candidate. */
const TOLERANCE = 2e-14

/**
 * The largest share of values at random that one family of candidates may match. The tolerance grows with y, so a
 * family is thinned or left out for a large y. That keeps the share this low for values of every size.
 */
const MAX_CHANCE = 3e-6

/** The largest q of a fraction p/q, whether that is y or θ/π. */
const MAX_DENOMINATOR = 400
/** The limits on y = (a + b√m)/c. */
const MAX_SURD = { b: 40, c: 12, m: 30 }

const upTo = (last: number): number[] => Array.from({ length: last }, (_, k) => k + 1)
const isSquare = (whole: number): boolean => Number.isInteger(Math.sqrt(whole))
const RADICANDS = upTo(MAX_SURD.m).filter((m) => m > 1 && [4, 9, 25].every((square) => m % square !== 0))

/** The numbers b√m. */
const MULTIPLES = RADICANDS.flatMap((m) =>
  upTo(MAX_SURD.b).flatMap((b) => [
    { b, m },
    { b: -b, m },
  ]),
)

/** The number of candidates (a + b√m)/c between two whole numbers. */
const SURDS_PER_UNIT = (MULTIPLES.length * MAX_SURD.c * (MAX_SURD.c + 1)) / 2

/** The numbers b√m are looked up by their fractional parts, in this many slots. None is within 1e-7 of a slot's edge. */
const SLOTS = 100
const slotOf = (x: number): number => Math.floor(SLOTS * (x - Math.floor(x)))
const MULTIPLES_BY_SLOT = Array.from({ length: SLOTS }, (): typeof MULTIPLES => [])
for (const multiple of MULTIPLES) MULTIPLES_BY_SLOT[slotOf(multiple.b * Math.sqrt(multiple.m))].push(multiple)

/** The fraction p/q with the least q ≤ `maxDenominator` that passes the test. It is therefore in lowest terms. */
function fractionNear(
  x: number,
  maxDenominator: number,
  matches: (fraction: number) => boolean,
): [p: number, q: number] | undefined {
  for (let q = 1; q <= maxDenominator; q++) {
    const p = Math.round(x * q)
    if (matches(p / q)) return [p, q]
  }
  return undefined
}

/** The cosine √(q/p), if y = p/q. */
function fromRational(y: number): string | undefined {
  // There are about 3Q²/π² fractions with q ≤ Q between two whole numbers, and always at least one.
  const mostFractions = MAX_CHANCE / (2 * TOLERANCE * y)
  const maxDenominator = Math.min(MAX_DENOMINATOR, Math.floor(Math.sqrt(mostFractions)))
  const fraction = fractionNear(y, maxDenominator, (candidate) => Math.abs(candidate - y) <= TOLERANCE * y)
  if (!fraction) return undefined
  const [p, q] = fraction
  if (!isSquare(p) && !isSquare(q)) return `sqrt(${q}/${p})`
  const root = (whole: number): string => (isSquare(whole) ? String(Math.sqrt(whole)) : `sqrt(${whole})`)
  return p === 1 ? root(q) : `${root(q)}/${root(p)}`
}

/** The cosine cos(pπ/q), if its angle is such a fraction of π. */
function fromAngle(cosine: number): string | undefined {
  const fraction = fractionNear(
    Math.acos(cosine) / Math.PI,
    MAX_DENOMINATOR,
    (candidate) => Math.abs(Math.cos(candidate * Math.PI) - cosine) <= (TOLERANCE / 2) * Math.max(cosine, 0.1),
  )
  if (!fraction || 2 * fraction[0] === fraction[1]) return undefined
  const [p, q] = fraction
  return `cos(${p === 1 ? '' : p}pi/${q})`
}

function surdFormula(a: number, b: number, m: number, c: number): string {
  const multiple = `${Math.abs(b) === 1 ? '' : Math.abs(b)}sqrt(${m})`
  let sum = `${a}${b < 0 ? '-' : '+'}${multiple}`
  if (a <= 0) sum = `${multiple}${a < 0 ? a : ''}`
  return isSquare(c) ? `${Math.sqrt(c)}/sqrt(${sum})` : `sqrt(${c}/(${sum}))`
}

/** The cosine 1/√y, if y = (a + b√m)/c. */
function fromSurd(y: number): string | undefined {
  if (SURDS_PER_UNIT * 2 * TOLERANCE * y > MAX_CHANCE) return undefined
  for (let c = 1; c <= MAX_SURD.c; c++) {
    for (const { b, m } of MULTIPLES_BY_SLOT[slotOf(c * y)]) {
      const rest = c * y - b * Math.sqrt(m)
      const a = Math.round(rest)
      if (Math.abs(rest - a) <= TOLERANCE * c * y) return surdFormula(a, b, m, c)
    }
  }
  return undefined
}

/** A formula whose value agrees with this cosine to about 14 digits, written as a cell takes it: `1/sqrt(11)`. */
export function closedFormOf(cosine: number): string | undefined {
  const size = Math.abs(cosine)
  // The values 0 and ±1 are their own closed forms.
  if (!(size > SPANNING_THRESHOLD && size < 1 - TOLERANCE)) return undefined
  const y = 1 / size ** 2
  const formula = fromRational(y) ?? fromAngle(size) ?? fromSurd(y)
  return formula && (cosine < 0 ? `-${formula}` : formula)
}
