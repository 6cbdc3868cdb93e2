// The view is how a set is shown. This file has the settings of the view that are stored with a set, and their format.
import { normalise } from '../math/unitSet'
import { isZero, type VectorSet } from './vectorSet'

/** The direction from which the sphere is seen. Angles are in degrees, with z up. */
export interface Camera {
  azimuth: number
  elevation: number
  zoom: number
}

export const ZOOM_RANGE = { min: 0.4, max: 40 }

/** The lines of Algorithm 1 as they are counted here: 1 to 4 are lines 1.1 to 1.4, and 5 and 6 are lines 2.1 and 2.2. */
export const LINE = { none: 0, lastOfBasis: 4, measure: 5, last: 6 }

/** The tab that is always there, and is open at first. */
export const RESULT_TAB = 'result'

/** How one stored setting is written and read. A link has it as text; a file and the autosave have it as JSON. */
export interface Setting<Value> {
  linkKey: string
  initial: Value
  /** Whether what a link or a file holds is a valid value. */
  isValid(stored: unknown): boolean
  /** The form in which a valid value is used, where that may differ from the stored one. */
  normalised?(value: NonNullable<Value>): Value
  fromLink(text: string): unknown
  /** By default this is `String`, which joins a list with commas. */
  toLink?(value: NonNullable<Value>): string
}

/** A `Setting` for each of these values, under its name in a saved file. */
export type Settings<Values> = { [Name in keyof Required<Values>]: Setting<Values[Name]> }

/** Settings of any names and types. */
export type AnySettings = Record<string, Setting<unknown>>

/**
 * The part of the view that links, saved files and the autosave keep. A view also holds the settings that features and
 * layers add, which `settingsIn` reads.
 */
export interface SavedView {
  /** The camera. Without one, a view is chosen to suit the set. */
  camera: Camera | undefined
  /** Of the cosine vectors that tie, the one nearest to this direction shows its cap. Without it, one is chosen. */
  capNear: readonly number[] | undefined
  /** Which of the two pictures of a set in R³ is large. */
  large: 'sphere' | 'map'
  /** The chosen basis, as the numbers of its vectors. These count from 1, as the user does. */
  basis: number[] | undefined
  /** The numbers of the vectors of a chosen subset that is no basis. */
  singular: number[] | undefined
  /** The number of the vector whose positive independence is shown. */
  chosenVector: number | undefined
  /** The line that a run of Algorithm 1 has reached, or 0 outside a run. See `LINE`. */
  line: number
  /** Whether a drag snaps to axes, diagonals and opposites. */
  snapping: boolean
  /** Whether a drag of a positive basis carries other vectors along, so that it stays one. */
  keepsBasis: boolean
  /** Whether the user has hidden the answer. A question may hide it too: see state/hiddenAnswer.ts. */
  answerHidden: boolean
  /** The names of the layers that are on. */
  layers: string[]
  /** The direction of the probe, which stands for the negative gradient of some function. */
  probe: [number, number, number]
  tab: string
}

/** A set with its view: what a link, a saved file and an entry of the autosave each hold. */
export interface Scene {
  set: VectorSet
  view: SavedView
}

/** A view as it comes from storage, before it has been checked. */
export type StoredView = Record<string, unknown>

/** All the stored settings that an explorer knows, with those of its features. */
export interface ViewFormat {
  /** Each setting with its name, in the order in which they are written. */
  settings: [name: keyof SavedView, Setting<unknown>][]
  initial: SavedView
  /** The keys of a link that hold neither the set nor the view, and that a feature reads for itself. */
  featureKeys: string[]
}

/** What the features add to the format. */
interface FeatureAdditions {
  layerNames: string[]
  tabNames: string[]
  layerSettings: AnySettings
  featureSettings: AnySettings
  featureKeys: string[]
}

const isNumber = (value: unknown): value is number => Number.isFinite(value)

export const isWithin = (value: unknown, low: number, high: number): boolean =>
  isNumber(value) && value >= low && value <= high

export const numbersIn = (text: string): number[] => text.split(',').map(parseFloat)

export const isDirection = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every(isNumber) && !isZero(value)

const roundedList = (numbers: readonly number[], decimals: number): string =>
  numbers.map((x) => Number(x.toFixed(decimals))).join()

const CAMERA: Setting<Camera | undefined> = {
  linkKey: 'camera',
  initial: undefined,
  isValid: (stored) => {
    const { azimuth, elevation, zoom } = Object(stored) as Record<string, unknown>
    return isNumber(azimuth) && isWithin(elevation, -90, 90) && isWithin(zoom, ZOOM_RANGE.min, ZOOM_RANGE.max)
  },
  // A turn of the view would be lost in the rounding of a huge angle.
  normalised: ({ azimuth, elevation, zoom }) => ({ azimuth: azimuth % 360, elevation, zoom }),
  fromLink: (text) => {
    const [azimuth, elevation, zoom = 1] = numbersIn(text)
    return { azimuth, elevation, zoom }
  },
  toLink: ({ azimuth, elevation, zoom }) => roundedList([azimuth, elevation, zoom], 3),
}

