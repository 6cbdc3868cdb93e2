import { beforeEach, describe, expect, it } from 'vitest'
import { splitKeys } from '../../../document/codec/link'
import { withAdded, withDimension, withoutVector, withSwitch, withVectors } from '../../../document/setEdits'
import { normaliseAll } from '../../../document/setTools'
import { vectorAt } from '../../../document/vectorSet'
import { edit } from '../../../state/edits'
import { runningCode } from '../../../state/registry'
import { returnToOwnScene } from '../../../state/scenes'
import { explorerWithFeature, FEATURES, loadFeature, settle, testExplorer } from '../../../testing/explorers'
import { idle } from '../../../testing/tabs'
import { LESSON_FILES } from '../builtIn'
import { writeLesson } from '../format/lesson'
import { readLesson } from '../format/readLesson'
import { LESSONS, VOCABULARY } from '../testing/vocabulary'
import { editDraft } from './drafts'
import { addToLibrary, builtInLessons } from './library'
import { solutionAt } from './progress'
import { reviewStep } from './review'
import { storeText, reloadCollection } from './slice'
import { canShow, openLinkedStep, showStep } from './steps'

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('lessons')
})

const SCENE = 'v=1,0;0,2;-1,-1'
const PLACE = { id: 'mine', step: 0 }
const open = (step, asSolved) =>
  showStep(explorer, { title: 'Mine', steps: [{ scene: SCENE, text: '', ...step }] }, PLACE, asSolved)
const moved = (row) => withVectors(explorer.getState().set, [[row, { values: [3, 4] }]])

describe('a locked vector', () => {
  it.each([
    ['a move', () => moved(1)],
    ['its switch', () => withSwitch(explorer.getState().set, 1, 'off')],
    ['deleting it', () => withoutVector(explorer.getState().set, 1)],
    ['deleting one before it', () => withoutVector(explorer.getState().set, 0)],
    ['another dimension', () => withDimension(explorer.getState().set, 3)],
    ['a tool', () => normaliseAll(explorer.getState().set)],
  ])('is not changed by %s, and the user is told', (_, change) => {
    open({ locked: [2] })
    const before = explorer.getState().set
    edit(explorer, change())
    expect(explorer.getState().set).toBe(before)
    expect(explorer.getState().notices[0].text).toMatch(/locked|stays in 2/)
  })

  it('leaves the others free, is pinned for the search, and is released with the lesson', () => {
    open({ locked: [2] })
    edit(explorer, moved(0))
    edit(explorer, withAdded(explorer.getState().set, [{ values: [1, 1] }]))
    expect([
      vectorAt(explorer.getState().set, 0),
      explorer.getState().set.size,
      explorer.getState().set.notes.get(1).pinned,
    ]).toEqual([[3, 4], 4, true])
    open({ locked: 'all' })
    edit(explorer, withAdded(explorer.getState().set, [{ values: [1, 1] }]))
    expect(explorer.getState().set.size).toBe(3)
    returnToOwnScene(explorer)
    edit(explorer, withoutVector(explorer.getState().set, 1))
    expect(explorer.getState().set.size).toBe(4)
  })
})

it('a solution comes back on a return to its step, and a link still opens the author’s scene', async () => {
  const step = { task: { ask: '', cmBelow: 0 } }
  open(step)
  settle(explorer)
  expect(solutionAt(reloadCollection(explorer, 'progress'), PLACE)).toBeUndefined()
  edit(explorer, moved(0))
  settle(explorer)
  storeText(explorer, 'library', PLACE.id, writeLesson({ title: 'Mine', steps: [{ scene: SCENE, text: '', ...step }] }))
  await openLinkedStep(explorer, splitKeys(`lesson=${PLACE.id}`))
  expect(vectorAt(explorer.getState().set, 0)).toEqual([1, 0])
  open(step, true)
  expect(vectorAt(explorer.getState().set, 0)).toEqual([3, 4])
})

it('does not take the scene of the step before for a solution of the next', () => {
  const steps = [
    { scene: 'v=1,0;0,1', text: '' },
    { scene: SCENE, text: '', task: { ask: '', cmBelow: 0 } },
  ]
  for (const step of [0, 1]) {
    showStep(explorer, { title: 'Mine', steps }, { id: 'mine', step })
    settle(explorer)
  }
  expect([...reloadCollection(explorer, 'progress').keys()]).toEqual(['mine:1'])
})

it.each([
  [{}, []],
  [{ tool: 'direct' }, ['direct']],
  [{ task: { ask: '', runFinished: true } }, ['algorithm']],
  [{ text: 'It has {bases} bases, after {polls} polls.' }, ['algorithm']],
])('runs just the features that a step needs, with no panel on the page (%#)', (step, names) => {
  open(step)
  const { code } = explorer.getState().registry
  expect(runningCode(explorer.getState())).toEqual(['lessons', ...names].map((name) => code[name]))
})

it('leaves out the built-in lessons that need a missing feature, and offers the others', async () => {
  const without = testExplorer(FEATURES.filter(({ name }) => name !== 'direct'))
  await loadFeature(without, 'lessons')
  const ids = (lessons) => lessons.map(({ id }) => id)
  expect(ids(LESSONS)).toEqual(ids(LESSON_FILES))
  expect(ids(builtInLessons(without.getState()))).toEqual(ids(LESSONS).filter((id) => id !== 'matters'))
})

it('opens a damaged draft without a failure outside its editor', () => {
  storeText(explorer, 'library', 'draft-1', '{"title":"Mine","steps":[{"text":"It has no scene."}]}')
  expect(() => editDraft(explorer, 'draft-1')).toThrow(TypeError)
  expect(runningCode(explorer.getState())).toHaveLength(1)
})

