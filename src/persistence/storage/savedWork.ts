// Reading, listing, renaming and deleting the autosave's entries, whether in the database or in local storage.
import { fromArrays } from '../../document/codec/arrays'
import { messageOf } from '../../document/messageOf'
import { restoreView } from '../../document/view'
import type { Explorer } from '../../state/explorer'
import { viewFormatOf } from '../../state/registry'
import {
  outlineOf,
  putEntry,
  STORES,
  transact,
  type Entry,
  type LocalEntry,
  type Outline,
  type Stored,
} from './database'
import { firstReleaseEntries } from './firstReleaseAutosave'
import { journalEntries } from './journal'
import { storageProblem, troubleOf } from './local'
import { isTabClosed, thisTabId } from './tabIdentity'

/** A line of Recent work. It has an outline, or else the reason why it cannot be opened and the text that it holds. */
export interface ListedEntry extends Pick<Entry, 'id' | 'savedAt' | 'name'> {
  outline?: Outline
  damage?: { reason: string; text: string }
}

/** The work in local storage that has yet to be moved into the database. */
const localEntries = async (explorer: Explorer): Promise<LocalEntry[]> => [
  ...(await firstReleaseEntries(explorer)),
  ...journalEntries(explorer),
]

/**
 * Moves what waits in local storage into the database. What cannot be read or stored stays, and is opened from there.
 */
async function moveLocalEntries(explorer: Explorer): Promise<void> {
  for (const { id, savedAt, owner, name, read, remove } of await localEntries(explorer)) {
    await transact(explorer, async (transaction) => {
      const storedEntry = await transaction.objectStore('entries').get(id)
      if (storedEntry && storedEntry.savedAt >= savedAt) return
      const storedSet = await transaction.objectStore('sets').get(id)
      const work = read(storedSet && { ...storedSet, origin: {} })
      await putEntry(transaction, { ...work, id, savedAt, owner, name: storedEntry ? undefined : name })
    }).then(remove, () => {})
  }
}

function toListedEntry({ id, savedAt, name, text, read }: LocalEntry): ListedEntry {
  try {
    return { id, savedAt, name, outline: outlineOf(read().set) }
  } catch (error) {
    return { id, savedAt, name, damage: { reason: messageOf(error), text } }
  }
}

/** The sentences for a failed read of the database. */
export const readingProblem = (error: unknown): string =>
  `${storageProblem(error)} Your saved work could not be read, but it is not lost.`

export interface Listing {
  entries: ListedEntry[]
  /** Why the database could not be read. */
  problem?: string
  /** Whether the database may hold work that is not listed. A blocked one is taken to hold none. */
  isIncomplete?: boolean
}

async function listDatabase(explorer: Explorer): Promise<Listing> {
  try {
    return await transact(explorer, async (transaction) => {
      const entries = await transaction.objectStore('entries').getAll()
      const names = await Promise.all(entries.map(async ({ id }) => transaction.objectStore('names').get(id)))
      return { entries: entries.map((entry, index) => ({ ...entry, name: names[index] })) }
    })
  } catch (error) {
    const isIncomplete = troubleOf(error) !== 'blocked'
    return { entries: [], problem: isIncomplete ? readingProblem(error) : storageProblem(error), isIncomplete }
  }
}

/** The order of Recent work. The id settles a tie, so that a line keeps its place when it is deleted. */
export const newestFirst = (a: ListedEntry, b: ListedEntry): number => b.savedAt - a.savedAt || a.id.localeCompare(b.id)

/** All the saved work, newest first. */
export async function listSavedWork(explorer: Explorer): Promise<Listing> {
  await moveLocalEntries(explorer)
  const stored = await listDatabase(explorer)
  const local = (await localEntries(explorer))
    .filter(({ id }) => !stored.entries.some((entry) => entry.id === id))
    .map(toListedEntry)
    // A journal that needs the database's rows only seems damaged while they cannot be read.
    .filter(({ damage }) => !(damage && stored.isIncomplete))
  return { ...stored, entries: [...stored.entries, ...local].toSorted(newestFirst) }
}

