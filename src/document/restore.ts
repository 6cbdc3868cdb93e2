import { MAX_DIMENSION, MAX_VECTORS, MIN_DIMENSION } from '../math/limits'
import { isZero, setFromRows, type Row, type VectorSet } from './vectorSet'
import { DEFAULT_VIEW, LAYERS, TABS, ZOOM_RANGE, type SavedView } from './view'

export const FORMAT_VERSION = 1

/** What links, saved files and the autosave all hold. */
export interface Work {
  set: VectorSet
  view: SavedView
}

export function checkVersion(version: unknown): void {
  if (version === FORMAT_VERSION) return
  throw new Error(
    typeof version === 'number' && version > FORMAT_VERSION
      ? `It has format ${version}, from a newer release; this one reads format ${FORMAT_VERSION}.`
      : 'Its format version is missing or unknown.',
  )
}

export const raggedError = (index: number, length: number, expected: number): Error =>
  new Error(`Vector ${index + 1} has ${length} coordinates, but vector 1 has ${expected}.`)

/** The one door for stored vectors: throws, naming the vector, unless they make a set. */
export function restoreSet(rows: Row[], dimension: number): VectorSet {
  if (rows.length === 0) throw new Error('It has no vectors.')
  if (rows.length > MAX_VECTORS) throw new Error(`The limit is ${MAX_VECTORS.toLocaleString('en')} vectors.`)
  const width = rows[0].values.length
  if (!Number.isInteger(dimension) || dimension < MIN_DIMENSION || dimension > width || width > MAX_DIMENSION) {
    throw new Error(
      `Vectors need ${MIN_DIMENSION} to ${MAX_DIMENSION} coordinates; vector 1 has ${width}, for dimension ${dimension}.`,
    )
  }
  rows.forEach(({ values }, index) => {
    if (values.length !== width) throw raggedError(index, values.length, width)
    if (isZero(values)) throw new Error(`Vector ${index + 1} is zero, so it has no direction.`)
  })
  return setFromRows(rows, dimension)
}

const isNumber = (value: unknown): value is number => Number.isFinite(value)
const within = (value: unknown, low: number, high: number): boolean => isNumber(value) && value >= low && value <= high

const VIEW_CHECKS: Record<keyof SavedView, (value: unknown) => boolean> = {
  camera: (value) => {
    const { azimuth, elevation, zoom } = Object(value) as Record<string, unknown>
    return isNumber(azimuth) && within(elevation, -90, 90) && within(zoom, ZOOM_RANGE.min, ZOOM_RANGE.max)
  },
  layers: (value) => Array.isArray(value) && value.every((layer) => LAYERS.includes(layer)),
  tab: (value) => TABS.some((tab) => tab === value),
  capRadius: (value) => within(value, 0, 180),
  probe: (value) => Array.isArray(value) && value.length === 3 && value.every(isNumber) && !isZero(value),
}

/** A damaged view costs no vectors: each bad part falls back to its default, with a warning. */
export function restoreView(stored: Partial<Record<keyof SavedView, unknown>>): {
  view: SavedView
  warnings: string[]
} {
  const given = (Object.keys(VIEW_CHECKS) as (keyof SavedView)[]).filter((key) => stored[key] !== undefined)
  const damaged = given.filter((key) => !VIEW_CHECKS[key](stored[key]))
  const sound = given.filter((key) => !damaged.includes(key)).map((key) => [key, stored[key]])
  return {
    view: { ...DEFAULT_VIEW, ...Object.fromEntries(sound) },
    warnings: damaged.map((key) => `The “${key}” setting is damaged, so its default is used.`),
  }
}
