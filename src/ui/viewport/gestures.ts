// What pointers can do on the large picture: drag a handle, or turn and zoom the view.
import type { Placement } from '../../document/setEdits'
import { negativeOf } from '../../document/setTools'
import { usedIndex, usedSet } from '../../document/usedSet'
import {
  directionUnder,
  nearestSnapTarget,
  snapTargets,
  structureTargets,
  type DragSide,
  type SnapTarget,
} from '../../drawing/model/dragPath'
import { isFar, project } from '../../drawing/model/projection'
import type { Vec3 } from '../../drawing/model/types'
import { structureOf } from '../../math/positiveBasis/structure'
import { DEGREE } from '../../math/vec3'
import { cameraOf, currentProjection } from '../../state/camera'
import { abandonGesture } from '../../state/edits'
import type { Explorer, State } from '../../state/explorer'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { isKeepingBasis, moveTip, startMove } from '../../state/moves'
import { currentSubject } from '../../state/picture'
import { setView, toggleLayer, unitsBeforeMove, type View } from '../../state/view'
import { dotAt, layerHandlesOf, rowOfHandle, type Handle, type Spot } from './handles'

/** The axis, diagonal, opposite or circle that a tip dragged to this direction snaps to, if one is near. */
function snapped(explorer: Explorer, row: number, direction: Vec3): Placement | undefined {
  const state = explorer.getState()
  const { set } = state
  const used = usedSet(set)
  const index = usedIndex(used, row)
  // A positive basis that is kept has its circles as they are now. Any other set has them as they were.
  const isKept = isKeepingBasis(state)
  const withCircles = isKept ? used.units : (unitsBeforeMove(state) ?? used.units)
  const ofStructure = isAnswerHidden(state) ? undefined : structureTargets(withCircles, index, direction)
  const { points = [], onCircles = [] } = ofStructure ?? {}
  // An opposite that is carried along would otherwise hold the tip where it is.
  const pair = isKept ? structureOf(used.units)?.pairs.find((members) => members.includes(index)) : undefined
  const moving = pair ?? [index]
  const targets = snapTargets(used.units).filter(({ oppositeOf = -1 }) => !moving.includes(oppositeOf))
  const nearestOf = (some: SnapTarget[]): SnapTarget | undefined =>
    nearestSnapTarget(currentProjection(explorer), direction, some)
  const target = nearestOf([...targets, ...points]) ?? nearestOf(onCircles)
  if (target?.oppositeOf !== undefined) return negativeOf(set, used.rows[target.oppositeOf])
  return target && { values: (target.integers ?? target.direction).slice(0, set.dimension) }
}

/** The distance from which a place may attract a layer's handle, and the limit on that as an angle. */
const ATTRACTION_PIXELS = 10
const MAX_ATTRACTION = 6 * DEGREE

/** Switches on the layer that has this handle, which may be off if the handle was taken from u*. */
function showLayerOf(explorer: Explorer, { ofLayer }: Handle): void {
  const { registry, view } = explorer.getState()
  const layer = registry.layers.find(({ handle }) => handle === ofLayer)
  if (layer && !view.layers.includes(layer.name)) toggleLayer(explorer, layer.name)
}

/**
 * Moves a tip or a layer's handle to a direction. Moves with the same `gesture` object are one undo step. A pointer
 * may be drawn to a place nearby, but the arrow keys are not, or they could never leave it.
 */
export function moveHandle(
  explorer: Explorer,
  handle: Handle,
  direction: Vec3,
  gesture: object,
  byPointer = false,
): void {
  const { id, ofLayer } = handle
  if (typeof id === 'number') {
    const isSnapping = byPointer && explorer.getState().view.snapping
    return moveTip(explorer, id, direction, gesture, isSnapping ? snapped(explorer, id, direction) : undefined)
  }
  const { radius, isMap } = currentProjection(explorer)
  const angle = Math.min(MAX_ATTRACTION, (ATTRACTION_PIXELS * (isMap ? Math.PI : 1)) / radius)
  const place = (byPointer && ofLayer?.attract(currentSubject(explorer), direction, angle)) || direction
  explorer.batch(() => {
    setView(explorer, { [id]: [...place] })
    showLayerOf(explorer, handle)
  })
}

