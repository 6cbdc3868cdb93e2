// Reads what the address asks for, and finds that work: in this page's memory, in the autosave, or in the link itself.
import { PAPER_EXAMPLE } from '../content/examples'
import { isEmbedLink, readLink, type Link } from '../document/codec/link'
import { messageOf } from '../document/messageOf'
import type { VectorSet } from '../document/vectorSet'
import { restoreView } from '../document/view'
import type { Explorer } from '../state/explorer'
import { reportOpeningProblem, reportProblem } from '../state/notices'
import { setPage } from '../state/page'
import { viewFormatOf } from '../state/registry'
import { setOfExample } from '../state/scenes'
import { Autosave } from './Autosave'
import { resumeEntry } from './recentWork'
import type { Entry } from './storage/database'
import { isFromSlot } from './storage/firstReleaseAutosave'
import { StorageError } from './storage/local'
import { listSavedWork, readEntry, readingProblem } from './storage/savedWork'
import { thisTabId } from './storage/tabIdentity'

/** What is kept with each entry of the browser's history, to find its work in the autosave again. */
export interface HistoryState {
  /** The id of the work's entry in the autosave. */
  id?: string
  /** The version of that work which the address shows. */
  savedAt?: number
  /** The first release stored `slot` and `saved` instead. This is the name of the tab's slot in local storage. */
  slot?: string
  /** Whether that slot holds the tab's latest set. */
  saved?: boolean
}

/** The work that is embedded in an exported one-file page. It is opened when the address names nothing. */
export interface Carried {
  /** A link, without the #. */
  link?: string
  /** The text of a saved file, which has no limit of size. */
  document?: string
}

/** The id of the element of a one-file page that holds a `Carried`, as inert JSON. */
export const CARRIED_ID = 'carried'

/** What the address asks for. */
export interface AddressRequest {
  /** Whether the page has just been loaded, as opposed to a step of Back or Forward, or a pasted link. */
  atStart: boolean
  historyState: HistoryState
  /** The address from after its #. If that is empty, `link` and `document` are what a one-file page carries. */
  fragment: string
  /** Absent if the link is damaged. */
  link?: Link
  document?: string
}

/** A set to show, with whatever is known of its view and of its entry in the autosave. */
export type FoundWork = Partial<Entry> & { set: VectorSet }

/** Reads the address, and tells the user of any damage in it. It also sets whether the page is an embedded one. */
export function readAddress(explorer: Explorer, atStart: boolean): AddressRequest {
  const { history, page } = explorer.ports
  const request = { atStart, historyState: (history.state() ?? {}) as HistoryState, fragment: history.hash().slice(1) }
  try {
    const opensCarried = request.fragment === '' && !request.historyState.savedAt
    const carried = opensCarried ? (JSON.parse(page.carriedJson() ?? '{}') as Carried) : {}
    const fragment = carried.link ?? request.fragment
    setPage(explorer, { embedded: isEmbedLink(fragment) })
    const link = readLink(fragment, viewFormatOf(explorer))
    for (const warning of link.warnings) reportOpeningProblem(explorer, warning)
    return { ...request, link, document: carried.document }
  } catch (error) {
    const problem = `This link could not be opened, so the set shown is not the link’s. ${messageOf(error)}`
    reportOpeningProblem(explorer, problem)
    return request
  }
}

function reportStorageFailure(explorer: Explorer, problem: string): void {
  reportOpeningProblem(explorer, `${problem} To try again, choose Recent work from Examples.`)
}

/** Tells the user why an entry was not opened: the storage has failed, or the entry is damaged. */
function reportUnopenedWork(explorer: Explorer, error: unknown): undefined {
  if (error instanceof StorageError) reportStorageFailure(explorer, readingProblem(error))
  else reportProblem(explorer, `Your saved work could not be opened, and is left as it is. ${messageOf(error)}`)
}

