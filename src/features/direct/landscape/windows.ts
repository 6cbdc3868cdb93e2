// Chooses the window of the contour plot, which is the rectangle of the plane that it shows.
import type { Point } from '../../../drawing/export/shapes/paths'
import type { Box } from '../../../drawing/export/shapes/types'
import type { Viewport } from '../../../drawing/model/projection'
import { defineSlice } from '../../../state/explorer'
import type { View } from '../../../state/view'
import type { ElementBox } from '../../../ui/kit/useSize'
import type { DirectRun } from '../logic/run'
import { isWholePathRequested, pollsRequested } from '../logic/settings'

/** A rectangle of the plane with its centre at (x, y). Its width and height are in pixels. */
export interface PlaneWindow extends Viewport {
  x: number
  y: number
  /** The length in the plane that one pixel stands for. */
  pixelSize: number
}

/** The position of a point of the plane, in pixels from the window's top left corner. */
export const toScreen = ({ x, y, pixelSize, width, height }: PlaneWindow, point: readonly number[]): Point => ({
  x: width / 2 + (point[0] - x) / pixelSize,
  y: height / 2 - (point[1] - y) / pixelSize,
})

/** The inverse of `toScreen`. */
export const toPlane = ({ x, y, pixelSize, width, height }: PlaneWindow, left: number, top: number): number[] => [
  x + (left - width / 2) * pixelSize,
  y - (top - height / 2) * pixelSize,
]

/** The window's edges, in pixels. */
export const frameOf = ({ width, height }: PlaneWindow): Box => ({ left: 0, top: 0, right: width, bottom: height })

/** Whether a position in pixels lies inside the window, or within a pixel of it. */
export const isInWindow = ({ width, height }: PlaneWindow, { x, y }: Point): boolean =>
  x > -1 && x < width + 1 && y > -1 && y < height + 1

/** The room that the plot has on the screen. The window depends on it, so an export needs it too. */
export const plotRoomSlice = defineSlice<{ box?: ElementBox }>('directPlotRoom', {})

/** The window zooms in when Δ falls below this fraction of its shorter side. */
const MIN_DELTA_FRACTION = 0.075
/** Δ as a fraction of the window's shorter side, just after the window has been centred on a poll. */
const CENTRED_DELTA_FRACTION = 0.24
/** The factor between one scale and the next, for a window that holds the whole path. */
const ZOOM_STEP = 1.4
/** The origin counts as near the start if it is within this many steps of the first Δ. */
const NEAR_ORIGIN_STEPS = 10
/** The least radius of a window, as a fraction of its distance from the origin. Rounding would spoil a smaller one. */
const MIN_RELATIVE_RADIUS = 1e-9

/** The margin around a poll for its marks and labels, in pixels. */
const marginOf = ({ width, height, fontSize }: ElementBox): number => Math.min(1.9 * fontSize, width / 6, height / 6)

/** Whether the disc of this radius about the point lies within the window. The radius is a length in the plane. */
const containsDisc = (planeWindow: PlaneWindow, point: readonly number[], radius: number): boolean =>
  Math.abs(point[0] - planeWindow.x) + radius <= (planeWindow.pixelSize * planeWindow.width) / 2 &&
  Math.abs(point[1] - planeWindow.y) + radius <= (planeWindow.pixelSize * planeWindow.height) / 2

/** The smallest window that holds the points, with a margin in pixels. */
function windowAround(points: (readonly number[])[], { width, height }: Viewport, margin: number): PlaneWindow {
  let left = Infinity
  let right = -Infinity
  let low = Infinity
  let high = -Infinity
  for (const point of points) {
    left = Math.min(left, point[0])
    right = Math.max(right, point[0])
    low = Math.min(low, point[1])
    high = Math.max(high, point[1])
  }
  const pixelSize = Math.max((right - left) / (width - 2 * margin), (high - low) / (height - 2 * margin))
  return { x: (left + right) / 2, y: (low + high) / 2, pixelSize, width, height }
}

/** Two opposite corners of the square about a point. */
const squareAbout = ([x, y]: number[], halfSide: number): number[][] => [
  [x - halfSide, y - halfSide],
  [x + halfSide, y + halfSide],
]

/** The window before any poll. It holds the first poll, and the minimiser if known, or else the origin if near. */
function firstWindow({ problem: { start, delta, objective } }: DirectRun, box: ElementBox): PlaneWindow {
  const startNorm = Math.hypot(...start)
  const isOriginNear = startNorm < NEAR_ORIGIN_STEPS * delta
  const secondPoint = objective.minimum?.x ?? (isOriginNear ? [0, 0] : start)
  const radius = Math.max(delta, MIN_RELATIVE_RADIUS * startNorm)
  return windowAround([...squareAbout(start, radius), ...squareAbout(secondPoint, 0.8 * radius)], box, marginOf(box))
}

/**
 * A window that holds the first window and the whole path. Its scale and centre change only in steps, so that the
 * contours stay still while the drag of a vector changes the path.
 */
export function wholePathWindow(run: DirectRun, box: ElementBox): PlaneWindow {
  const shorterSide = Math.min(box.width, box.height)
  const first = firstWindow(run, box)
  const path = run.polls.slice(0, run.pollsMade + 1).map(({ x }) => x)
  if (path.every((x) => containsDisc(first, x, 0))) return first

  const firstCorners = [toPlane(first, 0, 0), toPlane(first, box.width, box.height)]
  const smallest = windowAround([...firstCorners, ...path], box, shorterSide / 15)
  // The scale is rounded up to a whole number of steps. The centre is rounded to a grid, which moves it by at most
  // 1/20 of the shorter side, and so by less than the margin of 1/15.
  const zoomSteps = Math.ceil(Math.log(smallest.pixelSize / first.pixelSize) / Math.log(ZOOM_STEP))
  const pixelSize = first.pixelSize * ZOOM_STEP ** zoomSteps
  const gridSpacing = (pixelSize * shorterSide) / 10
  return {
    ...smallest,
    pixelSize,
    x: Math.round(smallest.x / gridSpacing) * gridSpacing,
    y: Math.round(smallest.y / gridSpacing) * gridSpacing,
  }
}

/**
 * A window that follows the search. It stays until a poll is too small to read or does not fit, and then centres on
 * that poll. It is replayed from the start, so a poll has the same window however the user got to it.
 */
export function followingWindow(run: DirectRun, box: ElementBox): PlaneWindow {
  const shorterSide = Math.min(box.width, box.height)
  const margin = marginOf(box)
  let planeWindow = firstWindow(run, box)
  for (const { x, delta } of run.polls.slice(1, run.pollsMade + 1)) {
    const isLargeEnough = delta >= MIN_DELTA_FRACTION * shorterSide * planeWindow.pixelSize
    const fits = containsDisc(planeWindow, x, delta + margin * planeWindow.pixelSize)
    if (isLargeEnough && fits) continue
    planeWindow = { ...planeWindow, x: x[0], y: x[1], pixelSize: delta / (CENTRED_DELTA_FRACTION * shorterSide) }
  }
  return planeWindow
}

/**
 * The function that gives a run its window. That normally follows the search. It shows the whole path on request,
 * during a drag, while the run is being computed, and once the run has ended.
 */
export function windowChooser(run: DirectRun, view: View): (run: DirectRun, box: ElementBox) => PlaneWindow {
  const isUnfinished = run.pollsMade < pollsRequested(view)
  const showsWholePath = isWholePathRequested(view) || view.moving || run.ending !== undefined || isUnfinished
  return showsWholePath ? wholePathWindow : followingWindow
}
