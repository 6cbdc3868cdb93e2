// From a table to its rectangle of numbers: sets labels and row numbers aside, and checks that the rows are equally long.
import { cellError, countsUp, isValue, looksNumeric, valueAt } from '../core/cells'
import { count, listBriefly, noVectors, placeOf, quote } from '../core/messages'
import {
  isAngleName,
  isCoordinateName,
  isExtraName,
  isKnownName,
  isLabelHeader,
  isVectorName,
  sideOf,
} from '../core/names'
import { checkGrowth } from '../core/sizeLimits'
import type { Reading, Row, Table } from '../core/types'

const SAMPLE_ROWS = 200
/** A sign cut off from its number, or a cell such as `y=0`. */
const PIECE_OF_NUMBER = /^[-+]$|= ?[-+]?\.?\d/

type Content = 'numbers' | 'labels' | 'empty'

export interface Grid extends Table {
  /** For each column of numbers, its place in a row's cells. */
  columns: number[]
  /** One for each column of numbers, and empty where the table has none. */
  headers: string[]
  /** The labels of the first rows. */
  labels: string[]
  droppedRowNumbers: boolean
}

function contentOf(column: number, sample: Row[], { rows, headers, isCode }: Table): Content {
  const header = headers?.[column]
  const filled = ({ cells }: Row): boolean => (cells[column] ?? '') !== ''
  if (isValue(rows[0].cells[column]) && !header) return 'numbers'
  if ((isCoordinateName(header) || isAngleName(header)) && sideOf(headers!) === 'coordinates') return 'numbers'
  if (!rows.some(filled)) return isCode && !headers ? 'numbers' : 'empty'
  const cells = sample.filter(filled).map((row) => row.cells[column])
  const numbers = cells.filter((cell) => looksNumeric(cell) || isValue(cell)).length
  if ((isLabelHeader(header) || (isCode && isExtraName(header))) && !cells.every(isValue)) return 'labels'
  if (isCode && !headers)
    return column === 0 && cells.every((cell) => !isValue(cell) && isKnownName(cell)) ? 'labels' : 'numbers'
  if (column > 0 && !header && cells.some((cell) => PIECE_OF_NUMBER.test(String(cell)))) return 'numbers'
  // A few words in a column of their own are remarks only if a header says so; otherwise they are mistakes.
  if (numbers === 0) return header || 2 * cells.length > sample.length ? 'labels' : 'numbers'
  return column === 0 && 3 * numbers < cells.length ? 'labels' : 'numbers'
}

function holdsRowNumbers({ rows, headers, isCode }: Table, columns: number[], omitted: number[]): boolean {
  const [column] = columns
  const [header, ...names] = columns.map((each) => headers?.[each])
  if (columns.length < 3 || isCoordinateName(header) || isVectorName(header) || (isCode && header === undefined))
    return false
  if (!rows.every(({ cells }) => /^\(?\d+[.)]?$/.test(String(cells[column])))) return false
  if (header === '' || (isLabelHeader(header) && !names.some(isLabelHeader))) return true
  // A first column of shells or the like counts as a column, unless `omitColumns` was plainly counted without it.
  if (isExtraName(header) && sideOf(names.map(String))) return omitted.some((i) => isCoordinateName(names[i - 1]))
  if (isKnownName(header)) return false
  // With nothing else to go by, a short count may be a coincidence.
  const shortest = column > 0 || (header?.length ?? 0) > 1 ? 3 : 4
  return (
    Boolean(sideOf(names.map(String))) ||
    (rows.length >= Math.max(shortest, columns.length) && countsUp(rows.map(({ cells }) => cells[column])))
  )
}

/** True for a count that is too short to be dropped as row numbers, but that the user should hear of. */
function mayHoldRowNumbers({ rows, headers, isCode }: Table, columns: number[]): boolean {
  if (
    isCode ||
    headers ||
    columns.length < 3 ||
    rows.length < 2 ||
    !countsUp(rows.map(({ cells }) => cells[columns[0]]))
  )
    return false
  return rows.length > 2 || rows.every(({ cells }) => columns.slice(1, 20).every((i) => String(cells[i]).includes('.')))
}

function checkLengths(rows: Row[], contents: Content[]): void {
  const lengths = rows.map(({ cells }) =>
    cells.length === 0 ? 0 : contents.lastIndexOf('numbers', cells.length - 1) + 1,
  )
  if (lengths.every((length) => length === lengths[0])) return
  const usual = lengths.slice(0, SAMPLE_ROWS).sort((a, b) => a - b)[Math.min(lengths.length, SAMPLE_ROWS) >> 1]
  const odd = lengths.findIndex((length) => length !== usual)
  const numbers = (length: number): number =>
    contents.slice(0, length).filter((content) => content === 'numbers').length
  // A word in the odd row is the likelier cause, and the more useful thing to name.
  rows[odd].cells.forEach((cell, column) => cell !== '' && contents[column] === 'numbers' && valueAt(rows, odd, column))
  const other = placeOf(rows, lengths.indexOf(usual)).toLowerCase()
  throw new Error(
    `${placeOf(rows, odd)} has ${count(numbers(lengths[odd]), 'number')}, but ${other} has ${numbers(usual)}.`,
  )
}

/** A spreadsheet's accounting format writes -0.8 as (0.8), which as a formula is positive. */
function checkParentheses(rows: Row[], columns: number[]): void {
  rows.forEach(({ cells }, row) => {
    const column = columns.find((i) => typeof cells[i] === 'string' && /^\([\d.]+\)$/.test(cells[i]))
    if (column !== undefined)
      throw cellError(
        rows,
        row,
        column,
        `${quote(cells[column])} may stand for a negative number. Write it without parentheses.`,
      )
  })
}

export function toGrid(table: Table, { options, notes }: Reading): Grid {
  const { rows, headers } = table
  if (rows.length === 0) throw noVectors()
  const sample = rows.slice(0, SAMPLE_ROWS)
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
  checkGrowth(rows.length, width)
  const contents = Array.from({ length: width }, (_, column) => contentOf(column, sample, table))
  checkLengths(rows, contents)
  const [columns, labelColumns] = ['numbers', 'labels'].map((wanted) =>
    [...contents.keys()].filter((column) => contents[column] === wanted),
  )
  if (columns.length === 0) throw noVectors()
  if (labelColumns.length > 0 && !String(rows[0].cells[0]).startsWith('[1'))
    notes.push(`Skipped the text in cell ${listBriefly(labelColumns.map((column) => column + 1))} of each row.`)
  const omitted = options.keepNamedColumns ? [] : (options.omitColumns ?? [])
  const droppedRowNumbers = !options.keepFirstColumn && holdsRowNumbers(table, columns, omitted)
  if (droppedRowNumbers) notes.push(`Took cell ${columns.shift()! + 1} of each row for a row number and left it out.`)
  else if (!options.keepFirstColumn && mayHoldRowNumbers(table, columns))
    notes.push('The first column counts up, but was read as data. If it numbers the rows, leave it out.')
  if (!table.isCode) checkParentheses(rows, columns)
  const unfilled = headers?.find((header, column) => (contents[column] ?? 'empty') === 'empty' && isKnownName(header))
  if (unfilled) notes.push(`The column headed ${quote(unfilled)} is empty.`)
  const labels = sample.map(({ label, cells }) => label ?? String(cells[labelColumns[0]] ?? ''))
  return { ...table, columns, headers: columns.map((column) => headers?.[column] ?? ''), labels, droppedRowNumbers }
}
