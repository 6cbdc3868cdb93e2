// The note under the table, which explains its marks for positive independence.
import { useCallback, useRef, useState, type ReactNode } from 'react'
import { usedIndex } from '../../document/usedSet'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { independentIn, isRowDependent } from '../../state/result'
import { toggleChosenVector } from '../../state/view'
import { Prose } from '../kit/Prose'
import { Swatch } from '../kit/Swatch'
import { useExplorer, usePicture, useSelect, useView } from '../kit/useExplorer'
import { useSize } from '../kit/useSize'
import { independenceText } from '../viewport/captionText'

/** The key to the marks in the table, if it has any; or why it has none. */
function MarksKey(): ReactNode {
  const isTooLarge = useSelect(({ result: { solved } }) => solved?.analysis.exact && !solved.analysis.independent)
  const hasMarks = useSelect(
    (state) => (independentIn(state)?.length ?? Infinity) < (state.result.solved?.used.units.size ?? 0),
  )
  if (!isTooLarge && !hasMarks) return null
  return (
    <p className="muted">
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
function NoteText(): ReactNode {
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
    <>
      <p>
        {isDependent && <Swatch shape="plus" tone="span" />} <Prose linksTerms>{text}</Prose>
      </p>
      {isDrawn && (
        <button type="button" className="outlined" onClick={() => toggleChosenVector(explorer, row)}>
          {isChosen ? 'Return to the usual picture' : invitation}
        </button>
      )}
    </>
  )
}

/** The least height, in pixels, at which a line of the note can be read. */
const LEAST_HEIGHT = 22

/** The note gets only the room that the table leaves. With too little it is hidden, so that its controls take no focus. */
export function IndependenceNote(): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const isHidden = useSelect(isAnswerHidden)
  const [hasRoom, setHasRoom] = useState(true)
  useSize(
    element,
    useCallback(({ height }) => setHasRoom(height >= LEAST_HEIGHT), []),
  )
  return (
    <div ref={element} className="independence-note" style={{ visibility: hasRoom ? undefined : 'hidden' }}>
      {!isHidden && <NoteText />}
    </div>
  )
}
