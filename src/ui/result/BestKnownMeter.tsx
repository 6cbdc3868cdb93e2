import type { ReactNode } from 'react'
import { bestKnown, type BestKnown } from '../../content/bestKnown'
import { clamp } from '../../math/vector'
import { shownResult } from '../../state/hiddenAnswer'
import { isResultStale } from '../../state/result'
import { cosineText, countText } from '../kit/format'
import { Prose } from '../kit/Prose'
import { useSelect } from '../kit/useExplorer'

/** The sentence that compares the set's cosine measure with the best known one. */
function comparisonText(value: number, best: BestKnown): string {
  const gap = best.value - value
  if (Math.abs(gap) <= best.tolerance) return 'This set has that value.'
  if (gap < 0) return `That of this set is higher, by ${cosineText(-gap)}. Save the set, and have it checked.`
  return `That of this set is lower, by ${cosineText(gap)}.`
}

/** Compares the current set with the best one known of its size. */
export function BestKnownMeter(): ReactNode {
  const solved = useSelect(shownResult)
  const stale = useSelect(isResultStale)
  if (!solved?.analysis.exact) return null
  const { value } = solved.analysis
  const { dimension, size } = solved.used.units

  const best = bestKnown({ dimension, size })
  if (!best) return null

  return (
    <div className="best-known" data-testid="best-known" data-stale={stale}>
      <p>
        <Prose>{`${best.proved ? 'The largest possible' : 'The largest known'} cosine measure of ${countText(size)} vectors in $R^{${dimension}}$ is`}</Prose>{' '}
        <strong>{cosineText(best.value)}</strong>. {comparisonText(value, best)}
      </p>
      <div className="meter" aria-hidden>
        <div style={{ width: `${clamp((100 * value) / best.value, 0, 100)}%` }} />
      </div>
      <p className="muted">
        The largest value is attained by {best.source}.{' '}
        {best.proved
          ? 'It is proved that no set of this size does better.'
          : 'It may be the best possible, but no proof is known to us.'}
      </p>
    </div>
  )
}
