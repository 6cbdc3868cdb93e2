import * as file from '../../document/codec/file'
import { IDBObjectStore } from 'fake-indexeddb'
import { readFileSync } from 'node:fs'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { readDocument, writeDocument } from '../../document/codec/file'
import { restoreView } from '../../document/view'
import { openSet } from '../../state/scenes'
import { DEFAULT_VIEW, setOfSize, testBrowser, VIEW_FORMAT } from '../../testing/explorers'
import { idle, openPage, SavingTab, TOO_MANY_FOR_A_LINK } from '../../testing/tabs'
import { deleteRecent, listRecent } from '../recentWork'

let browser
beforeEach(() => {
  browser = testBrowser()
})
afterEach(() => vi.restoreAllMocks())

const FORMAT_1 = readFileSync(new URL('../../document/fixtures/format-1.json', import.meta.url), 'utf8')
const documentOf = (size) => writeDocument({ set: setOfSize(size), view: DEFAULT_VIEW })

function saveAsFirstRelease(slot, text, time) {
  browser.local.setItem(`cosine-measure:work:${slot}`, text)
  browser.local.setItem(`cosine-measure:time:${slot}`, String(time))
}

function refuse(owner, method, name, allowed = 0) {
  const original = owner[method]
  return vi.spyOn(owner, method).mockImplementation(function (...given) {
    if (allowed-- > 0) return original.apply(this, given)
    throw new DOMException('No', name)
  })
}

describe('what the first release left in local storage', () => {
  it('is moved whole and in order, and the newest opens', async () => {
    for (let size = 10; size < 39; size++) saveAsFirstRelease(`slot-${size}`, documentOf(size), size)
    saveAsFirstRelease('newest', FORMAT_1, 1000)
    browser.local.setItem('cosine-measure:theme', 'dark')
    const tab = await openPage(browser)
    const { set, storedView } = readDocument(FORMAT_1)
    const { view } = restoreView(storedView, VIEW_FORMAT)
    expect([tab.set, tab.view]).toEqual([set, view])
    expect(await tab.recent()).toEqual([4, ...Array.from({ length: 29 }, (_, i) => 38 - i)])
    expect(browser.local).toEqual({ 'cosine-measure:theme': 'dark' })
  })

  it('is neither lost nor doubled when the move is cut short', async () => {
    for (const size of [7, 8, 9]) saveAsFirstRelease(`slot-${size}`, documentOf(size), size)
    const left = { ...browser.local }
    const full = refuse(IDBObjectStore.prototype, 'put', 'QuotaExceededError', 3)
    const tab = await openPage(browser)
    expect([tab.set.size, await tab.recent()]).toEqual([9, [9, 8, 7]])
    full.mockRestore()
    await tab.reload()
    tab.addVectors()
    await idle(browser)
    // As if the page had gone between storing each and removing it.
    Object.assign(browser.local, left)
    expect([await (await tab.reload()).recent(), browser.local]).toEqual([expect.arrayContaining([10, 8, 7]), {}])
    expect((await tab.recent()).filter((size) => size < 9)).toEqual([8, 7])
  })

  it('is joined by what a tab of that release writes later, and that tab finds its own set', async () => {
    saveAsFirstRelease('old', documentOf(7), 1)
    const tab = await openPage(browser)
    tab.addVectors()
    await idle(browser)
    saveAsFirstRelease('old', documentOf(TOO_MANY_FOR_A_LINK), 2)
    expect(await tab.recent()).toEqual([8, 2000])
    const updated = new SavingTab(browser)
    updated.entries[0].state = { slot: 'old', saved: true }
    await deleteRecent(tab.explorer, (await listRecent(tab.explorer)).entries[0])
    openSet(tab.explorer, setOfSize(3))
    await idle(browser)
    expect((await updated.load()).set.size).toBe(2000)
  })

  it('stays as it is if its reader cannot be loaded, and hides no other work', async () => {
    const first = await openPage(browser)
    first.addVectors()
    await first.reload()
    saveAsFirstRelease('old', documentOf(7), 1)
    vi.spyOn(file, 'readDocument', 'get').mockImplementation(() => JSON.parse(''))
    const tab = await openPage(browser)
    expect([tab.set.size, await tab.recent()]).toEqual([6, [6, expect.stringContaining('could not be loaded')]])
    expect(browser.local['cosine-measure:work:old']).toBeDefined()
  })

  it('stays as it is if it is damaged, until it is deleted', async () => {
    const damaged = FORMAT_1.slice(0, 80)
    saveAsFirstRelease('sound', documentOf(7), 1)
    saveAsFirstRelease('damaged', damaged, 2)
    const tab = await openPage(browser)
    expect(tab.notices).toEqual([expect.stringMatching(/left as it is.*cut short/)])
    const { entries } = await listRecent(tab.explorer)
    expect(entries).toMatchObject([{ damage: { text: damaged } }, { outline: { size: 7 } }])
    expect(browser.local['cosine-measure:work:damaged']).toBe(damaged)
    const left = { ...browser.local }
    const bringBack = await deleteRecent(tab.explorer, entries[0])
    expect([await tab.recent(), browser.local]).toEqual([[7], {}])
    await bringBack()
    expect({ ...browser.local }).toEqual(left)
  })
})

