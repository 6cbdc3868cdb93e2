import { messageOf } from './messageOf'
import { evaluateExpression } from './expression'
import { halfWidth } from './formula/halfWidth'

export interface RowNotes {
  /** What was typed in each cell, where that says more than the number does. */
  typed?: readonly (string | undefined)[]
  off?: boolean
  /** Left where it is by "Improve this set". */
  pinned?: boolean
}

export interface Row extends RowNotes {
  values: number[]
}

/** The user's vectors. Never changed in place, and flat, so that a million of them copy quickly. */
export interface VectorSet {
  dimension: number
  /** Coordinates kept for each vector. Those past `dimension` wait for a switch back to a higher one. */
  width: number
  size: number
  values: Float64Array
  notes: ReadonlyMap<number, RowNotes>
  /** Shared by a set and all its edits. A set made afresh has its own, so the autosave never writes it over another. */
  origin: Origin
}

export interface Origin {
  /** What Recent work first calls the set. */
  name?: string
}

export const hasNotes = (notes: RowNotes): boolean => Boolean(notes.off || notes.pinned || notes.typed?.some(Boolean))
export const isZero = (values: readonly number[]): boolean => values.every((value) => value === 0)

export function rowAt(set: VectorSet, index: number): Row {
  return {
    ...set.notes.get(index),
    values: Array.from(set.values.subarray(index * set.width, (index + 1) * set.width)),
  }
}

export function vectorAt(set: VectorSet, index: number): number[] {
  return Array.from(set.values.subarray(index * set.width, index * set.width + set.dimension))
}

export const cellText = (row: Row, column: number): string => row.typed?.[column] ?? String(row.values[column])

/** Nearly every cell of a large set is a number as JavaScript writes it, which needs no parser. */
function readCell(cell: string): number {
  const number = Number(cell)
  return Number.isFinite(number) && String(number) === cell ? number : evaluateExpression(cell)
}

/** Undefined if the cell is no number. */
export function valueOfCell(cell: string): number | undefined {
  try {
    return readCell(cell)
  } catch {
    return undefined
  }
}

/** Throws, naming `place` and the coordinate, if a cell is no number. */
export function rowFromCells(cells: readonly string[], place: string): Row {
  const values = cells.map((cell, column) => {
    try {
      return readCell(cell)
    } catch (error) {
      throw new Error(`${place}, coordinate ${column + 1}: ${messageOf(error)}`, { cause: error })
    }
  })
  return { values, typed: cells.map((cell, column) => typedOrNothing(cell, values[column])) }
}

export function typedOrNothing(text: string, value: number): string | undefined {
  const typed = halfWidth(text).trim()
  // Links write 1e+21 without its plus.
  const plain = [String(value), String(value).replace('e+', 'e')]
  return plain.includes(typed) ? undefined : typed
}

export function setFromRows(rows: readonly Row[], dimension = rows[0].values.length): VectorSet {
  const width = rows[0].values.length
  const values = new Float64Array(rows.length * width)
  const notes = new Map<number, RowNotes>()
  rows.forEach((row, index) => {
    values.set(row.values, index * width)
    if (hasNotes(row)) notes.set(index, { typed: row.typed, off: row.off, pinned: row.pinned })
  })
  return { dimension, width, size: rows.length, values, notes, origin: {} }
}

export const setFromVectors = (vectors: readonly number[][]): VectorSet =>
  setFromRows(vectors.map((values) => ({ values })))

export const setFromCells = (vectors: readonly (readonly string[])[]): VectorSet =>
  setFromRows(vectors.map((cells, index) => rowFromCells(cells, `Vector ${index + 1}`)))
