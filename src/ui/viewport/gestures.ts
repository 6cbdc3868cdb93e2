import { directionUnder, type DragSide } from '../../drawing/model/dragPath'
import { isFar, project } from '../../drawing/model/projection'
import { orbitBy, stopGlide, zoomBy } from '../../state/cameraMoves'
import { currentProjection } from '../../state/currentProjection'
import { abandon, currentSet } from '../../state/documentStore'
import { usePicture } from '../../state/pictureStore'
import { setView, useView } from '../../state/viewStore'
import { dotAt, type Handle } from './handles'
import { moveHandle } from './moveHandle'

export interface Spot {
  x: number
  y: number
}

/** What the pointers that are down on the scene are doing. */
export interface Gesture {
  /** Returns false if the gesture has no use for another pointer. */
  join: (pointer: number, spot: Spot) => boolean
  move: (pointer: number, spot: Spot) => void
  /** Returns true once the gesture is over. */
  release: (pointer: number) => boolean
  abandon?: () => void
}

/** Less movement than this is a click, and changes nothing. */
const CLICK_PIXELS = 3
const DEGREES_PER_RADIUS = 75

const distance = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y)

export function dragGesture(handle: Handle, owner: number, start: Spot): Gesture {
  stopGlide()
  const tip = project(currentProjection(), handle.at)
  const { dimension } = currentSet()
  let side: DragSide = { near: !isFar(tip.depth), outside: false }
  let moved = false
  const gesture: Gesture = {
    join: () => false,
    move: (pointer, spot) => {
      if (pointer !== owner || dimension > 3 || (!moved && distance(spot, start) < CLICK_PIXELS)) return
      if (!moved) setView({ moving: true })
      moved = true
      const grabbed = { x: spot.x + tip.x - start.x, y: spot.y + tip.y - start.y }
      const under = directionUnder(currentProjection(), grabbed, side, dimension === 2)
      side = under.side
      moveHandle(handle.id, under.direction, gesture, useView.getState().snapping)
    },
    release: (pointer) => pointer === owner,
    abandon: () => abandon(gesture),
  }
  return gesture
}

/** One pointer orbits and two pinch. A click chooses the dot under it, or nothing. */
export function viewGesture(first: number, start: Spot): Gesture {
  const spots = new Map([[first, start]])
  let moved = false
  return {
    join: (pointer, spot) => {
      if (spots.size > 1) return false
      spots.set(pointer, spot)
      return (moved = true)
    },
    move: (pointer, spot) => {
      const last = spots.get(pointer)
      if (!last || (!moved && distance(spot, start) < CLICK_PIXELS)) return
      moved = true
      spots.set(pointer, spot)
      const other = [...spots].find(([id]) => id !== pointer)?.[1]
      if (other) return zoomBy(Math.max(1, distance(spot, other)) / Math.max(1, distance(last, other)))
      const rate = DEGREES_PER_RADIUS / currentProjection().radius
      if (currentSet().dimension === 3 && !currentProjection().isMap)
        orbitBy(rate * (last.x - spot.x), rate * (spot.y - last.y))
    },
    release: (pointer) => {
      if (!moved) {
        const id = dotAt(usePicture.getState().subject, currentProjection(), start)?.id
        setView({ selected: id === 'probe' ? undefined : id })
      }
      spots.delete(pointer)
      return spots.size === 0
    },
  }
}
