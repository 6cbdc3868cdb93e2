// Positive independence in the table: which rows are marked, and the note under the table that explains the marks.
import type { ReactNode } from 'react'
import { usedIndex } from '../../document/usedSet'
import type { State } from '../../state/explorer'
import { toggleChosenVector } from '../../state/view'
import { Prose } from '../kit/Prose'
import { Swatch } from '../kit/Swatch'
import { useExplorer, usePicture, useSelect, useView } from '../kit/useExplorer'
import { independenceText } from '../viewport/captionText'

/** The vectors outside the positive span of the others, by the latest result, unless that is noticeably out of date. */
const independentIn = ({ set, result: { solved, slow } }: State): number[] | undefined =>
  !slow && solved?.source.size === set.size ? solved.analysis.independent : undefined

/** Whether the vector in this row is known to lie in the positive span of the others. */
export function isRowDependent(state: State, row: number): boolean {
  const independent = independentIn(state)
  const index = state.result.solved ? usedIndex(state.result.solved.used, row) : -1
  return independent !== undefined && index >= 0 && !independent.includes(index)
}

/** The key to the marks in the table, if it has any; or why it has none. */
function MarksKey(): ReactNode {
  const isTooLarge = useSelect(({ result: { solved } }) => solved?.analysis.exact && !solved.analysis.independent)
  const hasMarks = useSelect(
    (state) => (independentIn(state)?.length ?? Infinity) < (state.result.solved?.used.units.size ?? 0),
  )
  if (!isTooLarge && !hasMarks) return null
  return (
    <p className="independence-note muted">
      {hasMarks && <Swatch shape="plus" tone="span" />}
      <Prose linksTerms>
        {hasMarks
          ? ' marks a vector in the positive span of the others. Choose its name to see how.'
          : 'This set is too large to mark each vector in the positive span of the others. Choose a name to test one.'}
      </Prose>
    </p>
  )
}

/** Whether the others reach the chosen or the selected vector. With no such vector, it is the key to the marks. */
export function IndependenceNote(): ReactNode {
  const explorer = useExplorer()
  const row = useView(({ selected, chosenVector }) => (chosenVector === undefined ? selected : chosenVector - 1))
  const isChosen = useView(({ chosenVector }) => chosenVector !== undefined)
  const isDrawn = useSelect(({ set }) => set.dimension <= 3)
  const isDependent = useSelect((state) => row !== undefined && isRowDependent(state, row))
  const text = usePicture(({ subject }) => {
    const index = row === undefined ? -1 : usedIndex(subject, row)
    return index < 0 ? undefined : independenceText(subject, index, Infinity)
  })
  if (row === undefined || text === undefined) return <MarksKey />
  const invitation = isDependent ? 'Draw the sum' : 'Shade what it adds'
  return (
    <div className="independence-note" data-testid="independence">
      <p>
        {isDependent && <Swatch shape="plus" tone="span" />} <Prose linksTerms>{text}</Prose>
      </p>
      {isDrawn && (
        <button type="button" className="outlined" onClick={() => toggleChosenVector(explorer, row)}>
          {isChosen ? 'Return to the usual picture' : invitation}
        </button>
      )}
    </div>
  )
}
