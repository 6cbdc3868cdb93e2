import { create } from 'zustand'
import { LAYER_NAMES, type Layer } from '../document/layers'
import { DEFAULT_VIEW, viewOf, type SavedView } from '../document/view'
import type { Theme } from '../drawing/model/palette'

export type DialogName = 'import' | 'share' | 'help' | 'recent'

export interface ViewState extends SavedView {
  /** Rows of the table. */
  selected?: number
  hovered?: number
  /** Of cosine vectors that tie, the one nearest to this shows its cap, so that the choice holds through a drag. */
  capNear: readonly number[]
  snapping: boolean
  /** A drag or a search is moving the vectors. */
  moving: boolean
  theme: Theme
  presenting: boolean
  embedded: boolean
  dialog?: DialogName
}

export const useView = create<ViewState>(() => ({
  ...DEFAULT_VIEW,
  capNear: [],
  snapping: false,
  moving: false,
  theme: 'light',
  presenting: false,
  embedded: false,
}))

export const setView = (change: Partial<ViewState>): void => useView.setState(change)

export const savedView = (state: ViewState = useView.getState()): SavedView => viewOf((name) => state[name])

export function toggleLayer(toggled: Layer): void {
  const { layers } = useView.getState()
  setView({ layers: LAYER_NAMES.filter((layer) => layers.includes(layer) !== (layer === toggled)) })
}
