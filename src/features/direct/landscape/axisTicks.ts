// The ticks of the contour plot's axes.
import { scaleLinear } from 'd3-scale'
import { colourOf } from '../../../drawing/export/draw/context'
import { polylinePath, type Point } from '../../../drawing/export/shapes/paths'
import type { Shape, TextShape } from '../../../drawing/export/shapes/types'
import { withMinus } from '../../../ui/kit/format'
import { stroked, type PlotContext } from './marks'
import { toPlane, toScreen } from './windows'

/** The label of a tick, with all the digits that tell it from its neighbours, however far the window has zoomed in. */
function tickLabel(tick: number): string {
  // Rounding to 15 digits removes the noise from a tick such as 0.30000000000000004.
  const value = Number(tick.toPrecision(15))
  const size = Math.abs(value)
  const needsExponent = size !== 0 && (size < 1e-4 || size >= 1e7)
  if (!needsExponent) return `$${withMinus(value)}$`
  const [mantissa, power] = value.toExponential().split('e')
  return withMinus(`$${mantissa}×10^{${Number(power)}}$`)
}

/** About `count` round numbers between `low` and `high`. */
const ticksBetween = (low: number, high: number, count: number): number[] =>
  scaleLinear().domain([low, high]).ticks(count)

/** The least distance between ticks that is aimed for, as a multiple of the font size `em`. */
const TICK_SPACING = 6

/**
 * The ticks of both axes, on one side of the window's edge. The screen has them inside, since their labels grow long as
 * Δ shrinks, and would make the plot change its size.
 */
export function axisTicks(context: PlotContext, side: 'inside' | 'outside'): Shape[] {
  const { planeWindow, em } = context
  const { width, height, pixelSize } = planeWindow
  const isInside = side === 'inside'
  // Ticks inside keep clear of the corners, where the labels of the two axes would collide or be cut off.
  const clearance = isInside ? em : 0
  const [left, low] = toPlane(planeWindow, 3 * clearance, height - 2 * clearance)
  const [right, high] = toPlane(planeWindow, width - 2 * clearance, clearance)
  // Labels with more decimal places are wider, so they are spaced further apart.
  const decimalPlaces = -Math.log10(pixelSize)
  const xSpacing = Math.max(TICK_SPACING, decimalPlaces + 2) * em
  const xTicks = ticksBetween(left, right, Math.max(1, width / xSpacing))
  const yTicks = ticksBetween(low, high, Math.max(2, height / (TICK_SPACING * em)))

  // The ticks and their labels are placed at multiples of this distance into the window.
  const inward = isInside ? em : -em
  const tickLine = (from: Point, to: Point): Shape => stroked(context, polylinePath([from, to]), 'guide', 0.06)
  function labelShape(value: number, at: Point, anchor: TextShape['anchor']): Shape {
    const colour = colourOf(context, isInside ? 'vector' : 'ink')
    return { kind: 'text', text: tickLabel(value), ...at, anchor, fontSize: isInside ? 0.85 * em : em, colour }
  }
  function xTick(value: number): Shape[] {
    const at = (distance: number): Point => ({
      x: toScreen(planeWindow, [value, low]).x,
      y: height - distance * inward,
    })
    return [tickLine(at(0), at(0.35)), labelShape(value, at(1), 'middle')]
  }
  function yTick(value: number): Shape[] {
    const at = (distance: number): Point => ({ x: distance * inward, y: toScreen(planeWindow, [left, value]).y })
    // Inside, the line would come just before the number, and be read as a minus sign.
    if (isInside) return [labelShape(value, at(0.35), 'start')]
    return [tickLine(at(0), at(0.35)), labelShape(value, at(0.55), 'end')]
  }
  return [...xTicks.flatMap(xTick), ...yTicks.flatMap(yTick)]
}
