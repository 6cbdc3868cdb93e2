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

interface Setting<Value> {
  linkKey: string
  initial: Value
  /** Whether what a link or a file holds is such a value. */
  isSound(stored: unknown): boolean
  fromLink(text: string): unknown
  /** By default `String`, which joins a list with commas. */
  toLink?(value: NonNullable<Value>): string
}

const setting = <Value>(entry: Setting<Value>): Setting<Value> => entry
const isNumber = (value: unknown): value is number => Number.isFinite(value)
const within = (value: unknown, low: number, high: number): boolean => isNumber(value) && value >= low && value <= high
const numbersIn = (text: string): number[] => text.split(',').map(parseFloat)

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
}

export type SavedView = { [Name in keyof typeof SETTINGS]: (typeof SETTINGS)[Name]['initial'] }

export const VIEW_SETTINGS = Object.entries(SETTINGS) as [keyof SavedView, Setting<unknown>][]

export const viewOf = (valueOf: (name: keyof SavedView, setting: Setting<unknown>) => unknown): SavedView =>
  Object.fromEntries(VIEW_SETTINGS.map(([name, entry]) => [name, valueOf(name, entry)])) as SavedView

export const DEFAULT_VIEW = viewOf((_, { initial }) => initial)
