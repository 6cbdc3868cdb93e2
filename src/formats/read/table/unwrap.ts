// Consoles print a wide matrix as blocks of columns, one below another. This puts the blocks side by side again.
import { countsUp, isValue, looksNumeric } from '../core/cells'
import { count } from '../core/messages'
import { isKnownName } from '../core/names'
import type { Cell, Row } from '../core/types'

/** A header is looked for in this many rows from the top. */
export const HEADER_WITHIN = 50

/** `labelCells` is the number of cells that each block repeats at the start of a row. */
export function joinBlocks(blocks: Row[][], labelCells: number): Row[] {
  const [first, ...others] = blocks
  for (const block of others) {
    if (block.length < first.length) {
      const line = (block.at(-1) ?? first[0]).line
      throw new Error(
        `Line ${line}: a block of columns has ${count(block.length, 'row')}, but the first has ${first.length}.`,
      )
    }
    block.forEach((row, i) => {
      if (i >= first.length && (block !== others.at(-1) || row.cells.every(isValue))) {
        throw new Error(`Line ${row.line}: a block of columns has more rows than the first, which has ${first.length}.`)
      }
      if (i < first.length) for (const cell of row.cells.slice(labelCells)) first[i].cells.push(cell)
    })
  }
  return others.length > 0 ? [...first, ...others[others.length - 1].slice(first.length)] : first
}

/** True if `rows[at]` names the columns below it but has nothing above the labels or numbers of the rows. */
function isShortHeader(rows: Row[], at: number): boolean {
  const header = rows[at].cells
  const body: Cell[][] = []
  for (const { cells } of rows.slice(at + 1, at + HEADER_WITHIN)) {
    if (cells.length !== header.length + 1 || !cells.some(isValue)) break
    body.push(cells)
  }
  if (body.length === 0) return false
  const first = body.map((cells) => cells[0])
  const labelled = !first.some(looksNumeric)
  const numbered = first.every((cell) => /^\d+$/.test(String(cell))) && new Set(first).size === first.length
  // The index of a sorted or filtered frame does not count up, but it stands out beside decimals.
  const standsOut = numbered && body.length > 2 && body.every((cells) => String(cells[1]).includes('.'))
  if (header.some(isValue)) {
    return header.length > 1 && countsUp(header) && (labelled || standsOut || (countsUp(first) && body.length > 1))
  }
  if (header.every((name) => isKnownName(String(name)))) return labelled || numbered
  return labelled || standsOut || (countsUp(first) && body.length > 2)
}

/** pandas prints the name of the index on a line of its own, under the header. */
function withoutIndexName(rows: Row[]): Row[] {
  const isName = (row: Row, i: number): boolean =>
    i > 0 &&
    row.cells.length === 1 &&
    !looksNumeric(row.cells[0]) &&
    isShortHeader([rows[i - 1], ...rows.slice(i + 1, i + 9)], 0)
  const at = rows.slice(0, HEADER_WITHIN).findIndex(isName)
  return at < 0 ? rows : rows.toSpliced(at, 1)
}

const numberOf = (cell?: Cell): number => Number(/^[A-Za-z]{0,3}(\d{1,9})$/.exec(String(cell))?.[1])
const isNumberedName = (cell: Cell): boolean => !isValue(cell) && isKnownName(cell) && numberOf(cell) >= 0

const joinAt = (rows: Row[], starts: number[], labelCells: number): Row[] => [
  ...rows.slice(0, starts[0]),
  ...joinBlocks(
    starts.map((start, i) => rows.slice(start, starts[i + 1])),
    labelCells,
  ),
]

/** Joins the blocks of a frame whose header is as long as its rows: `V1 V2` and later `V3 V4`, or `id 0 1` and `id 2 3`. */
function joinNumberedBlocks(rows: Row[]): Row[] {
  const at = rows
    .slice(0, HEADER_WITHIN)
    .findIndex(({ cells }, i) => cells.length > 2 && cells.length === rows[i + 1]?.cells.length)
  const [corner, ...names] = rows[at]?.cells ?? [0]
  if (isValue(corner) || !(names.every(isNumberedName) || countsUp(names))) return rows
  const labelCells = isNumberedName(corner) && isNumberedName(names[0]) ? 0 : 1
  const starts = [at]
  for (let i = at + 3; i < rows.length; i++) {
    const { cells } = rows[i]
    if (labelCells ? cells[0] !== corner : isValue(cells[0]) || !isNumberedName(cells[0])) continue
    if (numberOf(cells[labelCells]) !== numberOf(rows[starts.at(-1)!].cells.at(-1)) + 1) return rows
    starts.push(i)
  }
  return rows[at + 1].cells[0] === corner ? rows : joinAt(rows, starts, labelCells)
}

/** Gives the header of a printed data frame or R matrix its empty corner, and joins its blocks, if it has several. */
export function unwrapFrame(printed: Row[]): Row[] {
  const joined = joinNumberedBlocks(printed)
  const rows = withoutIndexName(joined)
  const at = rows.slice(0, HEADER_WITHIN).findIndex((_, i) => isShortHeader(rows, i))
  const top = rows[at + 1]?.cells
  if (at < 0 || rows.slice(0, at).some(({ cells }) => cells.length === top.length && cells.some(isValue))) return joined
  const starts = [at]
  for (let i = at + 2; i + 1 < rows.length; i++) {
    const next = rows[i + 1].cells
    if (next.length === rows[i].cells.length + 1 && String(next[0]) === String(top[0])) starts.push(i)
  }
  const repeats = starts.every((start) => String(rows[start].cells) === String(rows[at].cells))
  for (const start of starts) rows[start].cells.unshift('')
  return repeats ? rows : joinAt(rows, starts, 1)
}
