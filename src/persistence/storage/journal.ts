// The journal. A page may close before the database has answered, so the rows that the database may lack are first
// written to local storage. The rows before and after them are left out, and are taken from the database when the
// journal is replayed:
//
//   in the database   a b c d e f
//   after the edits   a b X Y Z e f        head = 2, tail = 2, and the journal holds X Y Z
import { fromArrays, headerOf, type SetHeader } from '../../document/codec/arrays'
import { messageOf } from '../../document/messageOf'
import type { RowNotes, VectorSet } from '../../document/vectorSet'
import { restoreView, type Scene, type StoredView, type ViewFormat } from '../../document/view'
import type { Explorer } from '../../state/explorer'
import { viewFormatOf } from '../../state/registry'
import type { Entry, LocalEntry } from './database'
import { localKeys, readLocal, removeLocal, writeLocal } from './local'

/** How many rows at the start and at the end of a set need not be written. */
export interface SharedRows {
  head: number
  tail: number
}

interface JournalRecord extends Omit<Entry, 'set' | 'view'>, SharedRows, SetHeader {
  view: StoredView
  /** The numbers of the rows between head and tail. */
  base64: string
  notes: [number, RowNotes][]
}

const KEY_PREFIX = 'journal:'
/**
 * The most coordinates in a journal. In base64 they fill the 5 MB of local storage, so encoding more would only delay
 * the closing of the page.
 */
const MAX_NUMBERS = 480_000

/** The number of bytes passed to one call of `String.fromCharCode`, since a call takes only so many arguments. */
const BYTES_PER_CALL = 8192

/** How many rows two sets have in common at their start, and how many more at their end. */
export function sharedRows(a: VectorSet, b: VectorSet): SharedRows {
  const { width } = a
  const maxShared = width === b.width ? Math.min(a.size, b.size) : 0
  const areRowsEqual = (rowOfA: number, rowOfB: number): boolean => {
    for (let k = 0; k < width; k++) if (a.values[rowOfA * width + k] !== b.values[rowOfB * width + k]) return false
    return a.notes.get(rowOfA) === b.notes.get(rowOfB)
  }
  let head = 0
  let tail = 0
  while (head < maxShared && areRowsEqual(head, head)) head++
  while (head + tail < maxShared && areRowsEqual(a.size - 1 - tail, b.size - 1 - tail)) tail++
  return { head, tail }
}

function toBase64({ buffer, byteOffset, byteLength }: Float64Array): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength)
  let binary = ''
  for (let at = 0; at < byteLength; at += BYTES_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_PER_CALL))
  }
  return btoa(binary)
}

function fromBase64(base64: string): Float64Array {
  const binary = atob(base64)
  return new Float64Array(new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)).buffer)
}

/**
 * Journals the rows that are not `shared`. Throws if local storage refuses them, or they have more than `maxNumbers`
 * coordinates.
 */
export function writeJournal(
  explorer: Explorer,
  { set, ...rest }: Entry,
  shared: SharedRows,
  maxNumbers = MAX_NUMBERS,
): void {
  const { width, size } = set
  const head = Math.min(shared.head, size)
  const tail = Math.min(shared.tail, size - head)
  const changed = set.values.subarray(head * width, (size - tail) * width)
  if (changed.length > maxNumbers) throw new RangeError('The change is too large for local storage.')
  const notes = [...set.notes].filter(([row]) => row >= head && row < size - tail)
  const record = { ...rest, ...headerOf(set), head, tail, notes, base64: toBase64(changed) }
  writeLocal(explorer, KEY_PREFIX + rest.id, JSON.stringify(record))
}

export const removeJournal = (explorer: Explorer, id: string): void => removeLocal(explorer, KEY_PREFIX + id)

/** Rebuilds the work from a record, taking the rows of its head and tail from the set that the database holds. */
function replay(record: JournalRecord, format: ViewFormat, stored?: VectorSet): Scene {
  const { width, size, head, tail } = record
  const values = new Float64Array(size * width)
  const notes = new Map(record.notes)
  values.set(fromBase64(record.base64), head * width)
  if (head + tail > 0) {
    if (stored?.width !== width || stored.size < head + tail) throw new Error('Only its last edit is left.')
    values.set(stored.values.subarray(0, head * width))
    values.set(stored.values.subarray((stored.size - tail) * width), (size - tail) * width)
    for (const [row, notesOfRow] of stored.notes) {
      if (row < head) notes.set(row, notesOfRow)
      else if (row >= stored.size - tail) notes.set(row + size - stored.size, notesOfRow)
    }
  }
  const inOrder = new Map([...notes].toSorted(([a], [b]) => a - b))
  return {
    set: fromArrays({ ...headerOf(record), values, notes: inOrder }),
    view: restoreView(record.view, format).view,
  }
}

/** Every journal in local storage, from any tab. A damaged one is included, and throws when it is read. */
export function journalEntries(explorer: Explorer): LocalEntry[] {
  return localKeys(explorer, KEY_PREFIX).map((key) => {
    const text = readLocal(explorer, key) ?? ''
    const remove = (): void => {
      if (readLocal(explorer, key) === text) removeLocal(explorer, key)
    }
    const putBack = (): void => writeLocal(explorer, key, readLocal(explorer, key) ?? text)
    const found = { id: key.slice(KEY_PREFIX.length), text, remove, putBack }
    try {
      const record = JSON.parse(text) as JournalRecord
      const { savedAt, owner, name } = record
      return { ...found, savedAt, owner, name, read: (stored) => replay(record, viewFormatOf(explorer), stored) }
    } catch (error) {
      const read = (): never => {
        throw new Error(`It is damaged (${messageOf(error)}).`)
      }
      return { ...found, savedAt: 0, read }
    }
  })
}