/** The newest entry of the autosave whose id passes the test. */
async function newestWork(explorer: Explorer, accepts: (id: string) => boolean): Promise<Entry | undefined> {
  const { entries, problem, isIncomplete } = await listSavedWork(explorer)
  if (problem && isIncomplete) reportStorageFailure(explorer, problem)
  const newest = entries.find(({ id }) => accepts(id))
  return newest && resumeEntry(explorer, newest.id).catch((error) => reportUnopenedWork(explorer, error))
}

/** Reads an entry, and reports it if it is damaged. A failure of the storage is thrown, as it says nothing of the entry. */
async function undamagedEntry(explorer: Explorer, id: string): Promise<Entry | undefined> {
  try {
    return await readEntry(explorer, id)
  } catch (error) {
    if (error instanceof StorageError) throw error
    return reportUnopenedWork(explorer, error)
  }
}

/**
 * The work that the current entry of the browser's history last showed. It is undefined if that work is not found, or
 * if the link should be opened instead of the saved version.
 */
async function workOfHistoryEntry(
  explorer: Explorer,
  { historyState, link }: AddressRequest,
): Promise<FoundWork | undefined> {
  const { id, savedAt = 0, slot, saved } = historyState
  const saver = explorer.service(Autosave).saverOf(id)
  if (saver) return { ...saver.work, savedAt: saver.savedAt }
  if (slot && saved) return newestWork(explorer, (other) => isFromSlot(other, slot))
  const entry = id === undefined ? undefined : await undamagedEntry(explorer, id)
  const isOwn = entry?.owner === thisTabId(explorer)
  // The saved entry replaces the link's set only if it is the same version, or a later one that this tab wrote: the
  // address may lag by an edit. A later version from another tab holds edits that this tab never showed.
  if (link?.set && entry?.savedAt !== savedAt && !(isOwn && entry.savedAt > savedAt)) return undefined
  if (!link?.set && ((entry?.savedAt ?? 0) < savedAt || saved === false)) {
    reportProblem(explorer, 'This tab’s last set is not in the browser’s storage, so it is not the one shown.')
  }
  return entry && { ...entry, view: isOwn ? entry.view : (link?.view ?? entry.view) }
}

/** The work that the link, or a one-file page, holds by itself. It needs no storage. */
export async function linkedWork(
  explorer: Explorer,
  { link, document }: AddressRequest,
): Promise<FoundWork | undefined> {
  if (link?.set) return { set: link.set, view: link.view }
  if (document === undefined) return undefined
  try {
    const { readDocument } = await import('../document/codec/file')
    const { set, storedView } = readDocument(document)
    const { view, warnings } = restoreView(storedView, viewFormatOf(explorer))
    for (const warning of warnings) reportProblem(explorer, warning)
    return { set, view }
  } catch (error) {
    reportProblem(explorer, `The set in this page could not be opened, so another is shown. ${messageOf(error)}`)
  }
}

/** The set that a first visit opens with. */
export const firstSet = (explorer: Explorer): VectorSet => setOfExample(explorer, PAPER_EXAMPLE)

/** The work to show for a request. It is undefined if the set on show should stay. */
export async function findWork(explorer: Explorer, request: AddressRequest): Promise<FoundWork | undefined> {
  const { link, fragment, atStart } = request
  if (explorer.getState().page.embedded) return linkedWork(explorer, request)
  try {
    const found = (await workOfHistoryEntry(explorer, request)) ?? (await linkedWork(explorer, request))
    // A pasted link that names no set, such as #tab=lessons, applies to the set on show.
    if (found || (fragment !== '' && !atStart)) return found
    const latest = await newestWork(explorer, () => true)
    return latest ? { ...latest, view: link?.view ?? latest.view } : { set: firstSet(explorer), view: link?.view }
  } catch (error) {
    reportUnopenedWork(explorer, error)
    return linkedWork(explorer, request)
  }
}
