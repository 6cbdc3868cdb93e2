import { forceCloseDatabase, IDBDatabase } from 'fake-indexeddb'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { openSet } from '../../state/scenes'
import { setOfSize, testBrowser } from '../../testing/explorers'
import { idle, openPage, TOO_MANY_FOR_A_LINK } from '../../testing/tabs'
import { deleteRecent, listRecent, openRecent } from '../recentWork'
import { transact } from './database'
import { readEntry, renameEntry, takeOwnership } from './savedWork'

let browser
beforeEach(() => {
  browser = testBrowser()
})
afterEach(() => vi.restoreAllMocks())

const lost = () => new DOMException('Connection to Indexed Database server lost.', 'UnknownError')
const { transaction: begin } = IDBDatabase.prototype

/** The ways in which a transaction fails on a connection that the browser has dropped. */
const FAILURES = {
  'is aborted': (transaction) => queueMicrotask(() => transaction.abort()),
  'cannot begin': () => {
    throw new DOMException('The database connection is closing.', 'InvalidStateError')
  },
  'has its requests refused': (transaction) => {
    transaction.objectStore = () => {
      throw lost()
    }
  },
  'is stored, but reported as aborted': (transaction) => {
    const listen = transaction.addEventListener.bind(transaction)
    transaction.addEventListener = (type, listener) =>
      type !== 'complete' && listen(type === 'abort' ? 'complete' : type, listener)
  },
}

/** Makes every transaction fail on the next `count` connections that are used. */
function dropConnections(count, fail = FAILURES['is aborted']) {
  const dropped = new Set()
  return vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (stores, mode) {
    const transaction = begin.call(this, stores, mode)
    if (mode === 'versionchange') return transaction
    if (dropped.size < count) dropped.add(this)
    if (dropped.has(this)) fail(transaction)
    return transaction
  })
}

async function tabWithSet(size) {
  const tab = await openPage(browser)
  openSet(tab.explorer, setOfSize(size))
  await idle(browser)
  return tab
}

const newestId = async (tab) => (await listRecent(tab.explorer)).entries[0].id

describe.each(Object.entries(FAILURES))('when a transaction %s', (_, fail) => {
  it('an edit is saved once, on a new connection, with no message', async () => {
    const tab = await tabWithSet(7)
    dropConnections(1, fail)
    tab.addVectors()
    await idle(browser)
    expect([tab.notices, browser.local, await tab.recent()]).toEqual([[], {}, [8]])
  })

  it('the first read is made again', async () => {
    await (await tabWithSet(7)).close()
    dropConnections(1, fail)
    const tab = await openPage(browser)
    expect([tab.set.size, tab.notices]).toEqual([7, []])
  })

  it('a closed tab’s entry is still taken over', async () => {
    await (await tabWithSet(7)).close()
    const tab = await openPage(browser, '#v=1,0')
    const entry = await readEntry(tab.explorer, await newestId(tab))
    dropConnections(1, fail)
    expect((await takeOwnership(tab.explorer, entry)).owner).not.toBe(entry.owner)
  })

  it('its second try does not overwrite a later write', async () => {
    const tab = await tabWithSet(7)
    const id = await newestId(tab)
    vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementationOnce(function (...given) {
      const transaction = begin.apply(this, given)
      fail(transaction)
      return transaction
    })
    await Promise.all([renameEntry(tab.explorer, id, 'First'), renameEntry(tab.explorer, id, 'Second')])
    expect((await readEntry(tab.explorer, id)).name).toBe('Second')
  })
})

it('connects again after the browser has closed the connection', async () => {
  const tab = await tabWithSet(7)
  const transactions = dropConnections(0)
  await tab.recent()
  forceCloseDatabase(transactions.mock.contexts[0])
  tab.addVectors()
  await idle(browser)
  expect([tab.notices, await tab.recent()]).toEqual([[], [8]])
})

it('opens the database again if that fails once', async () => {
  await (await tabWithSet(7)).close()
  vi.spyOn(browser.database, 'open').mockImplementationOnce(() => {
    throw lost()
  })
  const tab = await openPage(browser)
  expect([tab.set.size, tab.notices]).toEqual([7, []])
})

it('tries twice and no more, and only once on a full disk', async () => {
  const { explorer } = await openPage(browser)
  const dropped = vi.fn().mockRejectedValue(lost())
  const full = vi.fn().mockRejectedValue(new DOMException('No', 'QuotaExceededError'))
  await expect(transact(explorer, dropped)).rejects.toThrow('could not be reached')
  await expect(transact(explorer, full)).rejects.toThrow('is full')
  expect([dropped.mock.calls.length, full.mock.calls.length]).toEqual([2, 1])
})

it('calls the storage blocked if local storage is, whatever the database’s error', async () => {
  vi.spyOn(browser.database, 'open').mockImplementation(() => {
    throw new DOMException('The user denied permission to access the database.', 'UnknownError')
  })
  vi.spyOn(browser, 'local', 'get').mockImplementation(() => {
    throw new DOMException('No', 'SecurityError')
  })
  const tab = await openPage(browser)
  expect([tab.notices, (await listRecent(tab.explorer)).problem]).toEqual([[], expect.stringContaining('blocked')])
})

describe('when the second try fails too', () => {
  const NOT_READ = expect.stringMatching(/could not be reached.*not lost/)

  it('a write says so, and the next edit saves everything', async () => {
    const tab = await tabWithSet(7)
    const outage = dropConnections(Infinity)
    tab.addVectors()
    await idle(browser)
    expect(tab.notices).toEqual([expect.stringContaining('could not be reached')])
    outage.mockRestore()
    tab.addVectors()
    await idle(browser)
    expect([tab.notices, await tab.recent()]).toEqual([[], [9]])
  })

  it('a new visit says that the work is not lost, and Recent work then opens it', async () => {
    await (await tabWithSet(7)).close()
    const outage = dropConnections(Infinity)
    const tab = await openPage(browser)
    expect([tab.set.size, tab.notices]).toEqual([5, [NOT_READ]])
    outage.mockRestore()
    await tab.openRecent(7)
    expect([tab.set.size, tab.notices]).toEqual([7, []])
  })

  it.each([
    [7, 8],
    [TOO_MANY_FOR_A_LINK, 5],
  ])('a reload calls a set of %i neither gone nor damaged, and keeps its journal', async (size, shown) => {
    const tab = await tabWithSet(size)
    tab.addVectors()
    await tab.close()
    const outage = dropConnections(Infinity)
    await tab.load()
    expect([tab.set.size, tab.notices, await tab.recent()]).toEqual([shown, [NOT_READ], []])
    outage.mockRestore()
    expect(await tab.recent()).toEqual([size + 1])
  })

  it('work that is whole in the journal still opens', async () => {
    dropConnections(Infinity)
    await (await tabWithSet(7)).close()
    expect((await openPage(browser)).set.size).toBe(7)
  })

  it('an entry that cannot be read is neither called gone nor deleted', async () => {
    await (await tabWithSet(7)).close()
    const tab = await openPage(browser, '#v=1,0')
    const [entry] = (await listRecent(tab.explorer)).entries
    dropConnections(2)
    await expect(openRecent(tab.explorer, entry.id)).rejects.toThrow('could not be reached')
    dropConnections(2)
    await expect(deleteRecent(tab.explorer, entry)).rejects.toThrow('could not be reached')
    expect(await tab.recent()).toEqual([7])
  })
})
