import type { SetKind } from '../../math/types'
import { nearestCosineVector, type Solved } from '../../state/resultStore'
import { angleText, cosineText, counted, namesText, vectorText } from '../common/format'
import { spoken } from '../common/Prose'

export const KIND_NAMES: Record<SetKind, string> = {
  'not-spanning': 'Does not positively span',
  spanning: 'Positive spanning set',
  'minimal-basis': 'Minimal positive basis',
  'intermediate-basis': 'Intermediate positive basis',
  'maximal-basis': 'Maximal positive basis',
}

const EVERY_ONE_NEEDED =
  'Every direction has a vector less than 90° away, and that would fail if any vector were removed.'

export function kindSentence({ analysis: { kind, removable }, used: { rows } }: Solved): string {
  switch (kind) {
    case 'not-spanning':
      return 'Every vector is at least 90° from the worst direction $u^*$. If downhill lies that way, a search along these vectors misses it.'
    case 'minimal-basis':
      return `${EVERY_ONE_NEEDED} It has $n + 1$ vectors, the fewest that can do this.`
    case 'intermediate-basis':
      return `${EVERY_ONE_NEEDED} It has more vectors than the smallest such set, $n + 1$, and fewer than the largest, $2n$.`
    case 'maximal-basis':
      return `${EVERY_ONE_NEEDED} It has $2n$ vectors, the most that such a set can have.`
    case 'spanning': {
      const { count, first } = removable
      const names = namesText(first, rows, first.length, count)
      const spare = count === rows.length ? 'any one vector' : count > 1 ? `any one of ${names}` : names
      return `Every direction has a vector less than 90° away. But this is not a positive basis: ${spare} could be removed, and that would still hold.`
    }
  }
}

export function spokenResult({ analysis: { exact, value, kind } }: Solved): string {
  return `Cosine measure ${exact ? '' : 'at most '}${cosineText(value)}. ${KIND_NAMES[kind]}.`
}

export function spokenScene(solved: Solved, capNear: readonly number[]): string {
  const { analysis, used } = solved
  const { dimension, size } = used.units
  const { u, active } = analysis.cosineVectors[nearestCosineVector(analysis.cosineVectors, capNear)]
  const place =
    dimension === 2 ? 'on the unit circle' : dimension === 3 ? 'on the unit sphere' : `in ${dimension} dimensions`
  const ties =
    analysis.cosineVectors.length > 1
      ? ` ${counted(analysis.cosineVectors.length - 1, 'other direction ties', 'other directions tie')} with it.`
      : ''
  return spoken(
    `${counted(size, 'vector')} ${place}. The worst direction${analysis.exact ? '' : ' found'} is ${vectorText(u, 2)}.${ties} ` +
      `The empty cap around it has radius ${angleText(analysis.value)}, with ${namesText(active, used.rows)} on its rim. ` +
      spokenResult(solved),
  )
}
