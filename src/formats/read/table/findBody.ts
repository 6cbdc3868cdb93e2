// Tells the rows of data from the titles, header and footers around them.
import { isValue, looksNumeric } from '../core/cells'
import { quote, skippedNote } from '../core/messages'
import { isKnownName } from '../core/names'
import type { Cell, Row, Table } from '../core/types'
import { findEvidentHeader, findHeader, keyOf, shapeOf, usualShape, type Shape } from './header'

const CAPTION_WORD =
  /^(?:table|example|set|figure|case|run|iteration|page|version|dim\w*|size|count|n|s|cm|vectors|points|directions|rows)$|:$/i
const PHRASE = /^(?:\p{L}{3,20}|\d+) \p{L}{3}/u
const YEAR = /^(?:19|20)\d\d$/
const SUMMARY = /^(?:(?:grand )?totals?|sums?|summe|mean|average|median|std|stdev|min|max|norms?|length)\b/i

const stem = (cell: Cell): string => String(cell).replace(/\d+/g, '')

/** True for a row outside the regular ones that was meant as data, and must be reported rather than skipped. */
function isFaultyData(row: Row, usual: Shape, neighbour: Row, sizes: number[]): boolean {
  const cells = row.cells.filter((cell) => cell !== '').map(String)
  const numbers = cells.filter(looksNumeric)
  const words = cells.filter((cell) => !looksNumeric(cell))
  if (numbers.length === 0 || SUMMARY.test(words[0] ?? '')) return false
  if (words.length > 1 && words.every((word) => CAPTION_WORD.test(word))) return false
  if (numbers.length === 1 && YEAR.test(numbers[0])) return false
  // Qhull's input gives the dimension, and then the command that made it.
  if (cells[1]?.startsWith('rbox') || cells[0].includes(' rbox')) return false
  // Many formats begin with a short line that gives the number of vectors or the dimension.
  const stated = numbers.slice(0, 2).map(Number)
  if (row.line < neighbour.line && cells.length < usual.values && cells.every(isValue))
    return !stated.every((size) => size > 1) || !stated.some((size) => sizes.includes(size))
  if (usual.start > 0 && row.cells[0] !== '' && stem(row.cells[0]) === stem(neighbour.cells[0])) return true
  const isCaption = cells.some((cell) => CAPTION_WORD.test(cell) || PHRASE.test(cell))
  if ((isCaption && numbers.length < Math.max(2, usual.values - 1)) || words.length > numbers.length + usual.start)
    return false
  const startsLikeData = looksNumeric(row.cells[usual.start] ?? '') && (usual.start === 0 || numbers.length > 1)
  return startsLikeData || (2 * numbers.length >= usual.values && row.cells.length >= usual.end)
}

/** The first and last row of data: the regular rows, and the faulty ones next to them. */
function dataRange(rows: Row[], usual: Shape): [first: number, last: number] {
  const isRegular = (row: Row): boolean => keyOf(shapeOf(row)) === keyOf(usual)
  const first = rows.findIndex(isRegular)
  let last = rows.findLastIndex(isRegular)
  while (last > first && SUMMARY.test(String(rows[last].cells[0]))) last--
  const sizes = [last - first + 1, usual.values]
  const early = rows.slice(0, first).findIndex((row) => isFaultyData(row, usual, rows[first], sizes))
  const late = rows.slice(last + 1).findLastIndex((row) => isFaultyData(row, usual, rows[last], sizes))
  return [early >= 0 ? early : first, last + 1 + late]
}

export function findBody(all: Row[], notes: string[]): Table {
  const evident = findEvidentHeader(all, notes)
  const rows = all.slice(evident + 1)
  const usual = usualShape(rows)
  const [first, last] = dataRange(rows, usual)
  const above = all.slice(0, evident + 1 + first)
  const isNumbered = evident >= 0 && all[evident].cells.some(isValue)
  const header = isNumbered ? all[evident] : findHeader(above, usual, rows[first].cells.length)
  const headers = header?.cells.map(String)
  // Words above the numbers that are not known names may be a faulty first row, so the user hears of them.
  if (header && !headers?.some(isKnownName))
    notes.push(`Took line ${header.line} (${quote(header.cells.join(' ').trim())}) for a header.`)
  notes.push(...skippedNote([...above.filter((row) => row !== header), ...rows.slice(last + 1)]))
  const repeatsHeader = ({ cells }: Row): boolean =>
    !isNumbered && cells.length === headers?.length && cells.every((cell, i) => cell === headers[i])
  const remarks = above.map(({ cells }) => cells.join(' '))
  return { rows: rows.slice(first, last + 1).filter((row) => !repeatsHeader(row)), headers, remarks }
}