it('gives a lesson the id that earlier releases did, since stored progress is under that id', () => {
  const flags = { turns: true, stalls: true, runFinished: true, capsCover: true, spans: true }
  const numbers = { failsFirst: 2, valueBelow: 1, probeBelow: 0.5, dimension: 2, size: 3, cmBelow: 0.9, cmAbove: 0.1 }
  const task = { ...flags, ...numbers, basis: [1, 2], kind: 'spanning', ask: 'Go.' }
  const file = writeLesson({ title: 'Mine', steps: [{ text: '', scene: SCENE, task }] })
  expect(addToLibrary(explorer, readLesson(VOCABULARY, file))).toBe('gy3lh9-9c')
})

describe('the review of a step', () => {
  async function review(step) {
    const problems = reviewStep(explorer, { scene: SCENE, text: '', ...step }, 0)
    // The scene, its locked vectors and its answer are solved one after the other.
    await idle(explorer.tab.browser, 0)
    await idle(explorer.tab.browser, 10)
    await idle(explorer.tab.browser, 10)
    await idle(explorer.tab.browser, 10)
    return problems
  }

  it('finds that each built-in task is open at first and is met by its answer', async () => {
    for (const step of LESSONS.flatMap(({ steps }) => steps)) {
      expect(await review(step), step.text).toEqual([])
      expect(!step.task || canShow(step.task), step.text).toBeTruthy()
    }
  })

  const EVEN = 'v=1,0;-1,sqrt(3);-1,-sqrt(3)'
  it.each([
    [{ task: { ask: 'Go.', cmAbove: 0.5, answer: EVEN } }, /fails “the cosine measure is above 0.5”.*0\.5000/],
    [{ task: { ask: 'Go.', cmAbove: 0.45, answer: EVEN, locked: [2] } }, /breaks a lock. Vector 2/],
    [{ task: { ask: 'Go.', cmAbove: 0.1 } }, /meets the task before/],
    [{ task: { ask: 'Go.', capsCover: true } }, /needs the caps layer/],
    [{ task: { ask: 'Go.', cmAbove: 'x' } }, /^The field “the cosine measure is above” must be a number/],
    [{ task: { ask: ' ', cmAbove: 0.45 } }, /does not say what to do/],
    [{ text: 'It measures 0.3827.' }, /becomes false/],
    [
      { task: { ask: 'Go.', cmAbove: 0.6, size: 3, spans: true } },
      /cannot be met\. No set meets “[^”]*0.6” and “[^”]* 3” together.* at most 0\.5000/,
    ],
    [
      { task: { ask: 'Go.', kind: 'minimal-basis', size: 5 } },
      /cannot be met in 2 dimensions.* that kind has 3 vectors/,
    ],
    [{ task: { ask: 'Go.', dimension: 3 }, keepDimension: true }, /with this step’s locks/],
    [{ task: { ask: 'Go.', size: 1 }, locked: [1, 2] }, /with this step’s locks/],
    [{ task: { ask: 'Go.', cmBelow: -0.8 }, locked: [1, 2] }, /with this step’s locks/],
    [{ task: { ask: 'Go.', cmAbove: 0.45 }, locked: 'all' }, /with this step’s locks/],
    [{ task: { ask: 'Go.', spans: false }, locked: [1, 2, 3] }, /with this step’s locks/],
    [{ scene: 'v=1,0;0,1;-1,0', task: { ask: 'Go.', basis: [1, 3] }, locked: 'all' }, /\{1,3\} are not a basis/],
    [{ task: { ask: 'Go.', number: { of: 'cm' } } }, /shows the answer to this question/],
    [{ task: { ask: 'Go.', number: { of: 'gamma' } } }, /no value in this scene/],
    [{ task: { ask: 'Go.', choice: { options: ['a', ' '], right: 1 } } }, /Option 2 is blank/],
    [{ task: { ask: 'Go.', choice: { options: ['a', 'a'], right: 1 } } }, /the same/],
    [{ hide: true, task: { ask: 'Go.', number: { is: 1 }, hint: '{theta}' } }, /\{theta\} reads “\?”/],
    [{ hide: true, task: { ask: 'Go.', guessWithin: 90 } }, /starts near enough/],
    [{ hide: true, scene: 'v=1,0,0,0', task: { ask: 'Go.', guessWithin: 5 } }, /no probe to guess with in 4/],
    [{ hide: true, locked: 'all', text: 'It measures 0.3827.' }, /gives the hidden answer away/],
    [{ text: '{polls}' }, /\{polls\} will show only “…”.*Direct search tool/],
    [{ text: '{gamma}' }, /no chosen basis/],
    [{ text: '{best}', scene: 'v=1,0;0,1' }, /no best value is known for 2 vectors/],
    [{ text: '{probeCosine}', scene: 'v=1,0,0,0' }, /no probe in 4/],
  ])('points out a fault (%#)', async (step, problem) => {
    expect(await review(step)).toEqual([expect.stringMatching(problem)])
  })

  it.each([
    { task: { ask: 'Go.', kind: 'minimal-basis', size: 5, dimension: 4 } },
    { task: { ask: 'Go.', cmAbove: 0.45 }, locked: [1, 2, 3] },
    { text: '{polls} {cost} {bases}', tool: 'direct' },
    { text: '{gamma}', tool: 'bases' },
    { text: '{gamma}', scene: `${SCENE}&basis=1,2` },
    { scene: 'v=1,0;0,1', task: { ask: 'Go.', spans: true, praise: '{best}' } },
  ])('finds no fault in %j', async (step) => expect(await review(step)).toEqual([]))
})
