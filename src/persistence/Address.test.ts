import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { writeDocument } from '../document/codec/file'
import { splitKeys } from '../document/codec/link'
import { undo } from '../state/edits'
import { openExample, openSet } from '../state/scenes'
import { setView } from '../state/view'
import { EXAMPLES, DEFAULT_VIEW, loadFeature, setOfSize, testBrowser } from '../testing/explorers'
import { idle, openPage, SavingTab, TOO_MANY_FOR_A_LINK } from '../testing/tabs'
import { listSavedWork } from './storage/savedWork'

let browser
beforeEach(() => {
  browser = testBrowser()
})
afterEach(() => vi.restoreAllMocks())

const TRIANGLE = EXAMPLES.find(({ title }) => title.includes('Triangle'))
/** The id of the lesson on show. */
const placeOf = (tab) => tab.explorer.getState().borrowed?.content.place.id

it('makes a history entry for each opening and none for an edit, and finds each again as it was left', async () => {
  const tab = await openPage(browser)
  tab.addVectors(2)
  openExample(tab.explorer, TRIANGLE)
  tab.addVectors()
  setView(tab.explorer, { layers: ['heat'] })
  openSet(tab.explorer, setOfSize(TOO_MANY_FOR_A_LINK), DEFAULT_VIEW)
  tab.addVectors()
  await tab.openLesson('spanning')
  await tab.openRecent(7)
  expect([tab.entries.length, tab.sizeInAddress]).toEqual([5, 7])

  for (const afterReload of [false, true]) {
    if (afterReload) await tab.reload()
    const seen = []
    for (const steps of [-1, -1, -1, -1, 1, 1, 1, 1]) {
      await tab.go(steps)
      seen.push(placeOf(tab) ?? tab.set.size + tab.view.layers.join())
    }
    expect(seen).toEqual(['spanning', '2001', '4heat', '7', '4heat', '2001', 'spanning', '7'])
  }
  expect([tab.entries.length, tab.notices]).toEqual([5, []])
  expect((await tab.recent()).toSorted((a, b) => a - b)).toEqual([4, 7, 2001])
})

it('undoes, after Back, the edits of the set on show and not those of the one just left', async () => {
  const tab = await openPage(browser)
  tab.addVectors(2)
  openSet(tab.explorer, setOfSize(20))
  tab.addVectors()
  await tab.go(-1)
  undo(tab.explorer)
  expect(tab.set.size).toBe(5)
  tab.addVectors()
  expect((await tab.recent()).toSorted()).toEqual([21, 6])
  await tab.go(1)
  undo(tab.explorer)
  expect(tab.set.size).toBe(20)
})

it('keeps an edit made just before Back, and does not write it over the entry that Back leads to', async () => {
  const tab = await openPage(browser, '#v=1,0;0,1')
  openExample(tab.explorer, TRIANGLE)
  tab.addVectors()
  await tab.go(-1)
  await idle(browser)
  expect([tab.set.size, tab.sizeInAddress]).toEqual([2, 2])
  await tab.reload()
  await tab.go(1)
  expect([tab.set.size, tab.sizeInAddress]).toEqual([4, 4])
})

it('finds a lesson’s scene as it was edited, unless its link is pasted anew', async () => {
  const tab = await openPage(browser, '#lesson=spanning&step=2')
  const { size } = tab.set
  tab.addVectors()
  openExample(tab.explorer, TRIANGLE)
  await tab.go(-1)
  expect([placeOf(tab), tab.set.size]).toEqual(['spanning', size + 1])
  await tab.paste('#lesson=spanning&step=2')
  expect(tab.set.size).toBe(size)
})

it('goes back to the untouched first screen, even after a reload', async () => {
  const tab = await openPage(browser)
  expect(tab.hash).toBe('')
  openSet(tab.explorer, setOfSize(9))
  await tab.reload()
  await tab.go(-1)
  expect(tab.set.size).toBe(5)
})

it('follows an edit, but not while a drag lasts', async () => {
  const tab = await openPage(browser, '#v=1,0;0,1')
  setView(tab.explorer, { moving: true })
  tab.addVectors()
  await idle(browser)
  expect([tab.sizeInAddress, (await listSavedWork(tab.explorer)).entries]).toEqual([2, []])
  setView(tab.explorer, { moving: false })
  await idle(browser)
  expect([tab.sizeInAddress, tab.entries.length]).toEqual([3, 1])
})

it('leaves a link that is longer than its own as it came, until the set is edited', async () => {
  const hash = `#v=${Array.from({ length: 5000 }, (_, i) => `${i},1234`).join(';')}`
  const tab = await openPage(browser, hash)
  setView(tab.explorer, { layers: ['heat'] })
  await idle(browser)
  expect(tab.hash).toBe(hash)
  tab.addVectors()
  await idle(browser)
  expect(tab.hash).toBe('')
  expect((await tab.reload()).set.size).toBe(5001)
})

it('prefers what a one-file page carries to the latest work, but not to the tab’s own', async () => {
  const other = await openPage(browser)
  other.addVectors()
  await other.close()
  const document = writeDocument({ set: setOfSize(TOO_MANY_FOR_A_LINK), view: DEFAULT_VIEW })
  const page = await Object.assign(new SavingTab(browser), { carried: { document } }).load()
  expect((await page.reload()).set.size).toBe(2000)
  page.addVectors()
  expect((await page.reload()).set.size).toBe(2001)
  expect(placeOf(await Object.assign(new SavingTab(browser), { carried: { link: 'lesson=bases' } }).load())).toBe(
    'bases',
  )
})

it('drops what it said of a damaged link once something else is opened', async () => {
  const tab = await openPage(browser, '#v=1,0;0')
  expect(tab.notices).toHaveLength(1)
  openExample(tab.explorer, TRIANGLE)
  expect(tab.notices).toEqual([])
})

it('puts a lesson’s step in the address at once, however soon it follows the last change', async () => {
  const tab = await openPage(browser)
  await tab.openLesson('spanning')
  const code = await loadFeature(tab.explorer, 'lessons')
  await code.openLink(tab.explorer, splitKeys('lesson=spanning&step=3'))
  await Promise.resolve()
  expect(tab.hash).toContain('step=3')
})
