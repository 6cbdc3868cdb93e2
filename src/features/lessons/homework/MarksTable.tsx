// The table of learners and steps. It is one stop for the Tab key, and the arrow keys go from cell to cell.
import { memo, type KeyboardEvent, type ReactNode } from 'react'
import { ARROW_KEYS } from '../../../ui/kit/keyboard'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import type { Lesson } from '../format/lesson'
import { chooseCell, chosenCellOf, entryOf } from './learnerScene'
import { scoreOf, taskCountOf, type MarkedFile } from './Marker'
import { OUTCOMES, type Mark } from './markStep'

export const SIGNS: Record<Mark['outcome'], string> = {
  right: '✓',
  wrong: '✗',
  blank: '–',
  unchecked: '?',
  seen: '○',
  unseen: '',
}

/** When a file was saved, or else its name. */
const savedText = ({ answers: { savedAt }, fileName }: MarkedFile): string =>
  savedAt ? new Date(savedAt).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'short' }) : fileName

interface RowProps {
  lesson: Lesson
  row: MarkedFile
  /** Whether another row has the same name. */
  isNamesake: boolean
  /** The step whose cell is chosen, and the one whose cell the Tab key stops at, if they are in this row. */
  chosenStep?: number
  tabStep?: number
}

const Row = memo(function Row({ lesson, row, isNamesake, chosenStep, tabStep }: RowProps): ReactNode {
  const explorer = useExplorer()
  const { name } = row.answers
  return (
    <tr data-testid="learner">
      <th scope="row" title={`${name} (${row.fileName})`} translate="no">
        <bdi>{name}</bdi>
        {isNamesake && <small>{savedText(row)}</small>}
      </th>
      {row.marks.map(({ outcome }, step) => {
        const sawAnswer = entryOf({ row, step })?.sawAnswer
        return (
          <td key={step}>
            <button
              type="button"
              data-testid="mark"
              data-outcome={outcome}
              aria-label={`${name}, step ${step + 1}: ${OUTCOMES[outcome]}${sawAnswer ? ', saw the answer' : ''}`}
              aria-pressed={step === chosenStep}
              tabIndex={step === tabStep ? 0 : -1}
              onClick={() => chooseCell(explorer, { row, step }, lesson.steps[step])}
            >
              {`${SIGNS[outcome]}${sawAnswer ? '*' : ''}`}
            </button>
          </td>
        )
      })}
      <td>{`${scoreOf(row)}/${taskCountOf(lesson)}`}</td>
    </tr>
  )
})

function goToNeighbour(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const arrow = ARROW_KEYS[event.key]
  const cell = (event.target as Element).closest('td')
  const row = cell?.closest('tr')
  if (!arrow || !cell || !row) return
  event.preventDefault()
  const [right, up] = arrow
  const neighbour = event.currentTarget.rows[row.sectionRowIndex - up]?.cells[cell.cellIndex + right]
  const button = neighbour?.querySelector('button')
  button?.focus()
  button?.click()
}

export function MarksTable({ lesson, rows }: { lesson: Lesson; rows: MarkedFile[] }): ReactNode {
  const chosen = useSelect(chosenCellOf)
  const repeatedNames = new Set(
    rows.map(({ answers }) => answers.name).filter((name, k, names) => name === names[k - 1]),
  )
  const tabStop = chosen ?? { row: rows[0], step: 0 }
  return (
    <table className="marks" aria-label="Marks">
      <thead>
        <tr>
          <th scope="col">Learner</th>
          {lesson.steps.map((_, step) => (
            <th key={step} scope="col" aria-label={`Step ${step + 1}`}>
              {step + 1}
            </th>
          ))}
          <th scope="col">Score</th>
        </tr>
      </thead>
      <tbody onKeyDown={goToNeighbour}>
        {rows.map((row) => (
          <Row
            key={row.place}
            lesson={lesson}
            row={row}
            isNamesake={repeatedNames.has(row.answers.name)}
            chosenStep={chosen?.row === row ? chosen.step : undefined}
            tabStep={tabStop.row === row ? tabStop.step : undefined}
          />
        ))}
      </tbody>
    </table>
  )
}
