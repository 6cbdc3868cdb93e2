// The explorer's own links and saved files. Only their vectors matter here.
import { messageOf } from '../../document/messageOf'
import { readLink } from '../../document/readLink'
import { looksLikeDocument, readDocument } from '../../document/savedDocument'
import { cellText, rowAt, type VectorSet } from '../../document/vectorSet'
import { count, noVectors, printable } from './messages'
import { checkGrowth, MAX_SIDE } from './sizeLimits'
import type { Row, Table } from './types'

const LINK = /^(?:[^\s#]{0,2000}#(?:[^\s&]{0,2000}&){0,20})?v=(?! *[[{(])[^\n]*$/

function toTable(set: VectorSet | undefined, notes: string[]): Table {
  if (!set) throw noVectors()
  const rows: Row[] = []
  for (let index = 0; index < set.size; index++) {
    const row = rowAt(set, index)
    const cells = row.values.slice(0, set.dimension).map((value, column) => (row.typed ? cellText(row, column) : value))
    if (!row.off) rows.push({ line: 1, cells })
  }
  if (rows.length < set.size) notes.push(`Left out ${count(set.size - rows.length, 'switched-off vector')}.`)
  return { rows, vectorsIn: 'rows', isCode: true }
}

/** The vectors of a link or a saved file, or undefined for any other text. */
export function readOwnFormat(raw: string, notes: string[]): Table | undefined {
  const text = raw.trim()
  const isLink = LINK.test(text)
  if (!isLink && !looksLikeDocument(text)) return undefined
  if (isLink) checkGrowth(text.split(';', MAX_SIDE + 1).length, 0)
  try {
    return toTable((isLink ? readLink(text.slice(text.indexOf('#') + 1)) : readDocument(text)).set, notes)
  } catch (error) {
    const reason = printable(messageOf(error).slice(0, 300))
    throw new Error(`Cannot read this ${isLink ? 'link' : 'saved file'}. ${reason}`, { cause: error })
  }
}
