// The view: how the set is shown. It has the settings that are stored with a set, and what lasts only while it is on show.
import { LINE, type Camera, type SavedView, type Settings, type ViewFormat } from '../document/view'
import { wouldChange, type Explorer, type State } from './explorer'
import type { Layer } from './feature'
import { featureWithTab } from './registry'

export interface View extends SavedView {
  camera: Camera
  /** Who set the camera: the 'explorer', a link or a button on 'request', or the 'user'. The user's does not follow the cap. */
  cameraSetBy: 'explorer' | 'request' | 'user'
  /** The cap that the scene came with. It is a new object at each opening, by which the camera knows to choose afresh. */
  opening: Pick<SavedView, 'capNear'>
  /**
   * The `choiceOfView` just after the explorer chose the camera and the cap that the scene came without. While that
   * stands, neither is saved, so that opening a link does not change it. It is absent until the scene is solved.
   */
  firstChoice?: readonly unknown[]
  /** Whether the chosen basis is out of sight, as it is after a change to a tab that shows no basis. */
  basisHidden: boolean
  /** The line of Algorithm 1 that has been reached. A basis that is picked from the table stands at line 1.4. */
  line: number
  /** The state of the run of Algorithm 1. It is 'off' while a basis has only been picked from the table, or none has. */
  playback: 'off' | 'paused' | 'playing'
  /** The rows of the vector that is selected, and of the one under the pointer. */
  selected?: number
  hovered?: number
  /** Whether a drag or a held key is moving a vector or the probe. */
  moving: boolean
}

/** The part of the view in which no basis is chosen and no run is under way. */
export const NO_BASIS = { basis: undefined, basisHidden: false, line: LINE.none, playback: 'off' } as const

export const initialView = (format: ViewFormat): View => ({
  ...format.initial,
  ...NO_BASIS,
  camera: { azimuth: 0, elevation: -30, zoom: 1 },
  cameraSetBy: 'explorer',
  opening: { capNear: undefined },
  moving: false,
})

/** The rows of the vectors with these numbers. A row is counted from 0, and a vector's number from 1. */
export const rowsOf = (numbers: readonly number[]): number[] => numbers.map((number) => number - 1)

/** The numbers of the vectors of the basis on show, if there is one. */
export const shownBasis = ({ view }: State): number[] | undefined => (view.basisHidden ? undefined : view.basis)

export const isInRun = ({ playback }: Pick<View, 'playback'>): boolean => playback !== 'off'

/** The layers that are on, in the order in which they are drawn. */
export const layersOn = ({ view, registry }: State): Layer[] =>
  registry.layers.filter(({ name }) => view.layers.includes(name))

function updateView(explorer: Explorer, change: Partial<View>): void {
  const { view } = explorer.getState()
  if (wouldChange(view, change)) explorer.setState({ view: { ...view, ...change } })
}

/** Changes the view. The tab has a command of its own, `openTab`. */
export const setView: (explorer: Explorer, change: Partial<Omit<View, 'tab'>>) => void = updateView

/** Changes some of the settings that a feature or a layer has added to the view. `_settings` gives their types. */
export function changeSettings<Values>(explorer: Explorer, _settings: Settings<Values>, change: Partial<Values>): void {
  updateView(explorer, change as Partial<View>)
}

export function openTab(explorer: Explorer, tab: string): void {
  const state = explorer.getState()
  if (tab === state.view.tab) return
  updateView(explorer, { tab, basisHidden: !featureWithTab(state, tab)?.tab.showsBasis })
}

export function toggleLayer(explorer: Explorer, toggled: string): void {
  const { view, registry } = explorer.getState()
  const willBeOn = (name: string): boolean => view.layers.includes(name) !== (name === toggled)
  setView(explorer, { layers: registry.layers.map(({ name }) => name).filter(willBeOn) })
}

export function toggleSnapping(explorer: Explorer): void {
  setView(explorer, { snapping: !explorer.getState().view.snapping })
}

/** Swaps the large picture and the small one. */
export function swapPictures(explorer: Explorer): void {
  setView(explorer, { large: explorer.getState().view.large === 'map' ? 'sphere' : 'map' })
}
