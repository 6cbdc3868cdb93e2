import type { ReactNode } from 'react'
import { TIE_TOLERANCE } from '../../math/tolerances'
import type { SetKind } from '../../math/types'
import { chooseBasis } from '../../state/algorithmRun'
import { positionOfLeast, rowsAt, useBases } from '../../state/basesStore'
import { useDocument } from '../../state/documentStore'
import { useResult } from '../../state/resultStore'
import { basisText, cosineText } from '../common/format'
import { Prose } from '../common/Prose'

function verdict(kind: SetKind, agree: boolean): string {
  if (kind === 'minimal-basis' || kind === 'maximal-basis') {
    return `The paper’s theorem for ${kind.replace('-basis', '')} positive bases covers this set: every cap is empty, so the two agree.`
  }
  const uncovered = 'The paper’s theorems do not cover this set'
  return agree
    ? `${uncovered}, though here the two happen to agree.`
    : `${uncovered}, and the shortcut **fails**: the cap with the smallest $γ_B$ is not empty.`
}

/** The abridged algorithm, min γ_B, beside the full one. */
export function Abridged(): ReactNode {
  const bases = useBases((state) => state.bases)
  const analysis = useResult((state) => state.solved?.analysis)
  const outOfDate = useDocument(({ set }) => set !== bases?.source)
  if (!bases || !analysis) return null
  const { gamma, maxDot, count, complete } = bases.table
  const [abridged, full] = [gamma, maxDot].map((column) => positionOfLeast(column, count - 1))
  if (analysis.kind === 'not-spanning') {
    const outcome =
      count === 0
        ? 'Here there is no basis to try at all.'
        : complete
          ? `Here it would return ${cosineText(maxDot[full])}.`
          : ''
    return (
      <p className="warning" aria-busy={outOfDate}>
        <Prose>{`**Algorithm 1 does not apply**, because this set does not positively span. Each $u_B$ leans towards its basis, while $u^*$ leans towards no vector. ${outcome} The true value, ${cosineText(analysis.value)}, is minus the distance from the origin to the hull.`}</Prose>
      </p>
    )
  }
  if (!complete || count === 0) return null
  const card = (title: string, value: number, position: number): ReactNode => (
    <button type="button" className="outlined" onClick={() => chooseBasis(rowsAt(bases, position))}>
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
      {card('Abridged: $min γ_B$', gamma[abridged], abridged)}
      {card('Full: $min p̊_B$', maxDot[full], full)}
      <p>
        <Prose>{verdict(analysis.kind, maxDot[full] - gamma[abridged] <= TIE_TOLERANCE)}</Prose>
      </p>
    </div>
  )
}
