import { afterEach, expect, it, vi } from 'vitest'
import { readLink } from '../document/codec/link'
import * as composing from '../drawing/model/compose/composePicture'
import * as trials from '../drawing/model/subject'
import {
  DEFAULT_VIEW,
  enter,
  noticesOf,
  setOfSize,
  settle,
  testBrowser,
  testExplorer,
  VIEW_FORMAT,
} from '../testing/explorers'
import { idle, openPage } from '../testing/tabs'
import { edit } from './edits'
import { watch } from './explorer'
import { wayOut } from './failures'
import { dismiss } from './notices'
import { currentSubject } from './picture'
import { savedView, showView } from './savedView'
import { borrowScene, showSet } from './scenes'
import { setView } from './view'

const SQUARE = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
]

function fail() {
  throw new Error('Broken')
}

/** Takes the errors that have been logged, which would otherwise fail the test. */
const takeErrors = (browser) => browser.errors.splice(0).map(({ message }) => message)

afterEach(() => vi.restoreAllMocks())

it('a listener that throws at every change stops no other, and is reported once', () => {
  const explorer = testExplorer()
  const later = vi.fn()
  explorer.subscribe(fail)
  watch(explorer, ({ set }) => [set], later)
  enter(explorer, SQUARE)
  expect(later).toHaveBeenCalledOnce()
  expect(explorer.getState().notices).toMatchObject([
    { text: expect.stringContaining('Broken'), action: { label: 'Reset the settings' } },
  ])
  expect(takeErrors(explorer.tab.browser)).toContain('Broken')
})

it('listeners that always throw neither set each other off, nor bring back a dismissed report', () => {
  const explorer = testExplorer()
  explorer.subscribe(fail)
  explorer.subscribe(() => JSON.parse(''))
  setView(explorer, { hovered: 1 })
  dismiss(explorer, explorer.getState().notices[0])
  expect([takeErrors(explorer.tab.browser).length, noticesOf(explorer)]).toEqual([2, []])
})

it('a picture that cannot be composed shows the bare vectors, and solving goes on until the way out mends it', () => {
  const explorer = testExplorer()
  const compose = composing.composePicture
  vi.spyOn(composing, 'composePicture').mockImplementation((subject) =>
    subject.layers.length > 0 ? fail() : compose(subject),
  )
  setView(explorer, { layers: ['probe'] })
  enter(explorer, SQUARE)
  expect(explorer.getState().result.solved.analysis.value).toBeCloseTo(Math.SQRT1_2, 12)
  expect(currentSubject(explorer).units.size).toBe(4)
  explorer.getState().notices[0].action.run()
  settle(explorer)
  const state = explorer.getState()
  expect([[...state.set.values], savedView(state), state.notices]).toEqual([SQUARE.flat(), DEFAULT_VIEW, []])
  expect(currentSubject(explorer).solution.value).toBeCloseTo(Math.SQRT1_2, 12)
  expect(takeErrors(explorer.tab.browser)).toContain('Broken')
})

it('the way out of a borrowed scene leads to the user’s own set and view', () => {
  const explorer = testExplorer()
  const { set, view } = readLink('v=1,2;3,4&layers=hull', VIEW_FORMAT)
  showSet(explorer, set, view)
  borrowScene(explorer, { words: { leave: 'Leave it' } }, () => {
    edit(explorer, setOfSize(9))
    showView(explorer, { layers: [] })
  })
  expect(wayOut(explorer).label).toBe('Leave it')
  wayOut(explorer).run()
  const state = explorer.getState()
  expect([state.set, savedView(state), state.borrowed]).toEqual([set, view, undefined])
})

it('resetting the view keeps the vectors for the next visit, and the old view for Back', async () => {
  const tab = await openPage(testBrowser(), '#v=1,0;0,1&tab=direct&objective=x%5E4')
  tab.addVectors()
  await idle(tab.browser)
  wayOut(tab.explorer).run()
  await idle(tab.browser)
  await tab.reload()
  expect([tab.set.size, tab.view]).toEqual([3, DEFAULT_VIEW])
  await tab.go(-1)
  expect([tab.set.size, tab.view.objective]).toEqual([3, 'x^4'])
})

it('a view that cannot be shown at the start is reported, and leaves the set open and its edits saved', async () => {
  vi.spyOn(trials, 'trialOn').mockImplementationOnce(fail)
  const tab = await openPage(testBrowser(), '#v=1,0;0,1&basis=1,2')
  expect([takeErrors(tab.browser), tab.notices]).toEqual([['Broken'], [expect.stringContaining('Broken')]])
  tab.addVectors()
  await idle(tab.browser)
  expect([await tab.recent(), tab.sizeInAddress]).toEqual([[3], 3])
})
