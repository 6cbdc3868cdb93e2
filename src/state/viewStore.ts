import { create } from 'zustand'
import { DEFAULT_VIEW, LAYERS, type Layer, type SavedView } from '../document/view'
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

export function savedView({ camera, layers, tab, capRadius, probe }: ViewState = useView.getState()): SavedView {
  return { camera, layers, tab, capRadius, probe }
}

export function toggleLayer(toggled: Layer): void {
  const { layers } = useView.getState()
  setView({ layers: LAYERS.filter((layer) => layers.includes(layer) !== (layer === toggled)) })
}