/** What each of the three stores holds under an id. */
type Records = Partial<[entry: Stored<'entries'>, arrays: Stored<'sets'>, name: Stored<'names'>]>

/** Reads an id's records. A blocked database has none. */
async function readRecords(explorer: Explorer, id: string): Promise<Records> {
  try {
    return (await transact(explorer, (transaction) =>
      Promise.all(STORES.map(async (store) => transaction.objectStore(store).get(id))),
    )) as Records
  } catch (error) {
    if (troubleOf(error) === 'blocked') return []
    throw error
  }
}

const localEntriesOf = async (explorer: Explorer, id: string): Promise<LocalEntry[]> =>
  (await localEntries(explorer)).filter((local) => local.id === id)

/**
 * The entry with this id. It is undefined if there is none, or the database is blocked. Throws if it is damaged, and
 * throws a `StorageError` if the database cannot be read and local storage does not hold the whole entry.
 */
export async function readEntry(explorer: Explorer, id: string): Promise<Entry | undefined> {
  await moveLocalEntries(explorer)
  const [storedEntry, arrays, name] = await readRecords(explorer, id).catch(async (error): Promise<Records> => {
    if ((await localEntriesOf(explorer, id)).some((local) => toListedEntry(local).outline)) return []
    throw error
  })
  const stored = storedEntry && {
    ...storedEntry,
    name,
    set: fromArrays(arrays),
    view: restoreView({ ...storedEntry.view }, viewFormatOf(explorer)).view,
  }
  const local = (await localEntriesOf(explorer, id)).find(({ savedAt }) => savedAt > (storedEntry?.savedAt ?? -1))
  // An entry that could not be moved has no owner, so that its first edit is written whole.
  return local ? { id, savedAt: local.savedAt, name: name ?? local.name, ...local.read(stored?.set) } : stored
}

/** Makes this tab the entry's owner, unless its owner is still open or it has changed since it was read. */
export async function takeOwnership(explorer: Explorer, entry: Entry): Promise<Entry> {
  const owner = thisTabId(explorer)
  if (entry.owner && (entry.owner === owner || !(await isTabClosed(explorer, entry.owner)))) return entry
  return transact(explorer, async (transaction) => {
    const storedEntry = await transaction.objectStore('entries').get(entry.id)
    if (storedEntry?.savedAt !== entry.savedAt) return entry
    // The owner is this tab already if a first try was stored.
    if (storedEntry.owner !== entry.owner && storedEntry.owner !== owner) return entry
    await transaction.objectStore('entries').put({ ...storedEntry, owner }, entry.id)
    return { ...entry, owner }
  }).catch(() => entry)
}

export async function renameEntry(explorer: Explorer, id: string, name: string): Promise<void> {
  await transact(explorer, async (transaction) => transaction.objectStore('names').put(name, id))
}

/**
 * Deletes an entry, and returns a function that brings it back. That restores what was stored without reading it, so it
 * serves a damaged entry too.
 */
export async function deleteEntry(explorer: Explorer, id: string): Promise<() => Promise<void>> {
  const records = await readRecords(explorer, id)
  const locals = await localEntriesOf(explorer, id)
  const isInDatabase = records.some((record) => record !== undefined)
  if (isInDatabase) {
    await transact(explorer, (transaction) =>
      Promise.all(STORES.map(async (store) => transaction.objectStore(store).delete(id))),
    )
  }
  for (const local of locals) local.remove()

  return async () => {
    if (isInDatabase) await putRecordsBack(explorer, id, records)
    for (const local of locals) local.putBack()
  }
}

/** Stores deleted records again, unless the tab that owns the entry has saved it anew since. */
async function putRecordsBack(explorer: Explorer, id: string, records: Records): Promise<void> {
  await transact(explorer, async (transaction) => {
    if (await transaction.objectStore('entries').getKey(id)) return
    await Promise.all(
      STORES.map(async (store, index) => records[index] && transaction.objectStore(store).put(records[index], id)),
    )
  })
}
