// Readers of the explorer's own links and saved files.
import { readDocument } from '../../../document/codec/file'
import { readLinkedSet, splitKeys } from '../../../document/codec/link'
import { messageOf } from '../../../document/messageOf'
import { rowAt, type VectorSet } from '../../../document/vectorSet'
import { count, noVectors, printable } from '../core/messages'
import { checkTableSize, MAX_SIDE } from '../core/sizeLimits'
import type { Reading, Table } from '../core/types'

/** A link on a line of its own: a whole address, or only its `v=…` part. `v=[…]` is code, not a link. */
export const LINK = /^\s*(?:[^\s#]{0,2000}#(?:[^\s&]{0,2000}&){0,20})?v=(?! *[[{(])[^\r\n]*(?![^\r\n])\s*$/

/** The set that `read` gives. If that throws, the message names this kind of text. */
function checkedSet(kind: string, read: () => VectorSet | undefined): VectorSet {
  let set: VectorSet | undefined
  try {
    set = read()
  } catch (error) {
    throw new Error(`Cannot read this ${kind}. ${printable(messageOf(error).slice(0, 300))}`, { cause: error })
  }
  if (!set) throw noVectors()
  return set
}

/** The vectors that are switched on. The rest of the set is ignored. */
function toTable(set: VectorSet, { notes }: Reading): Table {
  const rows = Array.from({ length: set.size }, (_, index) => rowAt(set, index)).flatMap(({ values, typed, off }) =>
    off ? [] : { line: 1, cells: values.slice(0, set.dimension).map((value, column) => typed?.[column] ?? value) },
  )
  if (rows.length < set.size) notes.push(`Left out ${count(set.size - rows.length, 'switched-off vector')}.`)
  return { rows, vectorsIn: 'rows', isCode: true }
}

/** The whole set in a text that `LINK` matches, and the link itself, without its address. */
export function setInLink(text: string): { set: VectorSet; link: string } {
  checkTableSize(text.split(';', MAX_SIDE + 1).length, 0)
  const link = text.slice(text.indexOf('#') + 1).trim()
  return { link, set: checkedSet('link', () => readLinkedSet(splitKeys(link))) }
}

export const readOwnLink = (text: string, reading: Reading): Table => toTable(setInLink(text).set, reading)

export function readSavedFile(text: string, reading: Reading): Table {
  const set = checkedSet('saved file', () => readDocument(text.trim()).set)
  return toTable(set, reading)
}
