import { keep, keepSoonest, scheduleKeeping } from './autosave'
import { followSetWithBases, useBases } from './basesStore'
import { useDocument } from './documentStore'
import { useLesson } from './lessonStore'
import { useGradientProbe } from './gradientProbe'
import { centreMap } from './mapFrame'
import { arriveIfAwaited, awaitCap, followCap } from './viewChoice'
import { refreshPicture, usePicture } from './pictureStore'
import { followAddress, restoreWork } from './restoring'
import { useResult } from './resultStore'
import { solve, solveForNewLayers } from './solving'
import { setView, showBasis, useView } from './viewStore'

/** Makes the stores follow each other: edit → result and bases → picture. Returns a function that parts them again. */
export function connectStores(): () => void {
  const links = [
    useDocument.subscribe(({ set }, before) => {
      if (set === before.set) return
      followSetWithBases(set, before.set)
      refreshPicture()
      solve()
      if (set.dimension !== before.set.dimension) awaitCap()
    }),
    useView.subscribe((view, before) => {
      // A basis is on show in the tab where it was chosen.
      if (view.tab !== before.tab && view.basis && view.basis === before.basis) setView({ basis: undefined })
      refreshPicture()
      solveForNewLayers(view.layers, before.layers)
      if (view.basis !== before.basis) followCap()
      if (view.camera !== before.camera || view.moving !== before.moving) centreMap()
    }),
    useBases.subscribe(({ chosen, bases }, before) => {
      if (String(chosen) !== String(before.chosen) || (bases && !before.bases)) showBasis(chosen)
      refreshPicture()
    }),
    useGradientProbe.subscribe(refreshPicture),
    usePicture.subscribe(() => {
      arriveIfAwaited()
      centreMap()
    }),
    // In a drag the next move comes just before the next frame, and one picture then serves both it and the result.
    useResult.subscribe(() => (useView.getState().moving ? requestAnimationFrame(refreshPicture) : refreshPicture())),
  ]
  refreshPicture()
  solve()
  awaitCap()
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
