// The view: how the set is shown. It has the settings that are stored with a set, and what lasts only while it is on show.
import { sameShape, usedIndex, usedSet } from '../document/usedSet'
import type { VectorSet } from '../document/vectorSet'
import { LINE, type Camera, type SavedView, type Settings, type ViewFormat } from '../document/view'
import { singularSubsetOn, type Subject } from '../drawing/model/subject'
import { hasFewVectors } from '../math/positiveBasis/structure'
import type { UnitSet } from '../math/types'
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
  /** Whether the chosen basis or singular subset is out of sight, as it is after a change to a tab that shows no basis. */
  basisHidden: boolean
  /** The line of Algorithm 1 that has been reached. A basis that is picked from the table stands at line 1.4. */
  line: number
  /** The state of the run of Algorithm 1. It is 'off' while a basis has only been picked from the table, or none has. */
  playback: 'off' | 'paused' | 'playing'
  /** The rows of the vector that is selected, and of the one under the pointer. */
  selected?: number
  hovered?: number
  /** Whether a drag or a held key is moving a vector or a layer's handle. */
  moving: boolean
  /** The set as it was when that move began. */
  setBeforeMove?: VectorSet
}

/** The part of the view in which no basis, subset or vector is chosen, and no run is under way. */
export const NO_BASIS = {
  basis: undefined,
  singular: undefined,
  chosenVector: undefined,
  basisHidden: false,
  line: LINE.none,
  playback: 'off',
} as const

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

export const shownSingular = ({ view }: State): number[] | undefined => (view.basisHidden ? undefined : view.singular)

/** The singular subset and the chosen vector that are on show, by their indices among the vectors in use. */
export function chosenIn(state: State): Pick<Subject, 'singular' | 'chosen'> {
  const numbers = shownSingular(state)
  if (numbers) return { singular: singularSubsetOn(usedSet(state.set), rowsOf(numbers)) }
  const { chosenVector } = state.view
  const index = chosenVector === undefined ? -1 : usedIndex(usedSet(state.set), chosenVector - 1)
  return index < 0 ? {} : { chosen: index }
}

/** During a move of a set that is small enough to be a positive basis of R³, its vectors as they were at the start. */
export function unitsBeforeMove({ set, view: { setBeforeMove } }: State): UnitSet | undefined {
  const used = usedSet(set)
  if (!setBeforeMove || !hasFewVectors(used.units)) return undefined
  const before = usedSet(setBeforeMove)
  return sameShape(before, used) ? before.units : undefined
}

export const isInRun = ({ playback }: Pick<View, 'playback'>): boolean => playback !== 'off'

/** The layers that are on, in the order in which they are drawn. */
export const layersOn = ({ view, registry }: State): Layer[] =>
  registry.layers.filter(({ name }) => view.layers.includes(name))

/** The layers that are offered in the set's dimension. */
export const layersOffered = ({ set, registry }: State): Layer[] =>
  registry.layers.filter((layer) => set.dimension <= 3 || layer.explanationInHighDimensions)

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

export function toggleKeepsBasis(explorer: Explorer): void {
  setView(explorer, { keepsBasis: !explorer.getState().view.keepsBasis })
}

/** Shows the positive independence of the vector in this row, or stops showing it. */
export function toggleChosenVector(explorer: Explorer, row: number): void {
  const isChosen = explorer.getState().view.chosenVector === row + 1
  setView(explorer, { ...NO_BASIS, chosenVector: isChosen ? undefined : row + 1 })
}

/** Swaps the large picture and the small one. */
export function swapPictures(explorer: Explorer): void {
  setView(explorer, { large: explorer.getState().view.large === 'map' ? 'sphere' : 'map' })
}