const CAP_NEAR: Setting<readonly number[] | undefined> = {
  linkKey: 'cap',
  initial: undefined,
  isValid: isDirection,
  // A huge vector would overflow in a dot product, and a tiny one would be rounded to zero in a link. One whose length is
  // near 1 is left as it is, so that its link does not change.
  normalised: (direction) => (isWithin(Math.hypot(...direction), 0.5, 2) ? direction : normalise([...direction])),
  fromLink: numbersIn,
  toLink: (direction) => roundedList(direction, 6),
}

const isVectorNumber = (value: unknown): boolean => Number.isInteger(value) && isWithin(value, 1, Infinity)

/** A setting that holds the numbers of some vectors. */
const subsetSetting = (linkKey: string): Setting<number[] | undefined> => ({
  linkKey,
  initial: undefined,
  isValid: (stored) => Array.isArray(stored) && stored.every(isVectorNumber),
  fromLink: (text) => text.split(',').map(Number),
})

/** A setting that is off unless a link has it as 1. */
const switchSetting = (linkKey: string): Setting<boolean> => ({
  linkKey,
  initial: false,
  isValid: (stored) => typeof stored === 'boolean',
  fromLink: (text) => text === '1',
  toLink: (isOn) => (isOn ? '1' : '0'),
})

export function viewFormatWith(additions: FeatureAdditions): ViewFormat {
  const { layerNames, tabNames, layerSettings, featureSettings, featureKeys } = additions
  const all = {
    camera: CAMERA,
    capNear: CAP_NEAR,
    large: {
      linkKey: 'view',
      initial: 'sphere',
      isValid: (stored) => stored === 'sphere' || stored === 'map',
      fromLink: String,
    },
    basis: subsetSetting('basis'),
    singular: subsetSetting('singular'),
    chosenVector: { linkKey: 'vector', initial: undefined, isValid: isVectorNumber, fromLink: Number },
    layers: {
      linkKey: 'layers',
      initial: [],
      isValid: (stored) => Array.isArray(stored) && stored.every((layer) => layerNames.includes(layer)),
      fromLink: (text) => text.split(',').filter(Boolean),
    },
    ...layerSettings,
    probe: {
      linkKey: 'probe',
      initial: [-0.6, 0.64, 0.48],
      isValid: (stored) => isDirection(stored) && stored.length === 3,
      fromLink: numbersIn,
    },
    tab: {
      linkKey: 'tab',
      initial: RESULT_TAB,
      isValid: (stored) => [RESULT_TAB, ...tabNames].some((tab) => tab === stored),
      fromLink: String,
    },
    ...featureSettings,
    line: {
      linkKey: 'line',
      initial: LINE.none,
      isValid: (stored) => Number.isInteger(stored) && isWithin(stored, LINE.none, LINE.last),
      fromLink: Number,
    },
    snapping: switchSetting('snap'),
    keepsBasis: switchSetting('keep'),
    answerHidden: switchSetting('hide'),
  } satisfies Settings<SavedView>
  const settings = Object.entries(all) as ViewFormat['settings']
  return { settings, initial: buildView({ settings }, (_, { initial }) => initial), featureKeys }
}

/** The view that has `valueOf(name)` for each setting of the format. */
export function buildView(
  { settings }: Pick<ViewFormat, 'settings'>,
  valueOf: (name: keyof SavedView, setting: Setting<unknown>) => unknown,
): SavedView {
  const entries = settings.map(([name, setting]) => [name, valueOf(name, setting)])
  return Object.fromEntries(entries) as SavedView
}

/** The values in `view` of some settings that a feature or a layer has added. */
export function settingsIn<Values>(view: SavedView, settings: Settings<Values>): Values {
  const entries = Object.keys(settings).map((name) => [name, view[name as keyof SavedView]])
  return Object.fromEntries(entries) as Values
}

/**
 * Checks a stored view. Each damaged setting falls back to its default with a warning, so that the set still opens.
 * The warning names the setting by its key in the `source`.
 */
export function restoreView(
  stored: StoredView,
  format: ViewFormat,
  source: 'file' | 'link' = 'file',
): { view: SavedView; warnings: string[] } {
  const warnings: string[] = []
  const view = buildView(format, (name, { initial, isValid, normalised, linkKey }) => {
    const value = stored[name]
    if (value === undefined) return initial
    if (value !== null && isValid(value)) return normalised?.(value) ?? value
    warnings.push(`The “${source === 'link' ? linkKey : name}” setting is damaged, so its default is used.`)
    return initial
  })
  return { view, warnings }
}
