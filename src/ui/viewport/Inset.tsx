import { useMemo, type ReactNode } from 'react'
import { drawFigure } from '../../drawing/export/drawMap'
import type { Figure } from '../../drawing/export/shapes/types'
import { composeMap, composePicture } from '../../drawing/model/compose/composePicture'
import type { Palette } from '../../drawing/model/palette'
import { cameraFrame, makeProjection, mapProjection, type Viewport } from '../../drawing/model/projection'
import { MAX_ARROWS, someLayer, type Subject } from '../../drawing/model/subject'
import type { Picture } from '../../drawing/model/types'
import type { Explorer } from '../../state/explorer'
import { currentSubject } from '../../state/picture'
import { swapPictures } from '../../state/view'
import { useExplorer, useView } from '../kit/useExplorer'
import { MAX_DIRECTLY_DRAGGED } from './handles'
import { LiveFigure, type Painter } from './LiveFigure'

/** The name of the preference for a map in the corner beside the sphere. */
export const CORNER_MAP = 'corner-map'

/** The least width and height, in pixels, at which there is room for two pictures. */
const LEAST_STAGE = 330
/** The gap between the two discs, in pixels. It has room for a label. */
const GAP = 32

export interface InsetLayout {
  /** The side of the inset's square, which is in the top right corner. */
  side: number
  /** The margins of the large picture at the right and at the top, which keep the two apart. */
  right: number
  top: number
}

/** Fits the inset and the large picture into this area, if there is room for both. */
export function insetLayout({ width, height }: Viewport): InsetLayout | undefined {
  if (Math.min(width, height) < LEAST_STAGE) return undefined
  const side = Math.round(Math.min(0.31 * Math.min(width, height) + 0.12 * Math.max(0, width - height), 0.5 * height))
  // The margins grow until the two discs are clear of each other.
  let right = 0
  let top = 0
  while (true) {
    const rest = { width: width - right, height: height - top }
    const { radius } = makeProjection({ azimuth: 0, elevation: 0, zoom: 1 }, 'sphere', rest)
    const apart = Math.hypot(width - side / 2 - rest.width / 2, top + rest.height / 2 - side / 2)
    if (apart >= radius + GAP + side / 2) return { side, right, top }
    if (rest.width > rest.height) right += 2
    else top += 2
  }
}

const MAX_LABELS = 10
/** In a drag the inset waits this many times as long as it took to draw, which bounds its share of the time. */
const REST_FACTOR = 32

/**
 * The picture without what would crowd a small one: ties, scales, axes, a solid's edges, and the names in a large set.
 */
function inBrief(subject: Subject, compose: (subject: Subject) => Picture): Picture {
  const { size } = subject.units
  const solution = subject.solution && { ...subject.solution, others: [] }
  const { labels, marks, lines, ...picture } = compose({ ...subject, solution, snapping: false })
  let markScale = 1
  if (size > MAX_LABELS) markScale = size > MAX_ARROWS ? 0.5 : 0.75
  return {
    ...picture,
    lines: lines.filter(({ normals }) => !normals || someLayer(subject, 'drawsHull')),
    labels: labels.filter(({ minor }) => !minor && size <= MAX_LABELS),
    marks: marks
      .filter(({ tone }) => tone !== 'guide')
      .map((group) => ({ ...group, radius: markScale * group.radius })),
  }
}

/** How long the inset waits after a drawing that took this long. In a drag of a very large set it is not redrawn. */
function restAfter(explorer: Explorer, milliseconds: number): number {
  if (!explorer.getState().view.moving) return Math.min(200, 2 * milliseconds)
  return currentSubject(explorer).units.size > MAX_DIRECTLY_DRAGGED ? Infinity : REST_FACTOR * milliseconds
}

/** Draws the map or the sphere in a square of this side. */
function painterOf(picture: 'map' | 'sphere', side: number): Painter {
  const size = { width: side, height: side }
  const emphasis = Math.min(1, 0.3 + side / 520)
  function draw(explorer: Explorer, palette: Palette): Figure {
    const { mapFrame, view } = explorer.getState()
    const subject = currentSubject(explorer)
    if (picture === 'map') {
      const projection = mapProjection(mapFrame, size, 1, emphasis)
      return drawFigure(inBrief(subject, composeMap), projection, palette, { maxMarks: Infinity })
    }
    const projection = { ...cameraFrame(view.camera), ...size, radius: side / 2 - 16 * emphasis, emphasis }
    return drawFigure(inBrief(subject, composePicture), projection, palette)
  }
  return { draw, restAfter }
}

/** The small one of the two pictures of a set in R³. A click swaps them. */
export function Inset({ side }: { side: number }): ReactNode {
  const explorer = useExplorer()
  const small = useView(({ large }) => (large === 'map' ? 'sphere' : 'map'))
  const painter = useMemo(() => painterOf(small, side), [small, side])
  return (
    <button
      type="button"
      className="inset"
      style={{ width: side, height: side }}
      aria-label={`Enlarge the ${small}`}
      title={`Enlarge the ${small} (M)`}
      onClick={() => swapPictures(explorer)}
    >
      <LiveFigure painter={painter} />
      <span>{small}</span>
    </button>
  )
}
