import Papa from 'papaparse'
import { beforeEach, expect, it } from 'vitest'
import { idle } from '../../../testing/tabs'
import { setView } from '../../../state/view'
import { writeLesson } from '../format/lesson'
import { readLesson } from '../format/readLesson'
import { startDraft } from '../logic/drafts'
import { addToLibrary } from '../logic/library'
import { checkReply } from '../logic/replies'
import { openStepOf } from '../logic/slice'
import { showMe, showStep } from '../logic/steps'
import { openLessonPage } from '../testing/lessonPage'
import { VOCABULARY } from '../testing/vocabulary'
import { answersIn, writeAnswers } from './answersFile'
import released from './fixtures/answers-1.json' with { type: 'json' }
import { chooseCell } from './learnerScene'
import { Marker, marksSlice } from './Marker'
import { marksCsv } from './marksCsv'

const scene = 'v=1,0;0,1;-1,-1'
const EVEN = 'v=1,0;-1,1.7;-1,-1.7'
const STEPS = [
  { scene, text: '' },
  { scene, text: '', hide: true, locked: 'all', task: { ask: '', number: { of: 'cm' } } },
  { scene, text: '', task: { ask: '', choice: { options: ['a', 'b'], right: 2 } } },
  { scene, text: '', hide: true, task: { ask: '', guessWithin: 5 } },
  { scene, text: '', task: { ask: '', cmAbove: 0.45, locked: [1], answer: EVEN } },
  { scene, text: '', task: { ask: '', valueBelow: 0.1 } },
]
const lessonWith = (change) => readLesson(VOCABULARY, writeLesson({ title: 'Week 3', steps: STEPS, ...change }))
const LESSON = lessonWith()

/** A learner's page, on which `work` is given a function that opens a step by its number. Returns the saved file. */
async function handIn(name, work, lesson = LESSON) {
  const page = await openLessonPage('#tab=lessons')
  const id = addToLibrary(page.explorer, lesson)
  function goTo(number) {
    const open = showStep(page.explorer, lesson, { id, step: number - 1 })
    page.browser.clock.advance(500)
    return open
  }
  const reply = (given) => checkReply(page.explorer, openStepOf(page.state), openStepOf(page.state).step.task, given)
  work({ page, goTo, reply })
  page.browser.clock.advance(500)
  return JSON.parse(writeAnswers(answersIn(page.state, lesson, id, name), new Date(0)))
}

function solveAll({ page, goTo, reply }) {
  goTo(1)
  goTo(2)
  reply('0.5')
  reply('cos(3pi/8)')
  goTo(3)
  reply('2')
  goTo(4)
  setView(page.explorer, { probe: [-0.92, 0.4, 0] })
  reply('')
  goTo(5)
  page.move(2, [-1, 1.7])
  page.move(3, [-1, -1.7])
  goTo(6)
  setView(page.explorer, { polls: 60 })
}

let teacher
let ada
beforeEach(async () => {
  ada ??= await handIn('Ada', solveAll)
  teacher = await openLessonPage('#tab=lessons')
  startDraft(teacher.explorer, { title: 'Week 3', steps: STEPS })
})

async function mark(contents) {
  const files = Object.entries(contents).map(
    ([name, content]) => new File([content.format ? JSON.stringify(content) : content], name),
  )
  let isDone = false
  void teacher.explorer
    .service(Marker)
    .add(files)
    .then(() => (isDone = true))
  // oxlint-disable-next-line no-unmodified-loop-condition -- the promise sets it
  while (!isDone) await idle(teacher.browser, 20)
  return marksSlice.of(teacher.state)
}

const outcomesOf = ({ marks }) => marks.map(({ outcome }) => outcome).join(' ')
const withEntry = (answers, step, entry) => ({ ...answers, steps: answers.steps.with(step - 1, { step, ...entry }) })

it('marks what each learner did, in the order of their names', async () => {
  const bo = await handIn('Bo', ({ page, goTo, reply }) => {
    goTo(2)
    reply('0.5')
    showMe(page.explorer, goTo(3), STEPS[2].task)
    showMe(page.explorer, goTo(5), STEPS[4].task)
  })
  const { rows } = await mark({ 'bo.json': bo, 'ada.json': ada })
  expect(rows.map(outcomesOf)).toEqual(['seen right right right right right', 'unseen wrong blank blank blank blank'])
  expect(bo.steps.filter(({ sawAnswer }) => sawAnswer).map(({ step }) => step)).toEqual([3, 5])
  chooseCell(teacher.explorer, { row: rows[0], step: 4 }, STEPS[4])
  expect(teacher.vector(3)).toEqual([-1, -1.7])
})

it('marks a file of the first format', async () => {
  expect((await mark({ 'ada.json': released })).rows.map(outcomesOf)).toEqual(['seen right right right right right'])
})

