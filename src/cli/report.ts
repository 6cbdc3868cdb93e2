// The command's output for people to read.
import { count } from '../formats/read/core/messages'
import { intervalText } from '../formats/write/intervalText'
import { closedFormOf } from '../math/closedForm'
import { type Interval, isSpanningUndecided } from '../math/interval'
import type { CosineMeasureResult, SetKind } from '../math/types'

/** The most cosine vectors that are listed. */
const MAX_DIRECTIONS = 8
/** The most active vectors that are listed for each of them. */
const MAX_ACTIVE = 40

const KINDS: Record<SetKind, string> = {
  'not-spanning': 'does not positively span',
  spanning: 'positive spanning set, not a positive basis',
  'minimal-basis': 'minimal positive basis',
  'intermediate-basis': 'intermediate positive basis',
  'maximal-basis': 'maximal positive basis',
}

const UNDECIDED = 'positive spanning is undecided'

/** The solver's result with the kind of set. The kind is missing while it is undecided whether the set spans. */
export type ClassifiedResult = CosineMeasureResult & { kind?: SetKind }

/** The bounds so far, rounded outwards so that they still hold. */
export function progressLine(interval: Interval): string {
  const [lower, upper] = intervalText(interval.lowerBound, interval.value, 9)
  return `${lower} ≤ cm ≤ ${upper}${isSpanningUndecided(interval) ? `, ${UNDECIDED}` : ''}`
}

/** The angle with this cosine, in degrees, rounded to four places by `round`. */
function degrees(cosine: number, round: (x: number) => number): string {
  return `${(round((Math.acos(cosine) * 180e4) / Math.PI) / 1e4).toFixed(4)}°`
}

function describeActive(active: number[]): string {
  const shown = active.slice(0, MAX_ACTIVE).map((index) => index + 1)
  return shown.join(', ') + (active.length > MAX_ACTIVE ? ` and ${active.length - MAX_ACTIVE} more` : '')
}

function closedFormLines({ value, exact }: CosineMeasureResult): [label: string, text: string][] {
  const formula = exact && closedFormOf(value)
  return formula ? [['closed form', `${formula}   (recognised from the digits, not proved)`]] : []
}

/** The result for people to read, with vectors counted from 1. */
export function report(outcome: ClassifiedResult, size: number): string {
  const { value, lowerBound, exact, kind, cosineVectors, allListed } = outcome
  const radii = `${degrees(value, Math.floor)} ≤ θ ≤ ${degrees(lowerBound, Math.ceil)}`
  const lines: [label: string, text: string][] = [
    ['cosine measure', exact ? `cm = ${value}` : `${lowerBound} ≤ cm ≤ ${value}`],
    ...closedFormLines(outcome),
    ['cap radius', exact ? `θ = ${degrees(value, Math.round)}` : radii],
    ['set', `${count(size, 'vector')} in R^${cosineVectors[0].u.length}`],
    kind ? ['kind', KINDS[kind]] : ['', `${UNDECIDED}: the interval includes 0`],
  ]
  if (exact) lines.push(['cosine vectors', `${allListed ? '' : 'at least '}${cosineVectors.length}`])
  for (const { u, active } of cosineVectors.slice(0, MAX_DIRECTIONS)) {
    const coordinates = u.map((x) => Number(x.toFixed(6))).join(', ')
    lines.push([exact ? '  u*' : 'best u so far', `(${coordinates})   active: ${describeActive(active)}`])
  }
  if (cosineVectors.length > MAX_DIRECTIONS)
    lines.push(['', `--json lists ${cosineVectors.length - MAX_DIRECTIONS} more`])
  lines.push(['method', outcome.method], ['bases visited', outcome.basesVisited.toLocaleString('en')])
  return lines.map(([label, text]) => `${label.padEnd(16)}${text}\n`).join('')
}
