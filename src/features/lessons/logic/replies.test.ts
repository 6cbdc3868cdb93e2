import { beforeEach, describe, expect, it } from 'vitest'
import { isAnswerHidden, isShut } from '../../../state/hiddenAnswer'
import { endMove, startMove } from '../../../state/moves'
import { setPage } from '../../../state/page'
import { currentPicture, currentSubject } from '../../../state/picture'
import { enterPresent, revealAnswer } from '../../../state/reveal'
import { sharedScene } from '../../../state/savedView'
import { openTab, setView } from '../../../state/view'
import { currentFacts, filledIn } from '../format/placeholders'
import { rightNumberText } from '../format/questions'
import { openLessonPage } from '../testing/lessonPage'
import { LESSONS, VOCABULARY } from '../testing/vocabulary'
import { addToLibrary } from './library'
import { currentAttempt, isKeptBack, taskStatus } from './progress'
import { checkReply, storedReplyAt } from './replies'
import { openStepOf, replyTo } from './slice'
import { goToAdjacentStep, openLesson, showMe, showStep, startStepAgain } from './steps'

const SCENE = 'v=1,0;0,1;-1,-1'

let page
beforeEach(async () => {
  page = await openLessonPage('#tab=lessons')
})

const open = () => openStepOf(page.state)
const wait = () => page.browser.clock.advance(2000)
const standing = () => [taskStatus(page.state, open()), isAnswerHidden(page.state)]
const stored = () => storedReplyAt(page.state, open().place)
const filled = (text) => filledIn(VOCABULARY, text, currentFacts(page.explorer), (name) => isKeptBack(page.state, name))

async function begin(task, fields) {
  const step = { scene: SCENE, text: '', hide: true, task: task && { ask: '', ...task }, ...fields }
  const lesson = { title: 'Mine', steps: [step, { scene: SCENE, text: '' }] }
  await openLesson(page.explorer, lesson, addToLibrary(page.explorer, lesson))
  wait()
}

function reply(given) {
  checkReply(page.explorer, open(), open().step.task, given)
  return replyTo(page.state, open())
}

function click() {
  page.code.onStep(page.explorer, 1, 'PageDown')
  wait()
}

describe('a number', () => {
  it.each([
    [{ of: 'cm', within: 0.001 }, ['0.3827', '0,383', 'cos(3pi/8)', 'cos 67.5°', 'cm = 0.382', '√(2-√2)/2', '０.383']],
    [{ of: 'theta' }, ['67.5', '67.5°', 'θ ≈ 135/2']],
    [{ of: 'bases' }, ['3', '6/2']],
    [{ of: 'cost' }, ['20.49']],
    [{ is: 0.3, within: 0.1 }, ['0.4', '0.2']],
    [{ is: 1 / 3, within: 0 }, ['1/3', '1-2/3']],
  ])('%j is answered by %j', async (number, answers) => {
    for (const given of answers) {
      await begin({ number })
      expect(reply(given).outcome, given).toBe('right')
    }
  })

  it.each([
    ['cm', '-0.3827', /sign/],
    ['cm', '67.5', /That is the angle θ, but/],
    ['cm', '0.5', /best known measure/],
    ['cm', '3', /between −1 and 1/],
    ['cm', '0.38', /close, but a little too small/],
    ['cm', '0.9', /too large/],
    ['cm', 'cos(67.5)', /unless it has a degree sign/],
    ['theta', '3pi/8', /radians/],
    ['bases', '2', /^That is too small/],
  ])('for %s, the answer %s gets a line that helps', async (of, given, remark) => {
    await begin({ number: { of } })
    expect(reply(given)).toMatchObject({ outcome: 'wrong', remark: expect.stringMatching(remark) })
    expect(standing()).toEqual(['open', true])
  })

  it('that cannot be read counts as no try', async () => {
    await begin({ number: { of: 'cm' } })
    for (const given of ['', 'sqrt(', '1/0', 'cm', '{cm}']) expect(() => reply(given), given).toThrow(/\.$/)
    expect(stored()).toEqual({})
  })

  it('is checked against the scene as it is, and stays right through a later drag, a page turn and a reload', async () => {
    await begin({ number: { of: 'cm' } })
    page.move(3, [-1, 0])
    expect([reply('0.3827').outcome, reply('0').outcome]).toEqual(['wrong', 'right'])
    page.move(3, [-1, -2])
    for (const direction of [1, -1]) goToAdjacentStep(page.explorer, open(), direction)
    expect(standing()).toEqual(['met', false])
    await page.reload()
    expect(standing()).toEqual(['met', false])
    expect(stored()).toEqual({ given: '0', scene: 'v=1,0;0,1;-1,0', isRight: true, tries: 2 })
  })

  it('is not enough while a condition of its task fails', async () => {
    await begin({ number: { of: 'size' }, spans: false })
    expect(reply('3').outcome).toBe('wrong')
    page.move(3, [1, 1])
    expect([standing()[0], reply('3').outcome]).toEqual(['open', 'right'])
  })

  it('is kept out of the text until it is answered, as are the parts of the answer', async () => {
    await begin({ number: { of: 'subsets' } })
    const text = '{subsets} {cm} {theta} {kind} {cost} {size}'
    expect(filled(text)).toBe('? ? ? ? ? 3')
    reply('3')
    expect(filled(text)).toBe('3 0.3827 67.50° minimal positive basis 20.49 3')
  })
})