it.each([
  [2, { scene: '', answer: '0.5', isRight: true, right: true, outcome: 'right' }, /best known/],
  [2, { scene: EVEN, answer: '0.493' }, /breaks a lock/],
  [2, { scene: 'v=1,0;0,1;-1,-1&off=3', answer: '-0.7071' }, /breaks a lock/],
  [2, { scene: 'v=1,0;0,1;-1,-1;1,-1', answer: '0.3827' }, /breaks a lock/],
  [2, { scene: '', answer: '{cm}' }, /cannot be used/],
  [3, { scene: '', answer: '7' }, /cannot be used/],
  [4, { scene: 'probe=1,0,0', answer: '' }, /67.5° off/],
  [4, { scene: 'v=1,0,0,0', answer: '' }, /no probe/],
  [5, { scene: 'v=0,1;1.7,-1;-1.7,-1' }, /Vector 1 is locked/],
  [5, { scene: `${EVEN}&pin=1,2,3&off=1` }, /Vector 1 is locked/],
  [5, { scene: 'v=1,0,0;-1,1.7,0;-1,-1.7,0' }, /stays in 2 dimensions/],
  [5, { scene: 'v=1,0;0,1;-1,-2' }, /fails “the cosine measure is above 0.45”/],
  [5, { scene: 'v=1,0;x' }, /cannot be read/],
  [6, { scene: 'polls=1' }, /fails/],
])('is not deceived at step %i by %j', async (step, entry, reason) => {
  const { rows } = await mark({ 'eve.json': withEntry(ada, step, entry) })
  expect(rows[0].marks[step - 1]).toEqual({ outcome: 'wrong', reason: expect.stringMatching(reason) })
})

it('names each file that it cannot mark, with the cause, and marks the rest', async () => {
  const text = JSON.stringify(ada)
  const { rows, refusals, namesakes } = await mark({
    cut: text.slice(0, -30),
    empty: '',
    other: await handIn('Cy', () => {}, lessonWith({ title: 'Week 4' })),
    older: await handIn('Di', () => {}, lessonWith({ steps: STEPS.slice(1) })),
    ada,
    twin: { ...ada, name: ' ADA ' },
    again: withEntry(ada, 3, {}),
    nameless: { ...ada, name: ' ' },
    newer: { ...ada, version: 2 },
    typed: withEntry(ada, 2, { answer: 0.38 }),
    twice: { ...ada, steps: [...ada.steps, ada.steps[1]] },
    beyond: { ...ada, steps: [{ step: 7 }] },
    matrix: '1 0\n0 1',
    windows: Buffer.from(`\uFEFF${JSON.stringify({ ...ada, name: 'Zoë' })}`, 'utf16le'),
  })
  expect(rows.map(({ answers }) => answers.name)).toEqual(['Ada', 'Ada', 'Zoë'])
  expect(namesakes.map(({ fileName }) => fileName)).toEqual(['again'])
  const causes = {
    cut: /damaged or cut short/,
    empty: /empty/,
    other: /another lesson, “Week 4”/,
    older: /older version/,
    twin: /duplicate of “ada”/,
    nameless: /“name” is missing/,
    newer: /newer release/,
    typed: /“answer” in entry 2 of its steps is not valid/,
    twice: /step 2 twice/,
    beyond: /no step 7/,
    matrix: /not a file of answers/,
  }
  expect(refusals).toEqual(
    Object.entries(causes).map(([fileName, cause]) => ({ fileName, text: expect.stringMatching(cause) })),
  )
})

it('keeps files whose lesson is missing, and marks them once its file comes', async () => {
  teacher = await openLessonPage('#tab=lessons')
  expect((await mark({ ada })).refusals[0].text).toMatch(/no copy here/)
  const { rows, refusals } = await mark({ 'week-3.json': writeLesson(LESSON) })
  expect([rows.length, refusals]).toEqual([1, []])
})

it('keeps every name as text in the CSV', async () => {
  const names = ['=1+1', '+SUM(A1)', '-2', '@x', 'O"Neil, Jo\nJr', '<b>Zoë</b>', '＝1']
  const { rows, copy } = await mark(Object.fromEntries(names.map((name, k) => [`${k}.json`, { ...ada, name }])))
  const { data } = Papa.parse(marksCsv(copy.lesson, rows).trim(), { header: true })
  expect(data.map(({ Name }) => Name).toSorted()).toEqual(
    ["'=1+1", "'+SUM(A1)", "'-2", "'@x", 'O"Neil, Jo\nJr', '<b>Zoë</b>', "'＝1"].toSorted(),
  )
  expect(data[0]).toMatchObject({ 'Step 2': 'right', Score: '5', 'Out of': '5', 'Answer 2': 'cos(3pi/8)' })
})
