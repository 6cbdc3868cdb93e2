// The table of marks as CSV, for a spreadsheet.
import Papa from 'papaparse'
import { hasQuestion, type Lesson } from '../format/lesson'
import { entryOf } from './learnerScene'
import { scoreOf, taskCountOf, type MarkedFile } from './Marker'
import { OUTCOMES } from './markStep'

/** The start of a cell that a spreadsheet would run as a formula. Such a cell gets an apostrophe, and so stays text. */
const FORMULA_START = /^(?:\s*[-=+@－＝＋＠]|[\t\r])/

/** The mark with which Excel knows a file to be UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF'

export function marksCsv(lesson: Lesson, rows: MarkedFile[]): string {
  const steps = [...lesson.steps.keys()]
  const typedSteps = steps.filter((step) => {
    const { task } = lesson.steps[step]
    return hasQuestion(task) && task?.guessWithin === undefined
  })
  const fields = [
    'Name',
    ...steps.map((step) => `Step ${step + 1}`),
    'Score',
    'Out of',
    ...typedSteps.map((step) => `Answer ${step + 1}`),
    'Saw the answer of step',
    'File',
  ]
  const data = rows.map((row) => [
    row.answers.name,
    ...row.marks.map(({ outcome }) => OUTCOMES[outcome]),
    scoreOf(row),
    taskCountOf(lesson),
    ...typedSteps.map((step) => entryOf({ row, step })?.answer ?? ''),
    steps.flatMap((step) => (entryOf({ row, step })?.sawAnswer ? step + 1 : [])).join(' '),
    row.fileName,
  ])
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA_START })}\r\n`
}
