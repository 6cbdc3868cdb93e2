// The sentences that state a result, on the page and for screen readers.
import { plainText } from '../../drawing/text/parseText'
import { intervalText } from '../../formats/write/intervalText'
import { isSpanningUndecided, type Interval } from '../../math/interval'
import type { SetKind, UnitSet } from '../../math/types'
import { angleOf, DEGREE } from '../../math/vec3'
import { nearestCosineVector, type Solved } from '../../state/result'
import type { Analysis } from '../../worker/analyse'
import { angleText, cosineText, counted, namesText, vectorText, withMinus } from '../kit/format'

/** The ends of the interval that holds cm. Unless told otherwise, a narrow one gets more digits. */
export function cosineBounds(
  { lowerBound, value }: Interval,
  digits = value - lowerBound < value / 200 ? 6 : 4,
): string[] {
  return intervalText(lowerBound, value, digits).map(withMinus)
}

/** The ends of the interval that holds θ, rounded outwards. */
export function angleBounds({ lowerBound, value }: Interval): string[] {
  const inHundredths = (cosine: number): number => (100 * angleOf(cosine)) / DEGREE
  const ends = [Math.floor(inHundredths(value)), Math.ceil(inHundredths(lowerBound))]
  return ends.map((hundredths) => `${(hundredths / 100).toFixed(2)}°`)
}

export const KIND_NAMES: Record<SetKind, string> = {
  'not-spanning': 'Does not positively span',
  spanning: 'Positive spanning set',
  'minimal-basis': 'Minimal positive basis',
  'intermediate-basis': 'Intermediate positive basis',
  'maximal-basis': 'Maximal positive basis',
}

const UNDECIDED =
  'A set positively spans exactly when $cm > 0$, and these bounds cannot tell, since they include 0 or come within $10^{−12}$ of it.'

export const WHY_BOUNDS =
  'The upper bound comes from the largest empty cap found. The lower bound comes from a proof that no empty cap exceeds a certain size.'

/**
 * What the value, or the interval, proves about the set. An interval may prove that it positively spans, and not its
 * kind.
 */
function provedKind(analysis: Analysis): SetKind | 'spans' | 'undecided' {
  if (isSpanningUndecided(analysis)) return 'undecided'
  return analysis.kind ?? (analysis.spanning ? 'spans' : 'not-spanning')
}

const VERDICTS = { ...KIND_NAMES, spans: 'Positively spans', undecided: 'Positive spanning is undecided' }

/** The kind of set in a few words. Without `withKind` it says only whether the set positively spans. */
export const verdict = (analysis: Analysis, withKind = true): string =>
  VERDICTS[analysis.spanning && !withKind ? 'spans' : provedKind(analysis)]

/** The one sentence that explains what kind of set this is, as text for `Prose`. */
export function kindSentence({ analysis, used: { rows, units } }: Solved): string {
  const space = `$R^{${units.dimension}}$`
  switch (provedKind(analysis)) {
    case 'undecided':
      return UNDECIDED
    case 'spans':
      return `The set positively spans ${space}, because the lower bound is above 0.`
    case 'not-spanning':
      return `The set does not positively span ${space}: every vector is at least 90° from $u^*$.`
    case 'minimal-basis':
    case 'intermediate-basis':
    case 'maximal-basis':
      return `The set positively spans ${space} and is positively independent: every vector is needed.`
    case 'spanning': {
      const { count, first } = analysis.removable
      const names = namesText(first, rows, first.length, count)
      let spare = count > 1 ? `any one of ${names}` : names
      if (count === rows.length) spare = 'any one vector'
      return `The set is not positively independent: ${spare} can be removed, and the rest still positively span ${space}.`
    }
  }
}

export function spokenResult({ analysis }: Solved): string {
  const measure = analysis.exact ? cosineText(analysis.value) : `between ${cosineBounds(analysis).join(' and ')}`
  return `Cosine measure ${measure}. ${verdict(analysis)}.`
}

function placeText(dimension: number): string {
  if (dimension === 2) return 'on the unit circle'
  return dimension === 3 ? 'on the unit sphere' : `in ${dimension} dimensions`
}

export const spokenSet = ({ size, dimension }: UnitSet): string => `${counted(size, 'vector')} ${placeText(dimension)}.`

/** Describes the picture for a screen reader. Of the caps that tie, it speaks of the one nearest to `capNear`. */
export function spokenScene(solved: Solved, capNear?: readonly number[]): string {
  const { analysis, used } = solved
  const { u, active } = analysis.cosineVectors[nearestCosineVector(analysis.cosineVectors, capNear)]
  const ties =
    analysis.cosineVectors.length > 1
      ? ` ${counted(analysis.cosineVectors.length - 1, 'other direction ties', 'other directions tie')} with it.`
      : ''
  const radius = analysis.exact ? angleText(analysis.value) : angleBounds(analysis)[0]
  return plainText(
    `${spokenSet(used.units)} ` +
      `The ${analysis.exact ? 'cosine vector, or worst direction,' : 'worst direction found'} is ${vectorText(u, 2)}.${ties} ` +
      `The empty cap around it has radius ${radius}, with ${namesText(active, used.rows)} on its rim. ` +
      spokenResult(solved),
  )
}
