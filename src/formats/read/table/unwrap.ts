// Consoles print a wide matrix as blocks of columns, one below another. This puts the blocks side by side again.
import { countsUp, isValue, looksNumeric } from '../core/cells'
import { count } from '../core/messages'
import { isKnownName } from '../core/names'
import type { Cell, Row } from '../core/types'

/** A header is looked for in this many rows from the top. */
export const HEADER_WITHIN = 50

/** `labelCells` is the number of cells that each block repeats at the start of a row. */
export function joinBlocks([first, ...others]: Row[][], labelCells: number): Row[] {
  for (const block of others) {
    const surplus = block.slice(first.length).find((row) => block !== others.at(-1) || row.cells.every(isValue))
    const sizes = `a block of columns has ${count(block.length, 'row')}, but the first has ${first.length}`
    if (surplus || block.length < first.length)
      throw new Error(`Line ${(surplus ?? block.at(-1) ?? first[0]).line}: ${sizes}.`)
    first.forEach((row, i) => block[i].cells.slice(labelCells).forEach((cell) => row.cells.push(cell)))
  }
  return first.concat(others.at(-1)?.slice(first.length) ?? [])
}

/** True if `rows[at]` names the columns below it but has nothing above the labels or numbers of the rows. */
function isShortHeader(rows: Row[], at: number): boolean {
  const header = rows[at].cells
  const below = rows.slice(at + 1, at + HEADER_WITHIN).map(({ cells }) => cells)
  const end = below.findIndex((cells) => cells.length !== header.length + 1 || !cells.some(isValue))
  const body = end < 0 ? below : below.slice(0, end)
  if (body.length === 0) return false
  const first = body.map((cells) => cells[0])
  const labelled = !first.some(looksNumeric)
  const numbered = first.every((cell) => /^\d+$/.test(String(cell))) && new Set(first).size === first.length
  // The index of a sorted or filtered frame does not count up, but it stands out beside decimals.
  const standsOut = numbered && body.length > 2 && body.every((cells) => String(cells[1]).includes('.'))
  if (header.some(isValue) && (header.length < 2 || !countsUp(header))) return false
  if (!header.some(isValue) && header.every(isKnownName)) return labelled || numbered
  return labelled || standsOut || (countsUp(first) && body.length > (header.some(isValue) ? 1 : 2))
}

/** pandas prints the name of the index on a line of its own, under the header. */
function withoutIndexName(rows: Row[]): Row[] {
  const isLone = ({ cells }: Row): boolean => cells.length === 1 && !looksNumeric(cells[0])
  const isName = (row: Row, i: number): boolean =>
    i > 0 && isLone(row) && isShortHeader([rows[i - 1], ...rows.slice(i + 1, i + 9)], 0)
  const at = rows.slice(0, HEADER_WITHIN).findIndex(isName)
  return at < 0 ? rows : rows.toSpliced(at, 1)
}

const numberOf = (cell?: Cell): number => Number(/^[A-Za-z]{0,3}(\d{1,9})$/.exec(String(cell))?.[1])
const isNumberedName = (cell: Cell): boolean => !isValue(cell) && isKnownName(cell) && numberOf(cell) >= 0

function joinAt(rows: Row[], starts: number[], labelCells: number): Row[] {
  const blocks = starts.map((start, i) => rows.slice(start, starts[i + 1]))
  return rows.slice(0, starts[0]).concat(joinBlocks(blocks, labelCells))
}

/** Joins the blocks of a frame whose header is as long as its rows: `V1 V2` and later `V3 V4`, or `id 0 1` and `id 2 3`. */
function joinNumberedBlocks(rows: Row[]): Row[] {
  const isFull = ({ cells }: Row, i: number): boolean => cells.length > 2 && cells.length === rows[i + 1]?.cells.length
  const at = rows.slice(0, HEADER_WITHIN).findIndex(isFull)
  if (at < 0 || isValue(rows[at].cells[0])) return rows
  const [corner, ...names] = rows[at].cells
  if (!(names.every(isNumberedName) || countsUp(names)) || rows[at + 1].cells[0] === corner) return rows
  const labelCells = isNumberedName(corner) && isNumberedName(names[0]) ? 0 : 1
  const isHeader = (i: number): boolean => (labelCells ? rows[i].cells[0] === corner : isNumberedName(rows[i].cells[0]))
  const starts = [...rows.keys()].filter((i) => i === at || (i > at + 2 && isHeader(i)))
  const next = starts.map((start) => numberOf(rows[start].cells.at(-1)) + 1)
  const goOn = starts.slice(1).every((start, i) => numberOf(rows[start].cells[labelCells]) === next[i])
  return goOn ? joinAt(rows, starts, labelCells) : rows
}

/** Gives the header of a printed data frame or R matrix its empty corner, and joins its blocks, if it has several. */
export function unwrapFrame(printed: Row[]): Row[] {
  const joined = joinNumberedBlocks(printed)
  const rows = withoutIndexName(joined)
  const at = rows.slice(0, HEADER_WITHIN).findIndex((_, i) => isShortHeader(rows, i))
  const top = rows[at + 1]?.cells
  if (at < 0 || rows.slice(0, at).some(({ cells }) => cells.length === top.length && cells.some(isValue))) return joined
  const isHeader = (i: number, below = rows[i + 1]?.cells): boolean =>
    below?.length === rows[i].cells.length + 1 && String(below[0]) === String(top[0])
  const starts = [...rows.keys()].filter((i) => i === at || (i > at + 1 && isHeader(i)))
  const repeats = starts.every((start) => String(rows[start].cells) === String(rows[at].cells))
  for (const start of starts) rows[start].cells.unshift('')
  return repeats ? rows : joinAt(rows, starts, 1)
}
