import { beforeEach, describe, expect, it, vi } from 'vitest'
import { undo } from '../../../state/edits'
import { keepBorrowedScene, openSet, ownWork } from '../../../state/scenes'
import { openTab } from '../../../state/view'
import { setOfSize } from '../../../testing/explorers'
import { idle } from '../../../testing/tabs'
import { newTask } from '../editor/TaskForm'
import { openLessonPage } from '../testing/lessonPage'
import {
  addStep,
  changeDraft,
  changeStep,
  closeEditor,
  deleteStep,
  discardFromStep,
  draftOnShow,
  leaveLesson,
  moveStep,
  previewDraft,
  showDraftStep,
  startDraft,
  unfoldedIndexOf,
} from './drafts'
import { reportingLessonProblem } from './messages'
import { reviewStep } from './review'
import { lessonsSlice, openStepOf } from './slice'

const SCENE = 'v=1,0;0,1;-1,-1'
const TASK = { ask: 'Go.', cmAbove: 0.45, size: 3 }
const LESSON = { title: 'Mine', steps: ['A', 'B', 'C'].map((text) => ({ scene: SCENE, text, task: TASK })) }

let page
beforeEach(async () => {
  page = await openLessonPage('#v=1,0;0,1;-7,-7&tab=lessons')
  page.addVectors()
})

const steps = () => draftOnShow(page.state).steps
const texts = () => steps().map(({ text }) => text)
const shared = () => page.code.sharing.current(page.explorer)
const endPreview = () => leaveLesson(page.explorer, openStepOf(page.state).place)

describe('the author’s own set', () => {
  it.each([
    ['edits in an empty draft', () => {}],
    ['opening a set', () => openSet(page.explorer, setOfSize(9))],
    ['opening recent work', () => page.openRecent(4)],
    ['a reload', () => page.reload()],
    [
      'opening a set in another tab of the panel',
      () => {
        openTab(page.explorer, 'algorithm')
        openSet(page.explorer, setOfSize(9))
      },
    ],
    [
      'the browser’s Back',
      () => {
        openSet(page.explorer, setOfSize(9))
        return page.go(-1)
      },
    ],
  ])('is back, and is not saved over, after %s', async (_, action) => {
    startDraft(page.explorer)
    await action()
    page.addVectors(2)
    addStep(page.explorer)
    closeEditor(page.explorer)
    await idle(page.browser)
    expect([page.set.size, page.vector(3), page.sizeInAddress, await page.recent()]).toEqual([4, [-7, -7], 4, [4]])
  })

  it('is replaced if the author chooses to keep the editor’s scene', () => {
    startDraft(page.explorer)
    page.addVectors(2)
    openTab(page.explorer, 'result')
    keepBorrowedScene(page.explorer)
    expect([page.state.borrowed, page.set.size]).toEqual([undefined, 6])
  })
})

it('keeps a scene that is not yet a step through a preview and a reload', async () => {
  startDraft(page.explorer, LESSON)
  page.addVectors(5)
  await previewDraft(page.explorer)
  endPreview()
  undo(page.explorer)
  expect(page.set.size).toBe(8)
  await page.close()
  const loading = page.load()
  vi.spyOn(page.explorer.ports.history, 'wasReloaded').mockReturnValue(true)
  await loading
  expect([page.set.size, ownWork(page.state).set.size]).toEqual([8, 4])
})

it('offers a set that is in no step when the editor closes', () => {
  startDraft(page.explorer, LESSON)
  page.move(3, [-5, -6])
  closeEditor(page.explorer)
  expect(page.vector(3)).toEqual([-7, -7])
  page.bringBack()
  expect([page.state.borrowed, page.vector(3)]).toEqual([undefined, [-5, -6]])
})

it.each([
  [SCENE, 'cmAbove'],
  ['v=1,0;0,1;-1,0;0,-1', 'cmBelow'],
])('first offers a task that can be met, for %s', async (scene, condition) => {
  startDraft(page.explorer, { title: 'Mine', steps: [{ scene, text: 'A' }] })
  await idle(page.browser)
  expect(newTask(page.state)).toHaveProperty(condition)
})

