import { create } from 'zustand'
import type { LessonPlace } from '../document/readLink'
import type { Work } from '../document/restore'
import type { SavedView } from '../document/view'
import { currentSet, useDocument, type DocumentState } from './documentStore'
import { showView } from './showView'
import { savedView, useView } from './viewStore'

export interface LessonState {
  place?: LessonPlace
  /** The user's own work, put aside for the length of the lesson. */
  own?: { document: DocumentState; view: SavedView }
}

export const useLesson = create<LessonState>(() => ({}))

export function putOwnWorkAside(place: LessonPlace): void {
  useLesson.setState(({ own }) => ({ place, own: own ?? { document: useDocument.getState(), view: savedView() } }))
}

export function leaveLesson(): void {
  const { own } = useLesson.getState()
  if (!own) return
  useDocument.setState(own.document)
  showView({ ...own.view, tab: useView.getState().tab })
  useLesson.setState({ place: undefined, own: undefined })
}

/** What is worth keeping: never a lesson's scene. */
export function ownWork(): Work {
  const { own } = useLesson.getState()
  return own ? { set: own.document.set, view: own.view } : { set: currentSet(), view: savedView() }
}
