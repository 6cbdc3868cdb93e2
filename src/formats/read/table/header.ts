import { countsUp, isValue, looksNumeric } from '../core/cells'
import { noVectors } from '../core/messages'
import { isAngleName, isKnownName, isLabelHeader, sideOf } from '../core/names'
import type { Row } from '../core/types'
import { HEADER_WITHIN } from './unwrap'

/** Where a row's numbers are. */
export interface Shape {
  start: number
  end: number
  values: number
}

export const shapeOf = ({ cells }: Row): Shape => ({
  start: cells.findIndex(isValue),
  end: cells.findLastIndex(isValue) + 1,
  values: cells.filter(isValue).length,
})

export const keyOf = (shape: Shape): string => Object.values(shape).join()

export function usualShape(rows: Row[]): Shape {
  if (!rows.some(({ cells }) => cells.some(looksNumeric))) throw noVectors()
  const tally = new Map<string, { shape: Shape; weight: number }>()
  for (const shape of rows.slice(0, 2000).map(shapeOf)) {
    // Lines with a lone number are mostly captions; between equally common shapes the wider wins.
    const weight = (shape.values > 1 ? 1 : 1e-4 * shape.values) + 1e-11 * shape.values
    tally.set(keyOf(shape), { shape, weight: (tally.get(keyOf(shape))?.weight ?? 0) + weight })
  }
  return [...tally.values()].sort((a, b) => b.weight - a.weight)[0].shape
}

/** A header of column numbers looks like data, but for its corner or the way that the data are written. */
function isNumberedHeader({ cells }: Row, below: Row[], notes: string[]): boolean {
  if (below.length === 0 || cells.length !== below[0].cells.length) return false
  const corner = String(cells[0])
  if (!isValue(corner)) {
    const labels = below.map((row) => String(row.cells[0]))
    const isCorner = corner === '' || (sideOf(labels) ? !isKnownName(corner) : isLabelHeader(corner))
    return isCorner && labels[0] !== corner && cells.length > 2 && countsUp(cells.slice(1))
  }
  if (cells[0] !== '0' || cells.length < 2 || !countsUp(cells)) return false
  const data = below.flatMap((row) => row.cells.slice(0, 20).map(String))
  const allDecimal = data.every((cell) => /[.e]|nan/i.test(cell))
  const isHeader = allDecimal && (cells.length > 2 || data.some((cell) => cell.endsWith('.0')))
  const reading = isHeader ? 'as the numbers of the columns' : 'as data. If it is a header, remove it'
  if (allDecimal || cells.length > 2) notes.push(`Read the first row (0, 1, …) ${reading}.`)
  return isHeader
}

/** The index of a header that shows itself by its names or numbers, or -1. No data come before such a header. */
export function findEvidentHeader(rows: Row[], notes: string[]): number {
  const top = rows.slice(0, HEADER_WITHIN)
  const numbers = top.findIndex((row) => shapeOf(row).values > 1)
  const named = top.findIndex(({ cells }) => !cells.some(isValue) && sideOf(cells.slice(0, 20).filter(Boolean)))
  if (named >= 0 && (named < numbers || 2 * named < rows.length)) return named
  return numbers >= 0 && isNumberedHeader(rows[numbers], rows.slice(numbers + 1, numbers + 20), notes) ? numbers : -1
}

/** Of the rows above the data, the one with a word over each column of numbers. Known names win over units. */
export function findHeader(above: Row[], usual: Shape, width: number): Row | undefined {
  // With more words than columns, no telling which column holds which angle.
  const isShifted = ({ cells, spaced }: Row): boolean => !!spaced && cells.length > width && cells.some(isAngleName)
  const covers = ({ cells }: Row): boolean =>
    cells.findLastIndex(Boolean) >= usual.end - 1 && !cells.slice(usual.start).some(isValue)
  const candidates = above.filter((row) => covers(row) && !isShifted(row))
  const known = candidates.findLast(({ cells }) => cells.some(isKnownName))
  return known ?? candidates.findLast(({ cells }) => cells.length <= width + 1)
}
