import type { SavedView } from '../document/view'
import { towardOf } from '../drawing/model/projection'
import { NO_CHOICE, useBases } from './basesStore'
import { setHome } from './cameraMoves'
import { setView, useView } from './viewStore'

/** Readies the view for a different set: nothing chosen, and of caps that tie, the one that faces the viewer. */
export function showView(view: Partial<SavedView> = {}): void {
  const camera = view.camera ?? useView.getState().camera

  setHome(camera)
  useBases.setState(NO_CHOICE)
  setView({ ...view, capNear: towardOf(camera), selected: undefined, hovered: undefined })
}
