import { evaluateExpression } from './expression'
import { withExplicitProducts } from './formula/storedFormula'
import { LAYER_NAMES, type Layer } from './layers'
import { TAB_NAMES, type Tab } from './tabs'
import { isZero } from './vectorSet'

/** Angles are in degrees, with z up. */
export interface Camera {
  azimuth: number
  elevation: number
  zoom: number
}

export const ZOOM_RANGE = { min: 0.4, max: 40 }
/** The largest coordinate of a direct search's start, and its largest first Δ. */
export const DIRECT_LIMIT = 1e12
export const DIRECT_RULES = ['first', 'double'] as const

interface Setting<Value> {
  linkKey: string
  initial: Value
  /** Whether what a link or a file holds is such a value. */
  isSound(stored: unknown): boolean
  /** The form in which a sound value is used, where that may differ from the stored one. */
  restored?(value: NonNullable<Value>): Value
  fromLink(text: string): unknown
  /** By default `String`, which joins a list with commas. */
  toLink?(value: NonNullable<Value>): string
}

const setting = <Value>(entry: Setting<Value>): Setting<Value> => entry
const isNumber = (value: unknown): value is number => Number.isFinite(value)
const within = (value: unknown, low: number, high: number): boolean => isNumber(value) && value >= low && value <= high
const numbersIn = (text: string): number[] => text.split(',').map(parseFloat)

// Brackets and stars too, which end a link in Markdown and in chat programs. Half a character cannot be encoded.
export const encodeForLink = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, '?')).replace(
    /[()*!']/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  )

function valueIn(text: string): number {
  try {
    return evaluateExpression(withExplicitProducts(text))
  } catch {
    return NaN
  }
}

const count = (linkKey: string): Setting<number | undefined> => ({
  linkKey,
  initial: undefined,
  isSound: (stored) => Number.isInteger(stored) && within(stored, 0, 1e9),
  fromLink: valueIn,
})

/** The part of the view that links, saved files and the autosave keep. An entry here is all that a new link key needs. */
const SETTINGS = {
  /** Without one, the view is chosen to suit the set. */
  camera: setting<Camera | undefined>({
    linkKey: 'camera',
    initial: undefined,
    isSound: (stored) => {
      const { azimuth, elevation, zoom } = Object(stored) as Record<string, unknown>
      return isNumber(azimuth) && within(elevation, -90, 90) && within(zoom, ZOOM_RANGE.min, ZOOM_RANGE.max)
    },
    // A turn of the view would be lost in the rounding of a huge angle.
    restored: ({ azimuth, elevation, zoom }) => ({ azimuth: azimuth % 360, elevation, zoom }),
    fromLink: (text) => {
      const [azimuth, elevation, zoom = 1] = numbersIn(text)
      return { azimuth, elevation, zoom }
    },
    toLink: ({ azimuth, elevation, zoom }) => [azimuth, elevation, zoom].map((x) => Number(x.toFixed(3))).join(),
  }),
  /** Which of the two pictures of a set in R³ is large. */
  large: setting<'sphere' | 'map'>({
    linkKey: 'view',
    initial: 'sphere',
    isSound: (stored) => stored === 'sphere' || stored === 'map',
    fromLink: String,
  }),
  /** The basis whose cap is on show, as rows of the table counted from 1. */
  basis: setting<number[] | undefined>({
    linkKey: 'basis',
    initial: undefined,
    isSound: (stored) => Array.isArray(stored) && stored.every((row) => Number.isInteger(row) && row >= 1),
    fromLink: (text) => text.split(',').map(Number),
  }),
  layers: setting<Layer[]>({
    linkKey: 'layers',
    initial: [],
    isSound: (stored) => Array.isArray(stored) && stored.every((layer) => LAYER_NAMES.includes(layer)),
    fromLink: (text) => text.split(',').filter(Boolean),
  }),
  /** Of the caps around the vectors, in degrees. */
  capRadius: setting<number>({
    linkKey: 'radius',
    initial: 45,
    isSound: (stored) => within(stored, 0, 180),
    fromLink: parseFloat,
  }),
  probe: setting<[number, number, number]>({
    linkKey: 'probe',
    initial: [-0.6, 0.64, 0.48],
    isSound: (stored) => Array.isArray(stored) && stored.length === 3 && stored.every(isNumber) && !isZero(stored),
    fromLink: numbersIn,
  }),
  tab: setting<Tab>({
    linkKey: 'tab',
    initial: 'result',
    isSound: (stored) => TAB_NAMES.some((tab) => tab === stored),
    fromLink: String,
  }),
  /** Of the direct search, like the rest: a built-in objective's name, or a formula, which is kept even if it is wrong. */
  objective: setting<string | undefined>({
    linkKey: 'objective',
    initial: undefined,
    isSound: (stored) => typeof stored === 'string' && stored !== '',
    restored: (formula) => withExplicitProducts(formula, true),
    fromLink: String,
    toLink: encodeForLink,
  }),
  start: setting<number[] | undefined>({
    linkKey: 'start',
    initial: undefined,
    isSound: (stored) => Array.isArray(stored) && stored.every((x) => within(x, -DIRECT_LIMIT, DIRECT_LIMIT)),
    fromLink: (text) => text.split(',').map(valueIn),
  }),
  delta: setting<number | undefined>({
    linkKey: 'delta',
    initial: undefined,
    isSound: (stored) => within(stored, 1 / DIRECT_LIMIT, DIRECT_LIMIT),
    fromLink: valueIn,
  }),
  rules: setting<(typeof DIRECT_RULES)[number][] | undefined>({
    linkKey: 'rules',
    initial: undefined,
    isSound: (stored) => Array.isArray(stored) && stored.every((rule) => DIRECT_RULES.includes(rule)),
    fromLink: (text) => text.split(',').filter(Boolean),
  }),
  /** The seed from which the set is turned at each poll. */
  turn: count('turn'),
  polls: count('polls'),
}

export type SavedView = { [Name in keyof typeof SETTINGS]: (typeof SETTINGS)[Name]['initial'] }

export const VIEW_SETTINGS = Object.entries(SETTINGS) as [keyof SavedView, Setting<unknown>][]

export const viewOf = (valueOf: (name: keyof SavedView, setting: Setting<unknown>) => unknown): SavedView =>
  Object.fromEntries(VIEW_SETTINGS.map(([name, entry]) => [name, valueOf(name, entry)])) as SavedView

export const DEFAULT_VIEW = viewOf((_, { initial }) => initial)
