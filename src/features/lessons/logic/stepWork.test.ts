import { beforeEach, describe, expect, it } from 'vitest'
import { undo } from '../../../state/edits'
import { EXAMPLES } from '../../../testing/explorers'
import { setPage } from '../../../state/page'
import { openExample, returnToOwnScene } from '../../../state/scenes'
import { openTab, setView } from '../../../state/view'
import { idle } from '../../../testing/tabs'
import { openLessonPage } from '../testing/lessonPage'
import { leaveLesson } from './drafts'
import { forgetProgress, hiddenOwnChange, solutionAt, taskStatus } from './progress'
import { lessonsSlice, openStepOf, storeText } from './slice'
import { goToAdjacentStep, openLesson, showAnswer, startStepAgain } from './steps'

/** Its task is to move d₃, at first (−1, 1), until the set spans. Its answer is (−1, −1). */
const LINK = '#lesson=spanning&step=2'
const PLACE = { id: 'spanning', step: 1 }

let page
beforeEach(async () => {
  page = await openLessonPage(LINK)
})

const open = () => openStepOf(page.state)
const solution = () => solutionAt(lessonsSlice.of(page.state).progress, PLACE)
function turn(direction) {
  goToAdjacentStep(page.explorer, open(), direction)
  page.browser.clock.advance(400)
}
function showMe() {
  showAnswer(page.explorer, open(), open().step.task.answer)
  page.browser.clock.advance(400)
}

describe('unfinished work', () => {
  it.each([
    ['Next and Back', () => [1, -1].forEach(turn)],
    ['Back and Next', () => [-1, 1].forEach(turn)],
    [
      'leaving and reopening the lesson',
      async () => {
        const { lesson } = open()
        leaveLesson(page.explorer, PLACE)
        await openLesson(page.explorer, lesson, PLACE.id, PLACE.step, true)
      },
    ],
    [
      'opening an example and Undo',
      () => {
        openExample(page.explorer, EXAMPLES[1])
        undo(page.explorer)
        expect(open().place).toEqual(PLACE)
      },
    ],
    [
      'the browser’s Back',
      async () => {
        leaveLesson(page.explorer, PLACE)
        await page.go(-1)
      },
    ],
  ])('is there with its view and its undo steps after %s', async (_, goAndReturn) => {
    page.move(3, [-2, 1])
    page.move(3, [-3, 1])
    setView(page.explorer, { layers: ['heat'] })
    await goAndReturn()
    expect([page.vector(3), page.view.layers]).toEqual([[-3, 1], ['heat']])
    undo(page.explorer)
    expect(page.vector(3)).toEqual([-2, 1])
  })

  it('is there after a reload, even if it was done in another tab of the panel, and does not count as done', async () => {
    openTab(page.explorer, 'result')
    page.move(3, [-3, 1])
    await page.reload()
    expect([page.vector(3), solution()]).toEqual([[-3, 1], undefined])
    undo(page.explorer)
    expect(page.vector(3)).toEqual([-1, 1])
  })

  it('is offered, and not replaced, when a link shows the author’s scene', async () => {
    page.move(3, [-3, 1])
    await page.paste(LINK)
    await idle(page.browser)
    expect([page.vector(3), hiddenOwnChange(page.state, open())]).toEqual([[-1, 1], 'v=1,0;0,1;-3,1'])
    turn(1)
    turn(-1)
    expect(page.vector(3)).toEqual([-3, 1])
  })

  it('is one Undo behind the answer, even after a reload', async () => {
    page.move(3, [-3, 1])
    showMe()
    await page.reload()
    expect(page.vector(3)).toEqual([-1, -1])
    undo(page.explorer)
    expect(page.vector(3)).toEqual([-3, 1])
  })
})

it.each([
  ['an earlier release’s progress', undefined],
  ['damaged work', '{"own":5'],
])('shows the stored solution, given %s', async (_, work) => {
  storeText(page.explorer, 'progress', 'spanning:2', 'v=1,0;0,1;-2,-5')
  storeText(page.explorer, 'work', 'spanning:2', work)
  await page.reload()
  expect([page.vector(3), taskStatus(page.state, open())]).toEqual([[-2, -5], 'met'])
})

