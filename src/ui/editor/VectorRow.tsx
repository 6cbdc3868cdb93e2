import { Lock, Pin, X } from 'lucide-react'
import { memo, useRef, type KeyboardEvent, type ReactNode } from 'react'
import { withoutVector, withSwitch, withVectors } from '../../document/setEdits'
import type { Role } from '../../drawing/model/compose/vectors'
import { isZero, rowAt, vectorAt, type RowNotes } from '../../document/vectorSet'
import { edit } from '../../state/edits'
import type { Explorer } from '../../state/explorer'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { notifyOnce } from '../../state/notices'
import { isRowDependent } from '../../state/result'
import { isRowLocked } from '../../state/scenes'
import { setView, toggleChosenVector } from '../../state/view'
import { IconButton } from '../kit/IconButton'
import { isComposing } from '../kit/keyboard'
import { oncePerPress } from '../kit/oncePerPress'
import { Prose } from '../kit/Prose'
import { Swatch } from '../kit/Swatch'
import { useExplorer, useSelect, useView } from '../kit/useExplorer'
import { Cell } from './Cell'
import { DRAFT_MESSAGE_ID } from './DraftMessage'
import type { Pending } from './pending'
import { coordinateName, readDraft } from './readDraft'

interface VectorRowProps {
  index: number
  role: Role
  tabbable: boolean
  /** What has been typed into this row and is not accepted yet. */
  pending?: Pending
  setPending: (pending: Pending | undefined) => void
}

const ROLE_SHAPES = { vector: 'arrow', active: 'disc', inside: 'cross' } as const

/** What a row of the table shows. */
interface RowView {
  /** Its coordinates. This is the same array for as long as they are the same. */
  values: number[]
  notes?: RowNotes
  /** Whether it is the only vector, which cannot be deleted. */
  alone: boolean
}

/**
 * One row of the set. Every row in view runs this on each move of a drag, so one that is unchanged allocates nothing.
 */
function useRow(index: number): RowView {
  const latest = useRef<RowView>(undefined)
  return useSelect(({ set }) => {
    const last = latest.current
    const unmoved =
      last?.values.length === set.dimension && last.values.every((x, k) => x === set.values[index * set.width + k])
    const notes = set.notes.get(index)
    const alone = set.size === 1
    // A deleted last row is asked once more before it is unmounted.
    if (last && (index >= set.size || (unmoved && notes === last.notes && alone === last.alone))) return last
    latest.current = { values: unmoved ? last.values : vectorAt(set, index), notes, alone }
    return latest.current
  })
}

function remove(explorer: Explorer, index: number): void {
  setView(explorer, { selected: undefined, hovered: undefined })
  edit(explorer, withoutVector(explorer.getState().set, index))
}

function choose(explorer: Explorer, index: number): void {
  if (!isAnswerHidden(explorer.getState())) toggleChosenVector(explorer, index)
  else notifyOnce(explorer, 'What a vector adds to the others is shown once the answer is revealed.')
}

export const VectorRow = memo(function VectorRow(props: VectorRowProps): ReactNode {
  const { index, role, tabbable, pending, setPending } = props
  const explorer = useExplorer()
  const { values, notes, alone } = useRow(index)
  const highlighted = useView(({ selected, hovered }) => selected === index || hovered === index)
  const locked = useSelect((state) => isRowLocked(state, index))
  const isDependent = useSelect((state) => isRowDependent(state, index))
  const isChosen = useView(({ chosenVector }) => chosenVector === index + 1)
  const isHidden = useSelect(isAnswerHidden)
  const name = `d${index + 1}`
  const tabIndex = tabbable ? 0 : -1
  const isZeroHere = isZero(values)
  const choiceTitle = isDependent
    ? 'It is in the positive span of the others. Show how'
    : 'Show what only this vector reaches'

  function commit(): void {
    if (!pending) return
    const outcome = readDraft(rowAt(explorer.getState().set, index), values.length, pending.draft)
    if ('message' in outcome) return setPending({ ...pending, problem: outcome })
    setPending(undefined)
    edit(explorer, withVectors(explorer.getState().set, [[index, outcome]]))
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return
    if (event.key === 'Enter') commit()
    if (event.key === 'Escape' && pending) setPending(undefined)
  }

  const problem = pending?.problem
  return (
    <div
      role="rowgroup"
      className="vector"
      data-row={index}
      data-lit={highlighted}
      data-off={Boolean(notes?.off) || isZeroHere}
      onPointerEnter={() => setView(explorer, { hovered: index })}
      onPointerLeave={() => setView(explorer, { hovered: undefined })}
      onFocus={() => setView(explorer, { selected: index })}
      onPointerDown={() => setView(explorer, { selected: index })}
    >
      <div role="row" aria-rowindex={index + 2} className="vector-cells">
        <div role="rowheader" className="vector-name" style={{ color: `var(--${role})` }}>
          <button
            type="button"
            role="switch"
            className="icon"
            aria-checked={!notes?.off}
            aria-label={`Use ${name}`}
            title={notes?.off ? `Switch ${name} on` : `Switch ${name} off`}
            disabled={locked}
            tabIndex={tabIndex}
            onClick={() => edit(explorer, withSwitch(explorer.getState().set, index, 'off'))}
          >
            <span className="checkbox" />
          </button>
          <button
            type="button"
            className="vector-choice"
            aria-label={`Choose vector ${index + 1}${isDependent ? ', which is in the positive span of the others' : ''}`}
            aria-pressed={isChosen && !isHidden}
            title={isHidden ? undefined : choiceTitle}
            disabled={notes?.off || isZeroHere}
            tabIndex={tabIndex}
            onClick={() => choose(explorer, index)}
          >
            <Prose>{`$d_{${index + 1}}$`}</Prose>
            <span className="vector-marks">
              {isDependent && <Swatch shape="plus" tone="span" />}
              {role !== 'vector' && <Swatch shape={ROLE_SHAPES[role]} tone={role} />}
            </span>
          </button>
          {notes?.pinned && !locked && <Pin role="img" aria-label="pinned" />}
        </div>
        {values.map((value, column) => (
          <Cell
            key={column}
            number={value}
            typed={notes?.typed?.[column]}
            draft={pending?.draft[column]}
            aria-label={`${name} ${coordinateName(column, values.length)}`}
            aria-invalid={problem && (problem.column ?? column) === column}
            aria-describedby={problem && DRAFT_MESSAGE_ID}
            readOnly={locked}
            data-column={column}
            data-draft={pending !== undefined}
            tabIndex={tabIndex}
            onChange={({ target }) =>
              setPending({ ...pending, row: index, draft: { ...pending?.draft, [column]: target.value } })
            }
            onKeyDown={onKeyDown}
            onBlur={commit}
          />
        ))}
        <div role="cell">
          {isZeroHere && !pending && <p className="zero-note">{`Zero in ${values.length}D, so it is left out.`}</p>}
          <IconButton
            icon={locked ? Lock : X}
            label={`Delete ${name}`}
            title={locked ? `${name} is locked in this step` : `Delete ${name}`}
            disabled={alone || locked}
            tabIndex={tabIndex}
            onClick={oncePerPress(() => remove(explorer, index))}
          />
        </div>
      </div>
    </div>
  )
})
