import type { ReactNode } from 'react'
import { capNoun } from '../../drawing/model/subject'
import { TIE_TOLERANCE } from '../../math/tolerances'
import type { BasisTable, SetKind } from '../../math/types'
import { shownResult } from '../../state/hiddenAnswer'
import { isCurrent } from '../../state/result'
import { basisText, cosineText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { chooseBasis } from './playback'
import { basesOf, positionOfLeast, rowsAt } from './table'

/** A sentence on whether the abridged algorithm gives the cosine measure of this set, and why. */
function verdictText(kind: SetKind, valuesAgree: boolean, noun: string): string {
  if (kind === 'minimal-basis' || kind === 'maximal-basis') {
    return `In a ${kind.replace('-basis', '')} positive basis the ${noun} of every basis is empty, so the shortcut is always right.`
  }
  return valuesAgree
    ? 'The shortcut happens to be right here. It is proved only for minimal and maximal positive bases.'
    : `The shortcut **fails** here: the ${noun} with the smallest $γ_B$ is not empty.`
}

/** A sentence on what Algorithm 1 would return for a set that does not positively span. It is empty if not known. */
function wrongAnswerText({ count, complete, maxDot }: BasisTable): string {
  if (count === 0) return 'Here there is no basis to try at all.'
  if (!complete) return ''
  const least = positionOfLeast(maxDot, count - 1)
  return `Here it would return ${cosineText(maxDot[least])}.`
}

/**
 * The value of the abridged algorithm, min γ_B, beside that of the full one, min p̊_B. For a set that does not
 * positively span, it shows a warning instead.
 */
export function Abridged(): ReactNode {
  const explorer = useExplorer()
  const bases = useSelect(basesOf)
  const analysis = useSelect((state) => shownResult(state)?.analysis)
  const outOfDate = useSelect((state) => !isCurrent(state, bases))
  if (!bases || !analysis?.exact) return null
  if (analysis.kind === 'not-spanning') {
    return (
      <p className="warning" aria-busy={outOfDate}>
        <Prose
          linksTerms
        >{`**Algorithm 1 does not apply**, because this set does not positively span. It tries only directions within 90° of a basis, but here the cosine vector is at least 90° from every vector. ${wrongAnswerText(bases.table)} The true value, ${cosineText(analysis.value)}, is minus the distance from the origin to the convex hull of the unit vectors.`}</Prose>
      </p>
    )
  }
  const { gamma, maxDot, count, complete } = bases.table
  if (!complete || count === 0) return null
  const abridgedPosition = positionOfLeast(gamma, count - 1)
  const fullPosition = positionOfLeast(maxDot, count - 1)
  const valuesAgree = maxDot[fullPosition] - gamma[abridgedPosition] <= TIE_TOLERANCE
  const valueButton = (title: string, value: number, position: number): ReactNode => (
    <button type="button" className="outlined" onClick={() => chooseBasis(explorer, rowsAt(bases, position))}>
      <small>
        <Prose>{title}</Prose>
      </small>
      <span>
        <strong>{cosineText(value)}</strong> at {basisText(rowsAt(bases, position), 5)}
      </span>
    </button>
  )
  return (
    <div className="abridged" aria-busy={outOfDate}>
      {valueButton('Abridged: $min γ_B$ (shortcut)', gamma[abridgedPosition], abridgedPosition)}
      {valueButton('Full: $min p̊_B$', maxDot[fullPosition], fullPosition)}
      <p>
        <Prose focusable linksTerms>
          {verdictText(analysis.kind, valuesAgree, capNoun(bases.used))}
        </Prose>
      </p>
    </div>
  )
}
