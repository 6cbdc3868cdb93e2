// A tab in which each load starts a whole explorer with its autosave, for tests of the address, the history and saving.
import { vi } from 'vitest'
import { splitKeys } from '../document/codec/link'
import { withAdded } from '../document/setEdits'
import { listRecent, openRecent } from '../persistence/recentWork'
import { startPersistence } from '../persistence/startPersistence'
import { createExplorer } from '../state/createExplorer'
import { edit } from '../state/edits'
import { savedView } from '../state/savedView'
import { withHistoryEntry } from '../state/scenes'
import { FEATURES, loadFeature, noticesOf } from './explorers'
import { fakeStorage, FakeTab } from './fakePorts'

export const TOO_MANY_FOR_A_LINK = 2000

/** Lets the timers run and the database answer. */
export async function idle(browser, milliseconds = 400) {
  browser.clock.advance(milliseconds)
  for (let turn = 0; turn < 120; turn++) await new Promise(setImmediate)
  await vi.dynamicImportSettled()
}

export class SavingTab extends FakeTab {
  /** Loads a page, without waiting for its first screen. */
  startLoading() {
    this.explorer = createExplorer(this.newPorts(), FEATURES)
    this.ready = startPersistence(this.explorer)
    return this
  }

  async load() {
    await this.startLoading().ready
    return this
  }

  /** A page that goes finishes no write that it had not begun. Returns true if it asked the user to stay. */
  async close({ isWarned = true } = {}) {
    const refusal = vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
      throw new DOMException('The page has gone', 'InvalidStateError')
    })
    const asked = isWarned && !this.page.listeners.mayLeave()
    if (isWarned) this.page.listeners.left()
    await idle(this.browser, 0)
    this.page.isOpen = false
    refusal.mockRestore()
    this.browser.locks.delete(this)
    return asked
  }

  async reload() {
    await this.close()
    return this.load()
  }

  duplicate() {
    const { entries, index, session } = this
    const copies = { entries: structuredClone(entries), index, session: fakeStorage({ ...session }) }
    return Object.assign(new this.constructor(this.browser), copies)
  }

  /** Goes Back or Forward. */
  async go(steps) {
    this.index += steps
    this.page.onNavigation()
    await idle(this.browser, 0)
  }

  paste(hash) {
    this.entries.splice(this.index + 1, Infinity, { hash, state: null })
    return this.go(1)
  }

  get set() {
    return this.explorer.getState().set
  }

  get view() {
    return savedView(this.explorer.getState())
  }

  get notices() {
    return noticesOf(this.explorer)
  }

  get sizeInAddress() {
    return /[#&]v=([^&]*)/.exec(this.hash)?.[1].split(';').length
  }

  addVectors(count = 1) {
    const added = Array.from({ length: count }, () => ({ values: [1, 2, 3].slice(0, this.set.dimension) }))
    edit(this.explorer, withAdded(this.set, added))
  }

  /** The sizes in Recent work, newest first, or why an entry cannot be opened. */
  async recent() {
    return (await listRecent(this.explorer)).entries.map(({ outline, damage }) => outline?.size ?? damage.reason)
  }

  async openRecent(size) {
    const { entries } = await listRecent(this.explorer)
    await openRecent(this.explorer, entries.find(({ outline }) => outline?.size === size).id)
  }

  /** Opens the first step of a built-in lesson, as its button does. */
  async openLesson(id) {
    const code = await loadFeature(this.explorer, 'lessons')
    withHistoryEntry(this.explorer, () => void code.openLink(this.explorer, splitKeys(`lesson=${id}`)))
  }
}

export const openPage = (browser, hash) => new SavingTab(browser, hash).load()
