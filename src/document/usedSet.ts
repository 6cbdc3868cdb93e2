import { vectorAt, type VectorSet } from './vectorSet'
import type { UnitSet } from '../math/types'
import { writeUnit } from '../math/unitSet'

/** The vectors that count: those that are switched on and have a direction in the current dimension. */
export interface UsedSet {
  units: UnitSet
  /** The row that each unit vector comes from, ascending. */
  rows: Int32Array
}

// Only the latest few: the undo history would otherwise keep a second copy of every set.
const recent = new Map<VectorSet, UsedSet>()
const RECENT_COUNT = 3

export function usedSet(set: VectorSet): UsedSet {
  const known = recent.get(set)
  if (known) return known
  const [latest] = [...recent].slice(-1)
  const used = (latest && adapt(set, ...latest)) ?? collect(set)
  recent.set(set, used)
  if (recent.size > RECENT_COUNT) recent.delete(recent.keys().next().value ?? set)
  return used
}

/** Reused, so that a million rows do not make a million arrays. */
const scratch: number[] = []

/** Writes the unit vector of `row` as number `index` of `coordinates`. False if it has no direction. */
function writeRow(
  { dimension, width, values }: VectorSet,
  row: number,
  coordinates: Float64Array,
  index: number,
): boolean {
  if (scratch.length > dimension) scratch.length = dimension
  for (let k = 0; k < dimension; k++) scratch[k] = values[row * width + k]
  return writeUnit(scratch, coordinates, index * dimension)
}

const rowsOff = ({ notes }: VectorSet): number[] => [...notes].filter(([, { off }]) => off).map(([row]) => row)

function collect(set: VectorSet): UsedSet {
  const { dimension } = set
  const off = new Set(rowsOff(set))
  const coordinates = new Float64Array(set.size * dimension)
  const rows = new Int32Array(set.size)
  let size = 0
  for (let row = 0; row < set.size; row++) {
    if (!off.has(row) && writeRow(set, row, coordinates, size)) rows[size++] = row
  }
  return {
    units: { dimension, size, coordinates: coordinates.subarray(0, size * dimension) },
    rows: rows.subarray(0, size),
  }
}

/** The common case of a drag: every vector is used before and after, so only those that moved are normalised again. */
function adapt(set: VectorSet, other: VectorSet, used: UsedSet): UsedSet | undefined {
  const { size, dimension, width, values } = set
  const alike = size === other.size && dimension === other.dimension && width === other.width
  if (!alike || used.units.size < size || rowsOff(set).length > 0) return undefined
  const before = other.values
  const coordinates = used.units.coordinates.slice()
  for (let place = 0; place < values.length; place++) {
    if (values[place] === before[place]) continue
    const row = Math.floor(place / width)
    if (!writeRow(set, row, coordinates, row)) return undefined
    place = (row + 1) * width - 1
  }
  return { units: { dimension, size, coordinates }, rows: used.rows }
}

/** The place of `row` among the used vectors, or −1. */
export function usedIndex({ rows }: UsedSet, row: number): number {
  return rows[row] === row ? row : rows.indexOf(row)
}

export const usedVectors = (set: VectorSet): number[][] => Array.from(usedSet(set).rows, (row) => vectorAt(set, row))

/** Whether what was computed for one can stand in for the other during the moment until it is computed again. */
export function sameShape(a: UsedSet, b: UsedSet): boolean {
  return a.units.dimension === b.units.dimension && a.units.size === b.units.size
}
