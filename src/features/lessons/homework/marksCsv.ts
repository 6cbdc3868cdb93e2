// The table of marks as CSV, for a spreadsheet.
import Papa from 'papaparse'
import { plainText } from '../../../drawing/text/parseText'
import { hasQuestion, type Lesson, type Task } from '../format/lesson'
import { entryOf } from './learnerScene'
import { scoreOf, taskCountOf, type ChosenCell, type MarkedFile } from './Marker'
import { OUTCOMES } from './markStep'

/** The start of a cell that a spreadsheet would run as a formula. Such a cell gets an apostrophe, and so stays text. */
const FORMULA_START = /^(?:\s*[-=+@－＝＋＠]|[\t\r])/

/** The mark with which Excel knows a file to be UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF'

/** An answer in words: the option's text, the typed number, or how far off a guess was. */
function answerText(task: Task | undefined, cell: ChosenCell): string {
  const { answer = '' } = entryOf(cell) ?? {}
  if (task?.guessWithin !== undefined) return cell.row.marks[cell.step].reason ?? ''
  const option = task?.choice?.options[Number(answer) - 1]
  return option === undefined ? answer : plainText(option)
}

export function marksCsv(lesson: Lesson, rows: MarkedFile[]): string {
  const steps = [...lesson.steps.keys()]
  const questions = steps.filter((step) => hasQuestion(lesson.steps[step].task))
  const fields = [
    'Name',
    ...steps.map((step) => `Step ${step + 1}`),
    'Score',
    'Out of',
    ...questions.flatMap((step) => [`Answer ${step + 1}`, `Tries ${step + 1}`]),
    'Was shown the answer',
    'File',
    'Saved',
  ]
  const data = rows.map((row) => [
    row.answers.name,
    ...row.marks.map(({ outcome }) => OUTCOMES[outcome]),
    scoreOf(row),
    taskCountOf(lesson),
    ...questions.flatMap((step) => [answerText(lesson.steps[step].task, { row, step }), entryOf({ row, step })?.tries]),
    steps.flatMap((step) => (entryOf({ row, step })?.sawAnswer ? `step ${step + 1}` : [])).join(', '),
    row.fileName,
    row.answers.savedAt,
  ])
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA_START })}\r\n`
}
