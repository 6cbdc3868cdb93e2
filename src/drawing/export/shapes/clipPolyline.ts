import { clamp } from '../../../math/vector'
import type { Point } from './paths'
import type { Box } from './types'

/** The fractions of the way from one coordinate to another between which it lies from `low` to `high`. */
function fractionsWithin(from: number, to: number, low: number, high: number): [enter: number, leave: number] {
  if (from === to) return from >= low && from <= high ? [0, 1] : [1, 0]
  const atLow = (low - from) / (to - from)
  const atHigh = (high - from) / (to - from)
  return [Math.min(atLow, atHigh), Math.max(atLow, atHigh)]
}

/** The pieces of a polyline that lie inside a box, by the method of Liang and Barsky. */
export function clipPolyline(points: Point[], { left, top, right, bottom }: Box): Point[][] {
  const pieces: Point[][] = []
  for (let k = 1; k < points.length; k++) {
    const from = points[k - 1]
    const to = points[k]
    const [enterX, leaveX] = fractionsWithin(from.x, to.x, left, right)
    const [enterY, leaveY] = fractionsWithin(from.y, to.y, top, bottom)
    const enter = Math.max(0, enterX, enterY)
    const leave = Math.min(1, leaveX, leaveY)
    if (!(enter < leave)) continue
    // On a very long segment, rounding could put a point far outside the box.
    const at = (fraction: number): Point => ({
      x: clamp((1 - fraction) * from.x + fraction * to.x, left, right),
      y: clamp((1 - fraction) * from.y + fraction * to.y, top, bottom),
    })
    if (enter > 0 || pieces.length === 0) pieces.push([at(enter)])
    pieces[pieces.length - 1].push(at(leave))
  }
  return pieces
}
