import type { CSSProperties, ReactNode } from 'react'
import { shows } from '../../drawing/model/subject'
import { clamp } from '../../math/vector'
import { counted } from '../kit/format'
import { Prose } from '../kit/Prose'
import { usePicture, useSelect } from '../kit/useExplorer'
import { WorstDirection } from '../result/WorstDirection'
import { omissionsText, vectorList } from './vectorList'

/** The set as text, since the table on the screen is made of controls and holds only the rows in view. */
function PrintedVectors(): ReactNode {
  const set = useSelect((state) => state.set)
  const list = vectorList(set)
  return (
    <section className="printed printed-vectors">
      <h2>
        <Prose>{`${counted(set.size, 'vector')} in $R^{${set.dimension}}$`}</Prose>
      </h2>
      <ol style={{ columnCount: list.columns }} translate="no">
        {list.entries.map((entry, index) => (
          <li key={index}>
            <Prose>{`$d_{${index + 1}} =$`}</Prose> {entry}
          </li>
        ))}
      </ol>
      <p className="muted">{omissionsText(list, set)}</p>
    </section>
  )
}

/**
 * What a printed page has under the result, unless the open panel prints a text of its own. `withDirection` is false
 * where the screen gives u* already.
 */
export function PrintedText({ withDirection }: { withDirection: boolean }): ReactNode {
  // The picture has no u* while a basis is on show, while the result is hidden, or in a view that leaves it out.
  const isDrawn = usePicture(
    ({ subject }) => subject.solution !== undefined && !subject.trial && shows(subject, 'cosineVector'),
  )
  return (
    <>
      {withDirection && isDrawn && (
        <div className="printed">
          <WorstDirection />
        </div>
      )}
      <PrintedVectors />
    </>
  )
}

const TYPE_POINTS = { least: 7, most: 11 }
/** The number of characters that fit under the figure in the largest type. */
const ROOM_IN_CHARACTERS = 2000
/** The number of characters whose room a line break takes, on average. */
const LINE_BREAK_CHARACTERS = 70

/**
 * The style that sets the size of a panel's text in print. A long text gets smaller type, so that it shares the
 * figure's page.
 */
export function printedTextStyle(text: string): CSSProperties {
  const { least, most } = TYPE_POINTS
  const characters = text.length + LINE_BREAK_CHARACTERS * text.split('\n').length
  const points = clamp(most * Math.sqrt(ROOM_IN_CHARACTERS / characters), least, most)
  return { '--printed-type': `${points}pt` } as CSSProperties
}
