import { beforeEach, expect, it } from 'vitest'
import { openSet } from '../state/scenes'
import { setOfSize, testBrowser } from '../testing/explorers'
import { idle, openPage } from '../testing/tabs'
import { deleteRecent, listRecent, withDeleted } from './recentWork'

let browser
let tab
beforeEach(async () => {
  browser = testBrowser()
  tab = await openPage(browser)
  for (const size of [7, 8, 9]) {
    openSet(tab.explorer, setOfSize(size))
    await idle(browser)
  }
})

const linesOf = async ({ explorer }) => withDeleted(explorer, (await listRecent(explorer)).entries)
const summaryOf = (lines) => lines.map(({ outline, bringBack }) => (bringBack ? 'deleted' : outline.size))

it('keeps every deleted set in its place, and brings each back there in any order', async () => {
  for (const line of await linesOf(tab)) await deleteRecent(tab.explorer, line)
  expect(await tab.recent()).toEqual([])
  await (await linesOf(tab))[2].bringBack()
  expect(summaryOf(await linesOf(tab))).toEqual(['deleted', 'deleted', 7])
  await (await linesOf(tab))[0].bringBack()
  await (await linesOf(tab))[1].bringBack()
  expect(summaryOf(await linesOf(tab))).toEqual([9, 8, 7])
  expect(await (await tab.reload()).recent()).toEqual([9, 8, 7])
})

it('lists a deleted set once when an edit has saved it again', async () => {
  await deleteRecent(tab.explorer, (await linesOf(tab))[0])
  tab.addVectors()
  expect(summaryOf(await linesOf(tab))).toEqual([10, 8, 7])
})

it('does not bring a set back over what its own tab has saved since', async () => {
  const other = await openPage(browser, '#v=1,0')
  const bringBack = await deleteRecent(other.explorer, (await linesOf(other))[0])
  tab.addVectors()
  await idle(browser)
  await bringBack()
  expect(await other.recent()).toEqual([10, 8, 7])
})
