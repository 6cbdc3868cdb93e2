import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { withVectors } from '../document/setEdits'
import { edit, undo } from '../state/edits'
import { openExample, openSet } from '../state/scenes'
import { setView } from '../state/view'
import { EXAMPLES, setOfSize, testBrowser } from '../testing/explorers'
import { idle, openPage, TOO_MANY_FOR_A_LINK } from '../testing/tabs'
import { deleteRecent, listRecent } from './recentWork'
import { renameEntry } from './storage/savedWork'

let browser
beforeEach(() => {
  browser = testBrowser()
})
afterEach(() => vi.restoreAllMocks())

const TRIANGLE = EXAMPLES.find(({ title }) => title.includes('Triangle'))

async function tabWithOwnWork() {
  const tab = await openPage(browser)
  tab.addVectors(2)
  await idle(browser)
  return tab
}

describe('an edited set', () => {
  it('stays in Recent work however it is replaced, even straight after the edit', async () => {
    const tab = await openPage(browser)
    const replacements = [
      () => openExample(tab.explorer, TRIANGLE),
      () => openSet(tab.explorer, setOfSize(4)),
      () => tab.paste('#v=1,0;0,1'),
      () => edit(tab.explorer, setOfSize(4)),
      async () => {
        await tab.openLesson('spanning')
        openSet(tab.explorer, tab.set, tab.view)
      },
      () => openExample(tab.explorer, TRIANGLE),
    ]
    for (const [index, replace] of replacements.entries()) {
      tab.addVectors(10 + index - tab.set.size)
      await replace()
    }
    await idle(browser)
    await tab.reload()
    expect((await tab.recent()).toSorted()).toEqual([10, 11, 12, 13, 14, 15])
    expect(tab.set.size).toBe(3)
  })

  it('is edited in its own entry again after an undo across an opening', async () => {
    const tab = await tabWithOwnWork()
    openSet(tab.explorer, setOfSize(20))
    undo(tab.explorer)
    tab.addVectors()
    await idle(browser)
    expect(await tab.recent()).toEqual([8, 20])
  })

  it('is not pushed out by forty others, and goes only when it is deleted', async () => {
    const tab = await tabWithOwnWork()
    for (let size = 10; size < 50; size++) openSet(tab.explorer, setOfSize(size))
    expect(await tab.recent()).toHaveLength(41)
    const { entries } = await listRecent(tab.explorer)
    for (const entry of entries) if (entry.outline.size > 7) await deleteRecent(tab.explorer, entry)
    setView(tab.explorer, { layers: ['heat'] })
    await idle(browser)
    expect(await tab.recent()).toEqual([7])
    tab.addVectors()
    expect(await tab.recent()).toEqual([50, 7])
  })

  it('comes back with its name after a deletion by mistake, whether or not it is on show', async () => {
    const tab = await openPage(browser)
    openSet(tab.explorer, setOfSize(8), {}, 'Earlier')
    await tab.reload()
    openSet(tab.explorer, setOfSize(9), {}, 'On show')
    await tab.reload()
    const undoers = []
    for (const entry of (await listRecent(tab.explorer)).entries) undoers.push(await deleteRecent(tab.explorer, entry))
    expect(await tab.recent()).toEqual([])
    for (const bringBack of undoers) await bringBack()
    tab.addVectors()
    expect((await listRecent(tab.explorer)).entries).toMatchObject([
      { name: 'On show', outline: { size: 10 } },
      { name: 'Earlier', outline: { size: 8 } },
    ])
  })

  it('keeps its name and view, and makes no copy when a later visit goes on with it', async () => {
    const first = await tabWithOwnWork()
    await renameEntry(first.explorer, (await listRecent(first.explorer)).entries[0].id, 'Week 3')
    setView(first.explorer, { layers: ['hull'] })
    await first.close()
    const next = await openPage(browser)
    expect(next.view.layers).toEqual(['hull'])
    next.addVectors()
    await next.reload()
    next.addVectors()
    expect((await listRecent(next.explorer)).entries).toMatchObject([{ name: 'Week 3', outline: { size: 9 } }])
  })
})