/**
 * What the pointers that are down on the picture are doing. It is told only of its first pointer and of those that have
 * joined it.
 */
export interface Gesture {
  /** Offers it a further pointer. Returns false if it has no use for one. */
  join: (pointer: number, spot: Spot) => boolean
  move: (pointer: number, spot: Spot) => void
  release?: (pointer: number) => void
  /** Takes back what the gesture has done. */
  abandon?: () => void
  /** Whether this change of the state ends the gesture. */
  isInterruptedBy?: (now: State, before: State) => boolean
}

/** A pointer that moves less than this has clicked, and does not drag. */
const CLICK_PIXELS = 3
/** How far the view turns when the pointer moves by the sphere's radius. */
const DEGREES_PER_RADIUS = 75

const distance = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y)

/** Whether the change is one of a series of edits, such as a search makes. These leave every vector in its row. */
const isInSeries = (now: State, before: State): boolean =>
  now.edits.gesture !== undefined && now.set.origin === before.set.origin

/**
 * The gesture that moves a handle. Any other change of the set ends it, since the handle's row may then hold another
 * vector.
 */
export function dragGesture(explorer: Explorer, handle: Handle, start: Spot): Gesture {
  const { id, at } = handle
  cameraOf(explorer).stopGlide()
  const tip = project(currentProjection(explorer), at)
  const { dimension } = explorer.getState().set
  const viewAtStart = explorer.getState().view
  /** Where a view has this handle, if it is a layer's. */
  const placeIn = (view: View): unknown => view[id as keyof View]
  let side: DragSide = { near: !isFar(tip.depth), outside: false }
  let moved = false
  let isOwnChange = false
  const gesture: Gesture = {
    join: () => false,
    move: (_, spot) => {
      if (dimension > 3 || (!moved && distance(spot, start) < CLICK_PIXELS)) return
      startMove(explorer)
      moved = true
      const grabbed = { x: spot.x + tip.x - start.x, y: spot.y + tip.y - start.y }
      const under = directionUnder(currentProjection(explorer), grabbed, side, dimension === 2)
      side = under.side
      isOwnChange = true
      moveHandle(explorer, handle, under.direction, gesture, true)
      isOwnChange = false
    },
    abandon: () => {
      if (typeof id === 'number') abandonGesture(explorer, gesture)
      else setView(explorer, { [id]: placeIn(viewAtStart), layers: viewAtStart.layers })
    },
    isInterruptedBy: (now, before) => {
      if (isOwnChange) return false
      if (typeof id === 'string' && moved) {
        const isGone = !layerHandlesOf(currentSubject(explorer)).some((other) => other.id === id)
        if (isGone || placeIn(now.view) !== placeIn(before.view)) return true
      }
      // A tip may be caught while a search is moving it. The drag's first move then stops the search.
      return now.set !== before.set && (moved || !isInSeries(now, before))
    },
  }
  return gesture
}

/**
 * The gesture on the background: one pointer turns the view and two zoom it. A click selects the dot under it, or
 * nothing.
 */
export function viewGesture(explorer: Explorer, first: number, start: Spot): Gesture {
  const spots = new Map([[first, start]])
  let moved = false
  return {
    join: (pointer, spot) => {
      if (spots.size > 1) return false
      spots.set(pointer, spot)
      moved = true
      return true
    },
    move: (pointer, spot) => {
      const last = spots.get(pointer)
      if (!last || (!moved && distance(spot, start) < CLICK_PIXELS)) return
      moved = true
      spots.set(pointer, spot)
      const other = [...spots].find(([id]) => id !== pointer)?.[1]
      const projection = currentProjection(explorer)
      if (other) {
        cameraOf(explorer).zoomBy(Math.max(1, distance(spot, other)) / Math.max(1, distance(last, other)))
      } else if (explorer.getState().set.dimension === 3 && !projection.isMap) {
        const rate = DEGREES_PER_RADIUS / projection.radius
        cameraOf(explorer).orbitBy(rate * (last.x - spot.x), rate * (spot.y - last.y))
      }
    },
    release: (pointer) => {
      if (!moved) {
        const id = dotAt(currentSubject(explorer), currentProjection(explorer), start)?.id
        setView(explorer, { selected: rowOfHandle(id) })
      }
      spots.delete(pointer)
    },
  }
}
