// Reads the autosave of the first release, which had no database. That release keeps each tab's work as a saved file
// under `work:SLOT` in local storage, and its time under `time:SLOT`.
import type { VectorSet } from '../../document/vectorSet'
import { restoreView, type StoredView } from '../../document/view'
import type { Explorer } from '../../state/explorer'
import { viewFormatOf } from '../../state/registry'
import type { LocalEntry } from './database'
import { localKeys, readLocal, removeLocal, writeLocal } from './local'
import { newId } from './tabIdentity'

/**
 * The usual polynomial hash of a string, in base 31 and modulo 2³². It is part of stored ids, so it must not change.
 */
function checksum(text: string): number {
  let sum = 0
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) >>> 0
  return sum
}

/** Whether the entry with this id was made from that slot of the first release. */
export const isFromSlot = (id: string, slot: string): boolean => id.startsWith(`${slot}@`)

/**
 * Loads the reader of saved files, which few visits need and so is no part of the first load. If loading fails, it
 * returns a reader that throws: these entries then stay as they are, and the other saved work still opens.
 */
async function loadReader(): Promise<(text: string) => { set: VectorSet; storedView: StoredView }> {
  try {
    return (await import('../../document/codec/file')).readDocument
  } catch (cause) {
    return () => {
      throw new Error('Its reader could not be loaded. Check the connection, and reload the page.', { cause })
    }
  }
}

export async function firstReleaseEntries(explorer: Explorer): Promise<LocalEntry[]> {
  const keys = localKeys(explorer, 'work:')
  if (keys.length === 0) return []
  const readDocument = await loadReader()
  return keys.map((key) => {
    const slot = key.slice('work:'.length)
    const text = readLocal(explorer, key) ?? ''
    const savedAt = Number(readLocal(explorer, `time:${slot}`)) || 0
    return {
      // The id depends on the text, so moving the same text into the database twice makes one entry. If a tab that
      // still runs the first release saves again, that makes another.
      id: `${slot}@${savedAt}-${checksum(text)}`,
      savedAt,
      text,
      read: () => {
        const { set, storedView } = readDocument(text)
        return { set, view: restoreView(storedView, viewFormatOf(explorer)).view }
      },
      remove: () => {
        if (readLocal(explorer, key) !== text) return
        removeLocal(explorer, key)
        removeLocal(explorer, `time:${slot}`)
      },
      putBack: () => {
        // A tab of the first release may have written to the slot since, and its work must stay.
        const freeSlot = readLocal(explorer, key) === undefined ? slot : newId(explorer)
        writeLocal(explorer, `work:${freeSlot}`, text)
        writeLocal(explorer, `time:${freeSlot}`, String(savedAt))
      },
    }
  })
}