it.each([
  ['algorithm', 'v=1,0;1,2;-1,1;-3,-2', [-3, -2]],
  ['best', 'v=1,1,1;1,-1,-1;-1,1,-1;-1,-1,2', [-1, -1, 2]],
])('shows what was stored for step 1 of %s when that had no question, and asks it', async (id, own, last) => {
  storeText(page.explorer, 'progress', `${id}:1`, '')
  storeText(page.explorer, 'work', `${id}:1`, JSON.stringify({ own }))
  await page.paste(`#lesson=${id}&step=1`)
  await page.reload()
  expect([page.vector(4), taskStatus(page.state, open()), page.state.notices]).toEqual([last, 'met-before', []])
})

describe('a solution', () => {
  const MINE = 'v=1,0;0,1;-2,-5'
  beforeEach(() => page.move(3, [-2, -5]))

  it('is not replaced by "Show me", nor by what is made of the answer', async () => {
    page.move(3, [-3, 1])
    showMe()
    page.move(3, [-1, -2])
    await page.reload()
    expect([page.vector(3), solution(), hiddenOwnChange(page.state, open())]).toEqual([[-1, -2], MINE, MINE])
    startStepAgain(page.explorer, open())
    expect(solution()).toBe(MINE)
  })

  it('is hidden from a lecture, and is not replaced by the clicker’s answer', () => {
    turn(-1)
    setPage(page.explorer, { presenting: true })
    const shown = Array.from({ length: 4 }, () => {
      page.code.onStep(page.explorer, 1, 'PageDown')
      page.browser.clock.advance(400)
      return open().place.step === PLACE.step && page.vector(3)
    })
    // The first click shows the answer of the step before.
    expect(shown).toEqual([false, [-1, 1], [-1, -1], false])
    setPage(page.explorer, { presenting: false })
    turn(-1)
    expect([page.vector(3), solution()]).toEqual([[-2, -5], MINE])
  })

  it('is not replaced by a drag in a lecture, even once Present has ended', () => {
    turn(-1)
    setPage(page.explorer, { presenting: true })
    turn(1)
    page.move(3, [-1, -3])
    setPage(page.explorer, { presenting: false })
    page.move(3, [-1, -4])
    expect([solution(), hiddenOwnChange(page.state, open())]).toEqual([MINE, MINE])
  })

  it('is not replaced by the answer that Undo leads back to', () => {
    showMe()
    startStepAgain(page.explorer, open())
    undo(page.explorer)
    page.browser.clock.advance(400)
    expect([page.vector(3), solution()]).toEqual([[-1, -1], MINE])
  })

  it('no longer counts after starting again, and Undo brings it back with its view, even after a turn of the page', () => {
    setView(page.explorer, { layers: ['heat'] })
    startStepAgain(page.explorer, open())
    turn(1)
    turn(-1)
    expect([page.vector(3), page.view.layers, solution()]).toEqual([[-1, 1], ['span'], undefined])
    undo(page.explorer)
    page.browser.clock.advance(400)
    expect([page.vector(3), solution()]).toEqual([[-2, -5], `${MINE}&layers=heat`])
  })

  it('is still offered after starting again and a reload', async () => {
    startStepAgain(page.explorer, open())
    await page.reload()
    expect([page.vector(3), hiddenOwnChange(page.state, open())]).toEqual([[-1, 1], MINE])
  })

  it('is forgotten with the progress, and comes back with it', async () => {
    const { lesson } = open()
    const reopen = () => openLesson(page.explorer, lesson, PLACE.id, PLACE.step, true)
    returnToOwnScene(page.explorer)
    const bringBack = forgetProgress(page.explorer)
    await reopen()
    expect([page.vector(3), solution()]).toEqual([[-1, 1], undefined])
    bringBack()
    await reopen()
    expect([page.vector(3), solution()]).toEqual([[-2, -5], MINE])
  })
})
