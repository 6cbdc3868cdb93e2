import type { Work } from '../document/restore'
import { readDocument, writeDocument } from '../document/savedDocument'

// The browser's storage, as a shelf of saved documents. Every function here throws if storage is blocked or full.

const WORK_PREFIX = 'cosine-measure:work:'
const TIME_PREFIX = 'cosine-measure:time:'
export const SHELF_SIZE = 30
/** More numbers than this cannot fit in the 5 MB or so that browsers allow, so writing them out would only stall. */
const MAX_STORED_NUMBERS = 200_000

export interface ShelfEntry {
  slot: string
  savedAt: number
}

/** Newest first. */
export function listShelf(): ShelfEntry[] {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(WORK_PREFIX))
    .map((key) => key.slice(WORK_PREFIX.length))
    .map((slot) => ({ slot, savedAt: Number(localStorage.getItem(TIME_PREFIX + slot)) || 0 }))
    .toSorted((a, b) => b.savedAt - a.savedAt)
}

export const readShelf = (slot: string): Work => readDocument(localStorage.getItem(WORK_PREFIX + slot) ?? '')

export function removeFromShelf(slot: string): void {
  localStorage.removeItem(WORK_PREFIX + slot)
  localStorage.removeItem(TIME_PREFIX + slot)
}

export function writeShelf(slot: string, work: Work): void {
  if (work.set.values.length > MAX_STORED_NUMBERS)
    throw new RangeError('The set is too large for the browser’s storage.')
  localStorage.setItem(WORK_PREFIX + slot, writeDocument(work))
  localStorage.setItem(TIME_PREFIX + slot, String(Date.now()))
  for (const old of listShelf().slice(SHELF_SIZE)) removeFromShelf(old.slot)
}