it('takes a preview for the draft as it is now, after Back or a reload', async () => {
  startDraft(page.explorer, LESSON)
  await previewDraft(page.explorer)
  endPreview()
  changeDraft(page.explorer, { title: 'Renamed' })
  await page.go(-1)
  expect([openStepOf(page.state).lesson.title, shared().title]).toEqual(['Renamed', 'Renamed'])
  await page.reload()
  expect(lessonsSlice.of(page.state).library.size).toBe(1)
  endPreview()
  expect(draftOnShow(page.state).title).toBe('Renamed')
})

describe('a removal', () => {
  beforeEach(() => startDraft(page.explorer, LESSON))

  it('is no longer offered once another draft is open', () => {
    deleteStep(page.explorer, 0)
    page.browser.clock.advance(400)
    startDraft(page.explorer)
    expect(page.notices).toEqual([])
  })

  it('can be taken back once, and then so can the one before it', () => {
    deleteStep(page.explorer, 1)
    deleteStep(page.explorer, 0)
    expect(page.notices).toEqual(['Step 1 is deleted.'])
    page.bringBack()
    page.bringBack()
    expect([texts(), page.notices]).toEqual([['A', 'B', 'C'], []])
  })

  it.each([{ task: undefined }, { inTask: { size: undefined } }, { scene: 'v=1,0;0,1' }])(
    'from a step is taken back in that step, even once it is moved and rewritten (%#)',
    (change) => {
      discardFromStep(page.explorer, 0, change, 'It is removed.')
      expect(steps()[0]).not.toEqual(LESSON.steps[0])
      moveStep(page.explorer, 0, 1)
      changeStep(page.explorer, 1, { text: 'D' })
      closeEditor(page.explorer)
      page.bringBack()
      expect(steps()).toEqual([LESSON.steps[1], { ...LESSON.steps[0], text: 'D' }, LESSON.steps[2]])
    },
  )

  it('does not lose what has been written in its place', () => {
    discardFromStep(page.explorer, 0, { task: undefined }, 'It is removed.')
    changeStep(page.explorer, 0, { task: { ask: 'Newer.', size: 4 } })
    page.bringBack()
    expect(steps()[0].task).toEqual(TASK)
    page.bringBack()
    expect(steps()[0].task.ask).toBe('Newer.')
  })

  it.each([
    ['an earlier step', 0, ['B!', 'C'], 0],
    ['the step itself', 1, ['A', 'C'], undefined],
  ])('of %s in another tab sends no edit to the wrong step', async (_, deleted, expected, unfolded) => {
    showDraftStep(page.explorer, 1)
    const other = await openLessonPage('#tab=lessons', page.browser)
    deleteStep(other.explorer, deleted)
    changeStep(page.explorer, 1, { text: 'B!' })
    expect([texts(), unfoldedIndexOf(page.state)]).toEqual([expected, unfolded])
  })
})

it.each([
  ['mended', () => changeStep(page.explorer, 1, { inTask: { size: 3 } })],
  ['closed', () => closeEditor(page.explorer)],
])('names a faulty field by its label, until the draft is %s', async (_, action) => {
  startDraft(page.explorer, LESSON)
  changeStep(page.explorer, 1, { inTask: { size: 'x' } })
  await reportingLessonProblem(page.explorer, 'Not yet.', () => previewDraft(page.explorer))
  expect(page.notices).toEqual([expect.stringContaining('Step 2: The field “the number of vectors is” must be')])
  action()
  expect(page.notices).toEqual([])
})

it('names the flagged steps when a draft is shared', async () => {
  startDraft(page.explorer, LESSON)
  expect(shared().warning).toBeUndefined()
  changeStep(page.explorer, 0, { inTask: { cmAbove: 0.6 } })
  expect(shared().warning).toMatch(/^Step 1 needs attention/)
  changeStep(page.explorer, 2, { inTask: { cmAbove: 0.1 } })
  void reviewStep(page.explorer, steps()[2], 2)
  await idle(page.browser, 0)
  await idle(page.browser)
  expect(shared().warning).toMatch(/^Steps 1 and 3 need attention/)
})