it('saves neither an untouched example or link, nor a lesson’s scene, nor an embedded frame', async () => {
  const tab = await openPage(browser, '#v=1,0;0,1')
  openExample(tab.explorer, TRIANGLE)
  setView(tab.explorer, { layers: ['heat'] })
  await tab.openLesson('spanning')
  tab.addVectors()
  await tab.paste('#v=1,0;0,1&embed=1')
  tab.addVectors()
  await idle(browser)
  expect(await tab.recent()).toEqual([])
})

describe('another tab', () => {
  it.each([7, TOO_MANY_FOR_A_LINK])('duplicated and reloaded, edits a copy of a set of %i', async (size) => {
    const original = await openPage(browser)
    openSet(original.explorer, setOfSize(size), {}, 'Mine')
    await idle(browser)
    const copy = await original.duplicate().load()
    await copy.reload()
    copy.addVectors()
    await idle(browser)
    expect((await listRecent(copy.explorer)).entries).toMatchObject([
      { name: 'Mine (copy)', outline: { size: size + 1 } },
      { name: 'Mine', outline: { size } },
    ])
    expect((await copy.reload()).set.size).toBe(size + 1)
    expect((await original.reload()).set.size).toBe(size)
  })

  it('reloads its own set after the original has moved on', async () => {
    const original = await tabWithOwnWork()
    const copy = original.duplicate()
    original.addVectors()
    await idle(browser)
    expect((await copy.load()).set.size).toBe(7)
  })

  it('edits a copy of work that is still open, and of any work where there are no locks', async () => {
    const first = await tabWithOwnWork()
    const second = await openPage(browser)
    second.addVectors()
    await second.close()
    await first.close()
    const third = await openPage(browser, '#v=1,0')
    third.hasLocks = false
    await third.openRecent(7)
    third.addVectors(2)
    await idle(browser)
    expect((await third.recent()).toSorted()).toEqual([7, 8, 9])
  })
})

describe('a tab that closes before the database has answered', () => {
  it('keeps an edit of 100,000 vectors in a small journal', async () => {
    const tab = await openPage(browser)
    openSet(tab.explorer, setOfSize(100_000))
    await idle(browser)
    setView(tab.explorer, { moving: true })
    edit(tab.explorer, withVectors(tab.set, [[500, { values: [1 / 3, 0, 0], typed: ['1/3'] }]]))
    const { values, notes } = tab.set
    expect(await tab.close()).toBe(false)
    expect(JSON.stringify(browser.local).length).toBeLessThan(1000)
    const next = await openPage(browser)
    expect(Buffer.from(next.set.values.buffer).equals(Buffer.from(values.buffer))).toBe(true)
    expect(next.set.notes.get(500).typed[0]).toBe(notes.get(500).typed[0])
    expect(browser.local).toEqual({})
  })

  it('keeps a typed edit even if the page is given no warning', async () => {
    const tab = await openPage(browser)
    openSet(tab.explorer, setOfSize(TOO_MANY_FOR_A_LINK))
    await idle(browser)
    tab.addVectors()
    await tab.close({ isWarned: false })
    expect((await openPage(browser)).set.size).toBe(2001)
  })

  it('keeps a whole import, and asks to stay if it cannot', async () => {
    const tab = await openPage(browser)
    openSet(tab.explorer, setOfSize(TOO_MANY_FOR_A_LINK))
    expect((await tab.reload()).set.size).toBe(TOO_MANY_FOR_A_LINK)
    const huge = setOfSize(200_000)
    openSet(tab.explorer, huge)
    expect(await tab.close()).toBe(true)
    expect((await tab.load()).notices).toEqual([expect.stringContaining('not the one shown')])
  })
})
