import { writeLink } from '../document/codec/link'
import type { Origin } from '../document/vectorSet'
import type { Scene } from '../document/view'
import type { Explorer } from '../state/explorer'
import { dismiss, notify, type Notice } from '../state/notices'
import { exampleOf, ownWork } from '../state/scenes'
import type { Entry } from './storage/database'
import { WorkSaver } from './storage/WorkSaver'

/**
 * The most coordinates that are journaled straight after an edit. A larger change would take too long, so it is
 * journaled only when the page may be closing.
 */
const MAX_NUMBERS_JOURNALED_AT_EDIT = 20_000

const fitsInLink = ({ set }: Scene): boolean => writeLink(set) !== undefined

/** The service that decides when the user's work is saved, and into which entry. A `WorkSaver` does the writing. */
export class Autosave {
  /** One saver for each piece of work that this page has shown, which Back, Forward and undo may bring again. */
  private readonly savers = new Map<Origin, WorkSaver>()
  /**
   * The same savers by id, including the ids that they had before they became copies, which the history may still name.
   */
  private readonly saversById = new Map<string, WorkSaver>()
  /** The user's work as `saveIfEdited` last saw it. */
  private lastSeen?: Scene
  /** The notice that says why the work is not being saved, while that is so. */
  private warning?: Notice & { cause: string }

  constructor(private readonly explorer: Explorer) {}

  /** Marks the user's work as needing no saving until it is edited, since it came from a link or from `entry`. */
  markAsSaved(entry?: Partial<Entry>): void {
    const work = ownWork(this.explorer.getState())
    if (!this.savers.has(work.set.origin)) this.addSaver({ ...entry, ...work })
  }

  /** Starts to save the work, and returns its saver. An embedded page keeps its work in memory only. */
  save(work: Scene = ownWork(this.explorer.getState())): WorkSaver {
    const existingSaver = this.savers.get(work.set.origin)
    const saver = existingSaver ?? this.addSaver(work)
    if (this.explorer.getState().page.embedded) saver.work = work
    else if (existingSaver) saver.update(work)
    // New work gets an entry at once, as it may exist nowhere else. An example does not, if the address can hold it.
    else if (!exampleOf(this.explorer, work.set) || !fitsInLink(work)) saver.makeEntry(work.set.origin.name)
    this.saversById.set(saver.id, saver)
    return saver
  }

  /**
   * Saves an edit at once, since a busy page that is closed may get no time to do it; a drag is saved when it ends. If
   * other work has replaced the set, the last edit of that set is saved first.
   */
  saveIfEdited(): void {
    const state = this.explorer.getState()
    const before = this.lastSeen
    const work = ownWork(state)
    this.lastSeen = work
    if (before && before.set.origin !== work.set.origin) this.save(before)
    const saver = this.savers.get(work.set.origin)
    if (saver && saver.work.set !== work.set && !state.view.moving)
      this.save(work).journal(MAX_NUMBERS_JOURNALED_AT_EDIT)
  }

  saverOf(id: string | undefined): WorkSaver | undefined {
    return this.saversById.get(id ?? '')
  }

  /**
   * Journals every unwritten change, for a page that may be closing. Returns false if some work could not be journaled
   * and is too large for a link, so that closing would lose it.
   */
  journalAll(): boolean {
    const atRisk = [...this.savers.values()].filter((saver) => !saver.journal() && !fitsInLink(saver.work))
    return atRisk.length === 0
  }

  /** Settles when every change has been written, or has failed again. */
  async finishSaving(): Promise<void> {
    for (const saver of this.savers.values()) saver.startWriting()
    await Promise.all([...this.savers.values()].flatMap(({ writing }) => writing ?? []))
  }

  private addSaver(start: Scene & Partial<Entry>): WorkSaver {
    const saver = new WorkSaver(this.explorer, start, (cause) => this.updateWarning(cause))
    this.savers.set(start.set.origin, saver)
    this.saversById.set(saver.id, saver)
    return saver
  }

  /**
   * Warns that a write has failed for this `cause`. With no cause a write has succeeded, and the warning is removed.
   */
  private updateWarning(cause?: string): void {
    if (cause === this.warning?.cause) return
    if (this.warning) dismiss(this.explorer, this.warning)
    const advice = 'Your work is not saved automatically: to keep it, save it as a file from Export.'
    this.warning = cause === undefined ? undefined : { cause, text: `${cause} ${advice}`, problem: true }
    if (this.warning) notify(this.explorer, this.warning)
  }
}
