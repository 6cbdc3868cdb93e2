// The contour plot as a figure to export. It has the window and the marks of the screen, on a sheet of fixed size.
import { colourOf, evenSample, LIMITS, omissionNote } from '../../../drawing/export/draw/context'
import { withFooter } from '../../../drawing/export/footer/withFooter'
import { boundsOf, grow } from '../../../drawing/export/shapes/bounds'
import { boxPath, simplify, type Point } from '../../../drawing/export/shapes/paths'
import type { Figure, Shape, TextShape } from '../../../drawing/export/shapes/types'
import { PALETTES } from '../../../drawing/model/palette'
import type { State } from '../../../state/explorer'
import type { PlotFigureOptions } from '../../../state/feature'
import { runOf, runSlice, type DirectRun } from '../logic/run'
import { directSettings } from '../logic/settings'
import { axisTicks } from './axisTicks'
import { contoursOf, SCREEN_SAMPLES, type Outline } from './contours'
import { captionOf, setUpNote } from './figureCaption'
import { plotLegendOf } from './legendEntries'
import {
  contourMarks,
  isPollLegible,
  MAX_VECTORS_DRAWN,
  pathPoints,
  searchMarks,
  shapesOf,
  levelShown,
  stroked,
  type Mark,
  type PlotContext,
} from './marks'
import { frameOf, isInWindow, plotRoomSlice, windowChooser, type PlaneWindow } from './windows'

/** The room for the plot within its axes, and the size of its type. They are the same on every screen. */
const SHEET = { width: 600, height: 560, fontSize: 17 }
const MARGIN = 10
/** The number of values of f from which the contours are traced. Paper shows more detail than the screen. */
const SHEET_SAMPLES = 160_000

/** The same rectangle of the plane, as large as fits the sheet. */
function onSheet({ x, y, pixelSize, width, height }: PlaneWindow): PlaneWindow {
  const scale = Math.min(SHEET.width / width, SHEET.height / height)
  return { x, y, pixelSize: pixelSize / scale, width: scale * width, height: scale * height }
}

type Outlines = Record<'lines' | 'notFinite' | 'sublevelSet', Outline>

/** The outlines of the plot, from a grid of about `sampleCount` values. `level` bounds the sublevel set. */
function outlinesOf(run: DirectRun, planeWindow: PlaneWindow, level: number, sampleCount: number): Outlines {
  const { lines, notFinite, below } = contoursOf(run.problem.objective.f, planeWindow, sampleCount)
  return { lines: lines.map(simplify), notFinite: notFinite.map(simplify), sublevelSet: below(level).map(simplify) }
}

/** The number of points that the outlines add to a figure. The sublevel set is drawn twice: as a tint and as a line. */
const pointCount = ({ lines, notFinite, sublevelSet }: Outlines): number =>
  [lines, notFinite, sublevelSet, sublevelSet].flat(2).length

/** The plot's marks, and a sentence on each thing that had to be thinned. */
function marksOf(
  context: PlotContext,
  run: DirectRun,
  showsPoll: boolean,
  forTex: boolean,
): [Mark[], omissions: string[]] {
  const { planeWindow } = context
  const omissions: string[] = []

  const level = levelShown(run, showsPoll)
  let sampleCount = SHEET_SAMPLES
  let outlines = outlinesOf(run, planeWindow, level, sampleCount)
  while (forTex && pointCount(outlines) > LIMITS.linePoints) {
    sampleCount /= 2
    outlines = outlinesOf(run, planeWindow, level, sampleCount)
  }
  if (sampleCount < SCREEN_SAMPLES)
    omissions.push('The contours are coarser than on the screen, so that TeX can draw them.')

  const wholePath = pathPoints(run, planeWindow)
  const path = forTex ? thinned(wholePath, planeWindow) : wholePath
  if (path.length < wholePath.length) omissions.push(omissionNote(path.length, wholePath.length, 'points of the path'))

  const { size } = run.problem.units
  if (showsPoll && size > MAX_VECTORS_DRAWN) omissions.push(omissionNote(MAX_VECTORS_DRAWN, size, 'poll points'))

  const marks = [
    ...contourMarks(context, outlines),
    ...searchMarks(context, run, { showsPoll, sublevelSet: outlines.sublevelSet, path }),
  ]
  return [marks, omissions]
}

/** The path with no more of its points in the window than TeX can draw. Both of its ends are kept. */
function thinned(path: Point[], planeWindow: PlaneWindow): Point[] {
  const inWindow = path.slice(1, -1).filter((point) => isInWindow(planeWindow, point))
  const kept = new Set(evenSample(inWindow, LIMITS.marks))
  const dropped = new Set(inWindow.filter((point) => !kept.has(point)))
  return path.filter((point) => !dropped.has(point))
}

/** The frame around the plot, with its ticks and the names of its axes. */
function axesOf(context: PlotContext): Shape[] {
  const { planeWindow, em } = context
  const axes = [stroked(context, boxPath(frameOf(planeWindow)), 'guide', 0.06), ...axisTicks(context, 'outside')]
  const { left, bottom } = boundsOf(axes)
  const name = (text: string, x: number, y: number): TextShape => ({
    kind: 'text',
    text,
    x,
    y,
    fontSize: 1.1 * em,
    colour: colourOf(context, 'ink'),
  })
  return [
    ...axes,
    name('$x$', planeWindow.width / 2, bottom + 0.5 * em),
    name('$y$', left - 1.2 * em, planeWindow.height / 2),
  ]
}

/** The marks, cut off at the frame. A label is either drawn whole or left out. */
function withinFrame({ planeWindow }: PlotContext, marks: Mark[]): Shape[] {
  const shapes = shapesOf(marks)
  const labels = shapes.filter((shape) => shape.kind === 'text' && isInWindow(planeWindow, shape))
  return [
    { kind: 'clipped', box: frameOf(planeWindow), shapes: shapes.filter(({ kind }) => kind !== 'text') },
    ...labels,
  ]
}

/** The contour plot on the stage, with its axes, caption and legend. Throws if there is no run to show. */
export function landscapeFigure(state: State, { statements, legend, forTex }: PlotFigureOptions): Figure {
  const run = runOf(state)
  if (!run) {
    const { fault } = runSlice.of(state)
    throw new Error(fault ? `The search cannot run. ${fault.message}` : 'The run is still being computed.')
  }
  const screenWindow = windowChooser(run, state.view)(run, plotRoomSlice.of(state).box ?? SHEET)
  const context = { planeWindow: onSheet(screenWindow), em: SHEET.fontSize, palette: PALETTES.light }
  const [marks, omissions] = marksOf(context, run, isPollLegible(run, screenWindow), forTex)
  const shapes = [...withinFrame(context, marks), ...axesOf(context)]
  const { left, top, right, bottom } = grow(boundsOf(shapes), MARGIN)
  const figure = {
    title: 'Direct search: the contours of the objective, and the path',
    x: left,
    y: top,
    width: right - left,
    height: bottom - top,
    shapes,
    omissions,
  }
  const footer = {
    statements: statements ? [...captionOf(run, directSettings(state.view).objective), ...statements] : [],
    note: statements && setUpNote(run),
    legend: legend ? plotLegendOf(marks) : [],
  }
  return withFooter(figure, footer, context.palette)
}
