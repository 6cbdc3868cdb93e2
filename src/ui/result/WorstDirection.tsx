import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { cameraOf } from '../../state/camera'
import { shownResult } from '../../state/hiddenAnswer'
import { isResultStale, nearestCosineVector } from '../../state/result'
import { countText, namesText, vectorText } from '../kit/format'
import { IconButton } from '../kit/IconButton'
import { Prose } from '../kit/Prose'
import { Swatch } from '../kit/Swatch'
import { useExplorer, useSelect, useView } from '../kit/useExplorer'

/** The most coordinates of u*, and the most active vectors, that are listed. An export has them all. */
const MAX_LISTED = 20

/** Shows u* and its active vectors, with buttons to step through the caps when several tie. */
export function WorstDirection(): ReactNode {
  const explorer = useExplorer()
  const solved = useSelect(shownResult)
  const stale = useSelect(isResultStale)
  const capNear = useView((view) => view.capNear)
  if (!solved) return null
  const { cosineVectors, allListed, exact } = solved.analysis
  const shown = nearestCosineVector(cosineVectors, capNear)
  const { u, active } = cosineVectors[shown]
  return (
    <div className="worst" data-stale={stale}>
      <p title={`(${u.join(', ')})`}>
        <span className="worst-name">
          <Swatch shape="diamond" tone="worst" />{' '}
          <Prose linksTerms>{exact ? '**Cosine vector** (worst direction)' : '**Worst direction found**'}</Prose>
        </span>{' '}
        <Prose focusable>{exact ? '$u^* =$' : '$u =$'}</Prose>{' '}
        <span className="math">{vectorText(u, 4, MAX_LISTED)}</span>
      </p>
      <p data-testid="active">
        <span className="worst-name">
          <Swatch shape="disc" tone="active" />{' '}
          <Prose linksTerms>{exact ? '**Active set** (nearest to $u^*$)' : '**Vectors nearest to it**'}</Prose>
        </span>{' '}
        <Prose>{namesText(active, solved.used.rows, MAX_LISTED)}</Prose>
      </p>
      {cosineVectors.length > 1 ? (
        <div className="ties">
          <span>
            {exact ? 'Cosine vector' : 'Direction'} {countText(shown + 1)} of {allListed ? '' : 'at least '}
            {countText(cosineVectors.length)}
          </span>
          <IconButton icon={ChevronLeft} label="Previous cap" onClick={() => cameraOf(explorer).stepCap(-1)} />
          <IconButton icon={ChevronRight} label="Next cap" onClick={() => cameraOf(explorer).stepCap(1)} />
        </div>
      ) : (
        exact && !allListed && <p className="muted">There may be other cosine vectors.</p>
      )}
    </div>
  )
}