it('a wrong option gets its own feedback, and starting again hides the answer but keeps the record', async () => {
  await begin({ choice: { options: ['a', 'b', 'c'], right: 2, feedback: ['Not a.'] } })
  expect(() => reply('')).toThrow(/Choose one/)
  expect([reply('1').remark, reply('3').outcome, reply('2').outcome]).toEqual(['Not a.', 'wrong', 'right'])
  startStepAgain(page.explorer, open())
  expect(standing()).toEqual(['open', true])
  reply('1')
  expect(stored()).toMatchObject({ given: '2', tries: 3 })
})

describe('a guess', () => {
  function dragProbe(degrees) {
    startMove(page.explorer)
    setView(page.explorer, { probe: [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180), 0] })
    const during = standing()
    endMove(page.explorer)
    return during
  }

  it('has the probe, is measured to the nearest cosine vector, and counts once it is let go', async () => {
    await begin({ guessWithin: 5 })
    expect(page.view.layers).toEqual(['probe'])
    dragProbe(270)
    expect(reply('').remark).toBe('The guess was 22.5° off. It must be within 5°.')
    expect(dragProbe(160)).toEqual(['open', true])
    expect([...standing(), replyTo(page.state, open()).remark]).toEqual(['met', false, 'The guess was 2.5° off.'])
    expect(currentSubject(page.explorer).solution.u[0]).toBeLessThan(0)
    wait()
    expect(currentPicture(page.explorer).picture.caps.map(({ tone }) => tone)).toEqual(['worst'])
  })

  it('waits for the clicker in Present', async () => {
    await begin({ guessWithin: 5 })
    enterPresent(page.explorer)
    wait()
    dragProbe(160)
    expect(standing()).toEqual(['open', true])
    click()
    expect([...standing(), replyTo(page.state, open()).remark]).toEqual(['met', false, expect.stringContaining('2.5°')])
    expect(stored()).toEqual({ wasShown: true })
    page.code.onStep(page.explorer, -1, 'PageUp')
    expect(standing()).toEqual(['open', true])
  })
})

it.each([
  ['“Show me”', () => showMe(page.explorer, open(), open().step.task)],
  [
    'revealing it in another tab',
    () => {
      openTab(page.explorer, 'result')
      revealAnswer(page.explorer)
    },
  ],
])('an answer that was seen by %s is recorded as such', async (_, see) => {
  await begin({ number: { of: 'cm' } })
  see()
  expect([stored(), isAnswerHidden(page.state)]).toEqual([{ wasShown: true }, false])
})

it('a tool that waits for the answer keeps its own tab shut too', async () => {
  await begin({ number: { of: 'bases' }, toolAfter: true }, { hide: undefined, tool: 'bases' })
  const shutTabs = () => page.state.registry.features.filter((each) => isShut(page.state, each)).map(({ name }) => name)
  expect(shutTabs()).toEqual(['algorithm'])
  reply('3')
  expect(shutTabs()).toEqual([])
})

describe('a step that hides the answer', () => {
  it.each([{ hide: true }, { hide: undefined, scene: `${SCENE}&hide=1` }])(
    'by %j does so in every tab and in the link to its set, until its task is done',
    async (fields) => {
      await begin({ spans: false }, fields)
      openTab(page.explorer, 'result')
      expect([isAnswerHidden(page.state), sharedScene(page.state).view.answerHidden]).toEqual([true, true])
      openTab(page.explorer, 'lessons')
      page.move(3, [1, 1])
      expect(standing()).toEqual(['met', false])
    },
  )

  it('has its own basis again in Present, which keeps the open tab', async () => {
    await begin(undefined, { scene: `${SCENE}&basis=1,2` })
    revealAnswer(page.explorer)
    openTab(page.explorer, 'result')
    enterPresent(page.explorer)
    expect([page.state.view.tab, page.state.view.basis, isAnswerHidden(page.state)]).toEqual(['result', [1, 2], true])
  })

  it('keeps just the layer that its task needs', async () => {
    await begin({ capsCover: true }, { scene: `${SCENE}&layers=caps,heat,voronoi` })
    expect(currentSubject(page.explorer).layers.map(({ layer }) => layer.name)).toEqual(['caps'])
  })

  it('is revealed by one click of a clicker, and left by the next', async () => {
    await begin(undefined)
    enterPresent(page.explorer)
    click()
    expect([open().place.step, isAnswerHidden(page.state)]).toEqual([0, false])
    click()
    expect(open().place.step).toBe(1)
  })

  it.each([{ hide: true }, { hide: undefined, withhold: true }])('by %j starts afresh in Present', async (fields) => {
    await begin({ runFinished: true, answer: 'line=6' }, fields)
    expect(isAnswerHidden(page.state)).toBe(fields.hide === true)
    for (let rehearsal = 0; rehearsal < 2; rehearsal++) {
      showMe(page.explorer, open(), open().step.task)
      wait()
      expect(standing()).toEqual(['met', false])
      enterPresent(page.explorer)
      wait()
      expect([...standing(), filled('{cm} {kind}')]).toEqual(['open', true, '? ?'])
      setPage(page.explorer, { presenting: false })
    }
  })
})

it('accepts the number that “Show me” gives, in every built-in lesson', () => {
  const answers = LESSONS.flatMap((lesson) =>
    lesson.steps.flatMap(({ task }, step) => {
      if (!task?.number) return []
      showStep(page.explorer, lesson, { id: lesson.id, step })
      wait()
      const given = rightNumberText(VOCABULARY, task.number, currentAttempt(page.state))
      expect(reply(given).outcome).toBe('right')
      return `${lesson.id} ${given}`
    }),
  )
  expect(answers).toEqual([
    'measure 0.3827',
    'gram 0.3015',
    'bases 4',
    'bases 8',
    'algorithm −0.5774',
    'abridged 0.5',
    'shortcut 6',
    'best 70.53°',
  ])
})
