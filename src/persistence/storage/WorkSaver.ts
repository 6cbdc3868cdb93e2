import { shallow } from 'zustand/shallow'
import type { Scene } from '../../document/view'
import type { Explorer } from '../../state/explorer'
import { ifLate, LATE_AFTER_MS, NOT_ANSWERING, putEntry, transact, type Entry } from './database'
import { removeJournal, sharedRows, writeJournal, type SharedRows } from './journal'
import { storageProblem } from './local'
import { newId, thisTabId } from './tabIdentity'

/** A write may take longer than a read, so the user is warned later. */
const WRITE_LATE_AFTER_MS = 3 * LATE_AFTER_MS

/** The value of `shared` while the database may have none of the set's rows. */
const NO_ROWS: SharedRows = { head: 0, tail: 0 }
/** The value of `shared` while the database has the whole set. It is recognised by identity. */
const ALL_ROWS: SharedRows = { head: Infinity, tail: Infinity }

/** Keeps one piece of work and its entry in the database in step. It only ever writes to an entry of this tab's own. */
export class WorkSaver {
  id: string
  work: Scene
  /**
   * The time of the latest change, written or not. It is zero for work that has no entry, such as an untouched example.
   */
  savedAt: number
  /** Whether the work has an entry that this tab may write to. */
  owned: boolean
  /** The write under way, with those that must follow it. */
  writing?: Promise<void>
  /** The `savedAt` of the version that the database holds. */
  private writtenAt: number
  /** The rows that `work` shares with every version that the database may hold by now. */
  private shared = ALL_ROWS
  /** Whether `id` is that of an entry which this tab may not write to. */
  private isIdOfOtherTab: boolean
  /** The name for an entry that has yet to be made. */
  private name?: string
  /** Is called after each write: with the cause if it failed, and with nothing if it succeeded. */
  private readonly reportOutcome: (problem?: string) => void

  constructor(
    private readonly explorer: Explorer,
    start: Scene & Partial<Entry>,
    reportOutcome: (problem?: string) => void,
  ) {
    this.id = start.id ?? newId(this.explorer)
    this.work = { set: start.set, view: start.view }
    this.savedAt = this.writtenAt = start.savedAt ?? 0
    this.owned = start.owner === thisTabId(this.explorer)
    this.isIdOfOtherTab = start.id !== undefined && !this.owned
    this.name = this.owned ? undefined : start.name && `${start.name} (copy)`
    this.reportOutcome = reportOutcome
  }

  /** Whether the database lacks the latest change. */
  get hasUnwrittenChange(): boolean {
    return this.owned && this.writtenAt < this.savedAt
  }

  /**
   * Takes the latest version of the work, and saves any change. Work with no entry of this tab's own gets one only when
   * its set is edited, and not when its view changes.
   */
  update(work: Scene): void {
    const before = this.work
    const edited = work.set !== before.set
    this.work = work
    if (!this.owned) return edited ? this.makeEntry() : undefined
    if (edited) {
      const { head, tail } = sharedRows(before.set, work.set)
      this.shared = { head: Math.min(head, this.shared.head), tail: Math.min(tail, this.shared.tail) }
    }
    if (edited || !shallow(work.view, before.view)) this.recordChange()
  }

  /** Gives the work an entry of this tab's own. Work that came from another tab's entry gets a new id. */
  makeEntry(name = this.name): void {
    if (this.isIdOfOtherTab) this.id = newId(this.explorer)
    this.isIdOfOtherTab = false
    this.name = name
    this.owned = true
    this.shared = NO_ROWS
    this.recordChange()
  }

  /** Forgets the entry, which is being deleted. The next edit makes one again. */
  forgetEntry(): void {
    this.owned = false
    this.savedAt = this.writtenAt = 0
    this.name = undefined
  }

  /**
   * Takes up the entry again, which has been brought back with this `savedAt`. The work may be newer, so it is written,
   * but with next to the same time, so that it keeps its place in Recent work.
   */
  regainEntry(savedAt: number): void {
    if (this.owned) return
    this.owned = true
    this.shared = NO_ROWS
    this.savedAt = savedAt + 1
    this.startWriting()
  }

  /**
   * Journals the latest change. Returns false if local storage refuses it, or it has more than `maxNumbers`
   * coordinates.
   */
  journal(maxNumbers?: number): boolean {
    try {
      if (this.hasUnwrittenChange) writeJournal(this.explorer, this.entry(), this.shared, maxNumbers)
      return true
    } catch {
      return false
    }
  }

  /** Starts to write what the database lacks. It also tries again after a failure, since there may be room by now. */
  startWriting(): void {
    if (!this.hasUnwrittenChange) return
    this.writing ??= ifLate(
      this.explorer,
      this.writeLatest(),
      () => this.reportOutcome(NOT_ANSWERING),
      WRITE_LATE_AFTER_MS,
    )
  }

  private entry(): Entry {
    return { ...this.work, id: this.id, savedAt: this.savedAt, owner: thisTabId(this.explorer), name: this.name }
  }

  /** Gives the work a later `savedAt`, even if the clock has not advanced, and starts to write it. */
  private recordChange(): void {
    this.savedAt = Math.max(this.explorer.ports.clock.date(), this.savedAt + 1)
    this.startWriting()
  }

  /** Writes until the database has the latest version, since more edits may come during a write. */
  private async writeLatest(): Promise<void> {
    try {
      while (this.hasUnwrittenChange) {
        const entry = this.entry()
        const withVectors = this.shared !== ALL_ROWS
        await transact(this.explorer, async (transaction) => {
          // A change of the view alone does not bring back an entry that another tab has deleted.
          if (withVectors || (await transaction.objectStore('entries').getKey(entry.id))) {
            await putEntry(transaction, entry, withVectors)
          }
        })
        this.writtenAt = entry.savedAt
        this.name = undefined
      }
      this.shared = ALL_ROWS
      removeJournal(this.explorer, this.id)
      this.reportOutcome()
    } catch (error) {
      this.reportOutcome(storageProblem(error))
    } finally {
      this.writing = undefined
    }
  }
}
