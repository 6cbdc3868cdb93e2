// The direct search's settings, which links, files and the autosave keep. An absent one takes its default.
import { encodeForLink } from '../../../document/codec/link'
import { evaluateExpression } from '../../../document/expression'
import { withExplicitProducts } from '../../../document/formula/storedFormula'
import { isWithin, settingsIn, type SavedView, type Setting, type Settings } from '../../../document/view'
import type { Explorer } from '../../../state/explorer'
import { changeSettings } from '../../../state/view'

/** The bound on the size of the start's coordinates and of the first Δ. The least first Δ is its inverse. */
export const MAX_MAGNITUDE = 1e12

/** The largest seed, and the largest number of polls that can be asked for. */
const MAX_WHOLE_NUMBER = 1e9

export const DEFAULT_DELTA = 1

/** The optional rules: 'first' stops a poll at its first improvement, and 'double' doubles Δ after a success. */
export const DIRECT_RULES = ['first', 'double'] as const
export type DirectRule = (typeof DIRECT_RULES)[number]

export interface DirectSettings {
  /** The name of a built-in objective, or a formula, which is kept even if it cannot be read. */
  objective?: string
  start?: number[]
  /** The first Δ. */
  delta?: number
  rules?: DirectRule[]
  /** The seed of the random rotations that turn the set at each poll. Without it the set is not turned. */
  turn?: number
  /** The number of polls asked for. The run has fewer if it ends sooner or is still being computed. */
  polls?: number
}

/** The value of a number or a formula in a link, or NaN. */
function numberFromLink(text: string): number {
  try {
    return evaluateExpression(withExplicitProducts(text))
  } catch {
    return NaN
  }
}

const wholeNumberSetting = (linkKey: string): Setting<number | undefined> => ({
  linkKey,
  initial: undefined,
  isValid: (stored) => Number.isInteger(stored) && isWithin(stored, 0, MAX_WHOLE_NUMBER),
  fromLink: numberFromLink,
})

export const DIRECT_SETTINGS: Settings<DirectSettings> = {
  objective: {
    linkKey: 'objective',
    initial: undefined,
    isValid: (stored) => typeof stored === 'string' && stored !== '',
    normalised: (formula) => withExplicitProducts(formula, true),
    fromLink: String,
    toLink: encodeForLink,
  },
  start: {
    linkKey: 'start',
    initial: undefined,
    isValid: (stored) => Array.isArray(stored) && stored.every((x) => isWithin(x, -MAX_MAGNITUDE, MAX_MAGNITUDE)),
    fromLink: (text) => text.split(',').map(numberFromLink),
  },
  delta: {
    linkKey: 'delta',
    initial: undefined,
    isValid: (stored) => isWithin(stored, 1 / MAX_MAGNITUDE, MAX_MAGNITUDE),
    fromLink: numberFromLink,
  },
  rules: {
    linkKey: 'rules',
    initial: undefined,
    isValid: (stored) => Array.isArray(stored) && stored.every((rule) => DIRECT_RULES.includes(rule)),
    fromLink: (text) => text.split(',').filter(Boolean),
  },
  turn: wholeNumberSetting('turn'),
  polls: wholeNumberSetting('polls'),
}

export const directSettings = (view: SavedView): DirectSettings => settingsIn(view, DIRECT_SETTINGS)

export const pollsRequested = (view: SavedView): number => directSettings(view).polls ?? 0

export const setDirectSettings = (explorer: Explorer, change: DirectSettings): void =>
  changeSettings(explorer, DIRECT_SETTINGS, change)

/** How the contour plot is shown. These are apart from `DIRECT_SETTINGS`, since a change of them reruns nothing. */
export const PLOT_SETTINGS: Settings<{ path?: 'whole' }> = {
  path: { linkKey: 'path', initial: undefined, isValid: (stored) => stored === 'whole', fromLink: String },
}

/** Whether the button "Whole path" of the contour plot is pressed. */
export const isWholePathRequested = (view: SavedView): boolean => settingsIn(view, PLOT_SETTINGS).path === 'whole'

export function toggleWholePath(explorer: Explorer): void {
  const isRequested = isWholePathRequested(explorer.getState().view)
  changeSettings(explorer, PLOT_SETTINGS, { path: isRequested ? undefined : 'whole' })
}
