// What can be grabbed in the large picture, and which of those things is under a pointer.
import { reducedToR3 } from '../../drawing/model/compose/highDimensions'
import { isFar, project, type Projection } from '../../drawing/model/projection'
import { tipsOf } from '../../drawing/model/shapes'
import {
  hidesFarSide,
  isAboutSolution,
  MAX_ARROWS,
  shows,
  type LayerHandle,
  type Subject,
} from '../../drawing/model/subject'
import type { Vec3 } from '../../drawing/model/types'
import { pointAt, toVec3 } from '../../math/vec3'

/** Something that can be grabbed: the tip of the vector in a row of the table, or the handle of a layer, by its name. */
export interface Handle {
  id: number | string
  at: Vec3
  /** For a layer's handle, what the layer says of it. */
  ofLayer?: LayerHandle<unknown>
}

/** The row of the vector with this handle. A layer's handle has none. */
export const rowOfHandle = (id?: Handle['id']): number | undefined => (typeof id === 'number' ? id : undefined)

/**
 * The largest set whose dots can be dragged at once. In a larger one a dot must be selected first, or every press would
 * hit one and the view could not be turned.
 */
export const MAX_DIRECTLY_DRAGGED = 1000
/** The distance in pixels within which a press grabs a handle. It is half the side of a touch target. */
const REACH = 22

function tipsIn(subject: Subject): Float64Array | undefined {
  return subject.units.dimension > 3 ? reducedToR3(subject)?.units.coordinates : tipsOf(subject.units)
}

/** The handles of the layers that are on. From R⁴ on no layer is drawn. */
export const layerHandlesOf = (subject: Subject): Handle[] =>
  subject.layers.flatMap(({ layer: { handle }, values }) => {
    const at = subject.units.dimension <= 3 && handle?.at(subject, values)
    return handle && at ? { id: handle.name, at, ofLayer: handle } : []
  })

/**
 * The handles that have an element of their own: all of a small set, and of a large one those that are highlighted and
 * the first few active ones.
 */
export function handlesOf(subject: Subject): Handle[] {
  const { units, rows, highlighted, solution } = subject
  const tips = tipsIn(subject)
  if (!tips) return []
  const singledOut = new Set([...highlighted, ...(solution?.active.slice(0, 8) ?? [])])
  const indices = units.size <= MAX_ARROWS ? [...rows.keys()] : [...singledOut].toSorted((a, b) => a - b)
  const handles: Handle[] = indices.map((index) => ({ id: rows[index], at: pointAt(tips, index) }))
  return [...handles, ...layerHandlesOf(subject)]
}

/** A place in the large picture, in pixels from its top left corner. */
export interface Spot {
  x: number
  y: number
}

/** Of `count` handles, the one nearest to the spot, if it is within `reach` pixels. */
function nearest(
  count: number,
  handleAt: (i: number) => Handle,
  projection: Projection,
  spot: Spot,
  reach: number,
  nearOnly = false,
): Handle | undefined {
  let best: Handle | undefined
  let least = Infinity
  for (let i = 0; i < count; i++) {
    const handle = handleAt(i)
    const { x, y, depth } = project(projection, handle.at)
    if (nearOnly && isFar(depth)) continue
    const distance = Math.hypot(x - spot.x, y - spot.y)
    // Of two tips in line, the one nearer to the viewer is preferred, since it is the one that is seen.
    const score = distance - (count > MAX_DIRECTLY_DRAGGED ? 8 : 0.5) * depth
    if (distance <= reach && score < least) {
      best = handle
      least = score
    }
  }
  return best
}

/** The handle of the vector whose dot is at this spot, whether or not it has an element of its own. */
export function dotAt(subject: Subject, projection: Projection, spot: Spot): Handle | undefined {
  const tips = tipsIn(subject)
  if (!tips) return undefined
  return nearest(
    subject.units.size,
    (i) => ({ id: subject.rows[i], at: pointAt(tips, i) }),
    projection,
    spot,
    REACH / 2,
    hidesFarSide(subject),
  )
}

/** The cosine vector as a handle of the probe, if it is drawn at this spot. Dragging it picks the probe up. */
function cosineVectorAt(
  subject: Subject,
  projection: Projection,
  spot: Spot,
  probe: LayerHandle<unknown>,
): Handle | undefined {
  const { solution, units, descent } = subject
  const isDrawn = solution && isAboutSolution(subject) && shows(subject, 'cosineVector')
  if (!isDrawn || units.dimension > 3 || descent) return undefined
  const handle = { id: probe.name, at: toVec3(solution.u), ofLayer: probe }
  return nearest(1, () => handle, projection, spot, REACH * Math.max(1, projection.emphasis))
}

/** What a press at this spot would grab. `probe` is the handle of the probe's layer, which need not be on. */
export function handleAt(
  subject: Subject,
  projection: Projection,
  spot: Spot,
  probe?: LayerHandle<unknown>,
): Handle | undefined {
  const handles = handlesOf(subject)
  const handle = nearest(handles.length, (i) => handles[i], projection, spot, REACH * Math.max(1, projection.emphasis))
  const { size } = subject.units
  const isDotGrabbed = size > MAX_ARROWS && size <= MAX_DIRECTLY_DRAGGED && !handle?.ofLayer
  const dot = isDotGrabbed ? dotAt(subject, projection, spot) : undefined
  return dot ?? handle ?? (probe && cosineVectorAt(subject, projection, spot, probe))
}
