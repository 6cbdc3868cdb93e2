import { keep, keepSoonest, scheduleKeeping } from './autosave'
import { followSetWithBases, useBases } from './basesStore'
import { useDocument } from './documentStore'
import { useLesson } from './lessonStore'
import { refreshPicture } from './pictureStore'
import { followAddress, restoreWork } from './restoring'
import { useResult } from './resultStore'
import { solve, solveForNewLayers } from './solving'
import { useView } from './viewStore'

/** Makes the stores follow each other: edit → result and bases → picture. Returns a function that parts them again. */
export function connectStores(): () => void {
  const links = [
    useDocument.subscribe(({ set }, before) => {
      if (set === before.set) return
      followSetWithBases(set, before.set)
      refreshPicture()
      solve()
    }),
    useView.subscribe(({ layers }, before) => {
      refreshPicture()
      solveForNewLayers(layers, before.layers)
    }),
    useBases.subscribe(refreshPicture),
    // In a drag the next move comes just before the next frame, and one picture then serves both it and the result.
    useResult.subscribe(() => (useView.getState().moving ? requestAnimationFrame(refreshPicture) : refreshPicture())),
  ]
  refreshPicture()
  solve()
  return () => links.forEach((unsubscribe) => unsubscribe())
}

/** Opens the work that the address or the autosave holds, and from then on makes both follow each edit. */
export function connectBrowser(): void {
  restoreWork()
  useDocument.subscribe(scheduleKeeping)
  useLesson.subscribe(scheduleKeeping)
  useView.subscribe(({ moving }, before) => (before.moving && !moving ? keepSoonest() : scheduleKeeping()))
  addEventListener('hashchange', followAddress)
  addEventListener('pagehide', keep)
  document.addEventListener('visibilitychange', keep)
}