describe('storage', () => {
  it('that is full says so once, keeps the edit through a reload, and catches up when there is room', async () => {
    const tab = await openPage(browser)
    openSet(tab.explorer, setOfSize(TOO_MANY_FOR_A_LINK))
    await idle(browser)
    const full = refuse(IDBObjectStore.prototype, 'put', 'QuotaExceededError')
    tab.addVectors()
    await idle(browser)
    expect(tab.notices).toEqual([expect.stringContaining('storage is full')])
    expect((await tab.reload()).set.size).toBe(2001)
    tab.addVectors()
    await idle(browser)
    full.mockRestore()
    expect(await tab.recent()).toContain(2002)
    expect(tab.notices).toEqual([])
  })

  it('that is blocked says so, and the address and Back still keep the work', async () => {
    refuse(browser.database, 'open', 'SecurityError')
    refuse(browser.local, 'setItem', 'SecurityError')
    const tab = await openPage(browser)
    expect(tab.notices).toEqual([])
    openSet(tab.explorer, setOfSize(TOO_MANY_FOR_A_LINK))
    openSet(tab.explorer, setOfSize(7))
    await idle(browser)
    expect(tab.notices).toEqual([expect.stringContaining('storage is blocked')])
    expect((await listRecent(tab.explorer)).problem).toContain('blocked')
    await tab.go(-1)
    expect(tab.set.size).toBe(2000)
    await tab.go(1)
    expect(await tab.close()).toBe(true)
    expect((await tab.load()).set.size).toBe(7)
  })

  it.each([
    ['is shown when it comes', () => {}, 7],
    ['does not replace what the user has begun', (tab) => tab.addVectors(), 6],
  ])('that is late gets a first screen and a message, and its work %s', async (_, meanwhile, size) => {
    saveAsFirstRelease('slot', documentOf(7), 1)
    await (await openPage(browser)).close()
    const holder = await new Promise((resolve) => (browser.database.open('cosine-measure').onsuccess = resolve))
    const store = holder.target.result.transaction('entries', 'readwrite').objectStore('entries')
    let frozen = true
    const hold = () => frozen && (store.count().onsuccess = hold)
    hold()

    const tab = new SavingTab(browser).startLoading()
    const shown = vi.fn()
    void tab.ready.then(shown)
    await idle(browser, 2000)
    expect(shown).not.toHaveBeenCalled()
    await idle(browser, 1000)
    expect([shown.mock.calls.length, tab.notices]).toEqual([1, [expect.stringContaining('not answering')]])
    meanwhile(tab)
    frozen = false
    await idle(browser)
    expect([tab.set.size, tab.notices]).toEqual([size, []])
    expect(await tab.recent()).toContain(7)
  })
})
