// What the Recent work dialog does with the autosave's entries.
import type { Explorer } from '../state/explorer'
import { showSet, withHistoryEntry } from '../state/scenes'
import { Autosave } from './Autosave'
import type { Entry } from './storage/database'
import {
  deleteEntry,
  listSavedWork,
  newestFirst,
  readEntry,
  takeOwnership,
  type ListedEntry,
  type Listing,
} from './storage/savedWork'
import type { WorkSaver } from './storage/WorkSaver'

/** This page's saver for an entry, if the tab owns that entry. Its work may be newer than the database's. */
function ownSaver(explorer: Explorer, id: string): WorkSaver | undefined {
  const saver = explorer.service(Autosave).saverOf(id)
  return saver?.owned && saver.id === id ? saver : undefined
}

/** Reads an entry in order to go on working in it. Throws if it is damaged or gone. */
export async function resumeEntry(explorer: Explorer, id: string): Promise<Entry> {
  const saver = ownSaver(explorer, id)
  if (saver) return { ...saver.work, id, savedAt: saver.savedAt }
  const entry = await readEntry(explorer, id)
  if (!entry) throw new Error('It is no longer in the browser’s storage.')
  return takeOwnership(explorer, entry)
}

/** Saves what is on show, and then lists all the saved work. */
export async function listRecent(explorer: Explorer): Promise<Listing> {
  const autosave = explorer.service(Autosave)
  autosave.save()
  await autosave.finishSaving()
  return listSavedWork(explorer)
}

export async function openRecent(explorer: Explorer, id: string): Promise<void> {
  const entry = await resumeEntry(explorer, id)
  withHistoryEntry(explorer, () => {
    showSet(explorer, entry.set, entry.view)
    explorer.service(Autosave).markAsSaved(entry)
  })
}

/** A line of Recent work. One that has been deleted keeps its place, and has a function that brings it back. */
export interface RecentLine extends ListedEntry {
  bringBack?: () => Promise<void>
}

/** The service that remembers the deleted entries, by id, for as long as the page is open. */
class DeletedWork {
  readonly lines = new Map<string, RecentLine>()
}

/** Deletes an entry. Returns a function that brings it back, which `withDeleted` offers too. */
export async function deleteRecent(explorer: Explorer, entry: ListedEntry): Promise<() => Promise<void>> {
  const { id } = entry
  const { lines } = explorer.service(DeletedWork)
  const saver = ownSaver(explorer, id)
  const { savedAt } = saver ?? entry
  // The saver stops first, so that no write of its own follows the deletion.
  saver?.forgetEntry()
  const restore = await deleteEntry(explorer, id).catch((error: unknown) => {
    saver?.regainEntry(savedAt)
    throw error
  })
  async function bringBack(): Promise<void> {
    await restore()
    saver?.regainEntry(savedAt)
    lines.delete(id)
  }
  lines.set(id, { ...entry, bringBack })
  return bringBack
}

/** These entries and the deleted ones, newest first. A deleted set that an edit has saved again is listed only once. */
export function withDeleted(explorer: Explorer, entries: ListedEntry[]): RecentLine[] {
  const listedIds = new Set(entries.map(({ id }) => id))
  const deleted = [...explorer.service(DeletedWork).lines.values()].filter(({ id }) => !listedIds.has(id))
  return [...entries, ...deleted].toSorted(newestFirst)
}
