// Samples the objective on a grid, and traces its contours with d3.
import { contours } from 'd3-contour'
import type { Point } from '../../../drawing/export/shapes/paths'
import type { RealFunction } from '../../../math/direct/types'
import { toPlane, type PlaneWindow } from './windows'

/** About this many values of f are sampled for the screen, whatever the size of the plot. */
export const SCREEN_SAMPLES = 20_000
/** The grid extends this many cells beyond each edge of the window, so that outlines are closed out of sight. */
const PADDING_CELLS = 2
const LEVEL_COUNT = 11
/**
 * The fewest vertices of a contour line that is drawn. A valley narrower than a cell breaks into tiny loops, which
 * would be mistaken for minima.
 */
const MIN_CONTOUR_VERTICES = 24

/** The closed curves around a region, in pixels. Each ends at its first point. */
export type Outline = Point[][]

export interface Contours {
  /** The outline of the sublevel set, where f is below `level`. */
  below: (level: number) => Outline
  /** All the contour lines. */
  lines: Outline
  /** The outline of the region where f is not finite. */
  notFinite: Outline
}

/**
 * The levels of the contour lines, without repeats, from the sampled values in ascending order. They are quantiles, so
 * the lines cover the window whatever the scale of f. The fractions are the squares of evenly spaced numbers, and run
 * from 1.6% to 95%. A disc's area grows as the square of its radius, so a round bowl gets evenly spaced circles.
 */
function contourLevels(ascending: Float64Array): number[] {
  const quantiles = Array.from({ length: LEVEL_COUNT }, (_, k) => {
    const fraction = ((k + 1.5) / (LEVEL_COUNT + 0.8)) ** 2
    return ascending[Math.floor(ascending.length * fraction)]
  })
  return [...new Set(quantiles)]
}

/** The contours of f in the window, from about `sampleCount` of its values. */
export function contoursOf(f: RealFunction, planeWindow: PlaneWindow, sampleCount = SCREEN_SAMPLES): Contours {
  const { width, height } = planeWindow
  const cellPixels = Math.sqrt((width * height) / sampleCount)
  const columns = Math.ceil(width / cellPixels) + 2 * PADDING_CELLS
  const rows = Math.ceil(height / cellPixels) + 2 * PADDING_CELLS

  // In d3's grid coordinates, cell k runs from k to k + 1 and its sample is at k + 0.5. With cells of 3 pixels, the
  // samples of columns 0, 1 and 2 are at −4.5, −1.5 and 1.5 pixels, so column 2 is the first inside the window.
  const toPixels = (gridCoordinate: number): number => (gridCoordinate - PADDING_CELLS) * cellPixels
  const values = Array.from({ length: columns * rows }, (_, cell) => {
    const column = cell % columns
    const row = Math.floor(cell / columns)
    const value = f(toPlane(planeWindow, toPixels(column + 0.5), toPixels(row + 0.5)))
    return Number.isFinite(value) ? value : NaN
  })

  const tracer = contours().size([columns, rows])
  function outlineAbove(samples: number[], level: number, minVertices = 0): Outline {
    const rings = tracer.contour(samples, level).coordinates.flat()
    return rings
      .filter((ring) => ring.length >= minVertices)
      .map((ring) => ring.map(([x, y]) => ({ x: toPixels(x), y: toPixels(y) })))
  }
  // d3 outlines only what lies above a level, so the region below one is traced on −f.
  const negated = values.map((value) => -value)
  const outlineBelow = (level: number, minVertices = 0): Outline => outlineAbove(negated, -level, minVertices)

  const ascending = Float64Array.from(values.filter(Number.isFinite)).sort()
  const lowest = ascending[0]
  const highest = ascending[ascending.length - 1]
  const levels = contourLevels(ascending).filter((level) => level < highest)

  function notFiniteOutline(): Outline {
    if (ascending.length === values.length) return []
    const indicator = values.map((value) => (Number.isNaN(value) ? 1 : 0))
    return outlineAbove(indicator, 0.5)
  }

  // A finer grid gives the same loop more vertices.
  const minContourVertices = MIN_CONTOUR_VERTICES * Math.max(1, Math.sqrt(sampleCount / SCREEN_SAMPLES))

  return {
    below: (level) => (level > lowest && level < Infinity ? outlineBelow(level) : []),
    lines: levels.flatMap((level) => outlineBelow(level, minContourVertices)),
    notFinite: notFiniteOutline(),
  }
}
