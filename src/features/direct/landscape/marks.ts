// What the contour plot draws, as flat shapes for the screen and for the exports alike.
// Lengths are in pixels, and y points down.
import { colourOf } from '../../../drawing/export/draw/context'
import { grow } from '../../../drawing/export/shapes/bounds'
import { clipPolyline } from '../../../drawing/export/shapes/clipPolyline'
import { boxPath, polygonPath, polylinePath, type Point } from '../../../drawing/export/shapes/paths'
import type { Path, PathShape, Shape, TextShape } from '../../../drawing/export/shapes/types'
import type { Palette } from '../../../drawing/model/palette'
import type { Tone } from '../../../drawing/model/types'
import { improves, pollPoint, turnAt } from '../../../math/direct/DirectSearch'
import type { DirectRun } from '../logic/run'
import type { Contours, Outline } from './contours'
import { frameOf, isInWindow, toScreen, type PlaneWindow } from './windows'

/** The most vectors of a poll that are drawn. */
export const MAX_VECTORS_DRAWN = 120
/** The most vectors for which each gets an arrow and a label. */
const MAX_VECTORS_LABELLED = 12
/** A poll whose radius Δ is less than this on the screen is not drawn. */
const MIN_POLL_RADIUS = 9
/** A point of the path that is closer than this to the previous one drawn is left out. */
const MIN_POINT_DISTANCE = 3

/** What every mark is drawn with. */
export interface PlotContext {
  planeWindow: PlaneWindow
  /** The font size, to which every mark is scaled. */
  em: number
  palette: Palette
}

/** What a poll finds at one of its points. */
type PointOutcome = 'better' | 'worse' | 'notFinite' | 'untried'

/** The kinds of mark that a legend explains. */
export type MarkName = PointOutcome | 'notFiniteRegion' | 'lower' | 'minimum' | 'path' | 'start' | 'current'

/** Some shapes of the plot. A mark without a name needs no entry in a legend. */
export interface Mark {
  name?: MarkName
  shapes: Shape[]
}

const filled = (context: PlotContext, path: Path, tone: keyof Palette): PathShape => ({
  kind: 'path',
  path,
  fill: colourOf(context, tone),
})

/** A line along the path. Its width, and the length of its dashes if it has any, are fractions of the font size. */
export function stroked(context: PlotContext, path: Path, tone: Tone, width: number, dash?: number): PathShape {
  const { em } = context
  const colour = colourOf(context, tone)
  return { kind: 'path', path, stroke: { colour, width: width * em, dash: dash ? [dash * em, dash * em] : undefined } }
}

function label(context: PlotContext, text: string, { x, y }: Point, tone: Tone): TextShape {
  return { kind: 'text', text, x, y, isLabel: true, fontSize: 1.1 * context.em, colour: colourOf(context, tone) }
}

const circlePath = ({ x, y }: Point, radius: number): Path => [['O', x, y, radius]]

/** The point at this distance from another, at an angle on the screen. */
const pointAlong = ({ x, y }: Point, angle: number, length: number): Point => ({
  x: x + length * Math.cos(angle),
  y: y + length * Math.sin(angle),
})

/** Two lines that cross at right angles. The first lies at `angle`. */
const crossPath = (centre: Point, angle: number, armLength: number): Path =>
  [angle, angle + Math.PI / 2].flatMap((armAngle) =>
    polylinePath([pointAlong(centre, armAngle, -armLength), pointAlong(centre, armAngle, armLength)]),
  )

interface Arrow {
  from: Point
  /** Its angle on the screen, in radians. */
  angle: number
  length: number
  headLength: number
  tone: Tone
  /** The width of its shaft and the length of any dashes, as fractions of the font size. */
  width: number
  dash?: number
}

function arrowShapes(context: PlotContext, { from, angle, length, headLength, tone, width, dash }: Arrow): Shape[] {
  const shaftEnd = pointAlong(from, angle, length - headLength)
  const corners = [-1, 1].map((side) => pointAlong(shaftEnd, angle + Math.PI / 2, side * 0.36 * headLength))
  return [
    stroked(context, polylinePath([from, shaftEnd]), tone, width, dash),
    filled(context, polygonPath([pointAlong(from, angle, length), ...corners]), tone),
  ]
}

/** The shape that `draw` makes of an outline. An empty outline gives none. */
const outlineShapes = (outline: Outline, draw: (path: Path) => PathShape): Shape[] =>
  outline.length > 0 ? [draw(outline.flatMap(polygonPath))] : []

const tint = (context: PlotContext, outline: Outline, tone: Tone, opacity: number): Shape[] =>
  outlineShapes(outline, (path) => ({ ...filled(context, path, tone), evenOdd: true, opacity }))

/** The marks that depend only on f and the window: the region where f is not finite, and the contour lines. */
export function contourMarks(
  context: PlotContext,
  { notFinite, lines }: Pick<Contours, 'notFinite' | 'lines'>,
): Mark[] {
  return [
    { name: 'notFiniteRegion', shapes: tint(context, notFinite, 'inside', 0.08) },
    { shapes: outlineShapes(lines, (path) => ({ ...stroked(context, path, 'guide', 0.06), opacity: 0.5 })) },
  ]
}

function sublevelMark(context: PlotContext, outline: Outline): Mark {
  const edge = outlineShapes(outline, (path) => stroked(context, path, 'probe', 0.08))
  return { name: 'lower', shapes: [...tint(context, outline, 'probe', 0.11), ...edge] }
}

function outcomeOf(value: number, currentValue: number): PointOutcome {
  if (improves(value, currentValue)) return 'better'
  return Number.isFinite(value) ? 'worse' : 'notFinite'
}

/** The mark at a poll point: a cross where f is not finite, and otherwise a disc. */
function outcomeShape(context: PlotContext, outcome: PointOutcome, at: Point, size: number): Shape {
  switch (outcome) {
    case 'better':
      return filled(context, circlePath(at, size), 'probe')
    case 'worse':
      return { ...stroked(context, circlePath(at, size), 'vector', 0.11), fill: colourOf(context, 'background') }
    case 'notFinite':
      return stroked(context, crossPath(at, Math.PI / 4, Math.SQRT2 * size), 'inside', 0.18)
    case 'untried':
      return filled(context, circlePath(at, size / 3), 'vector')
  }
}

/** The indices of the vectors to draw: `count` of the set's `size`, evenly spread, and the one that the poll chose. */
function indicesToDraw(size: number, count: number, chosen: number): number[] {
  const indices = new Set(Array.from({ length: count }, (_, k) => Math.floor((k * size) / count)))
  if (chosen >= 0) indices.add(chosen)
  return [...indices]
}

/** The current poll: an arrow from x to each point x + Δd, and a mark for what is found there. */
function pollMarks(context: PlotContext, { problem, currentPoll, pollsMade, rows }: DirectRun): Mark[] {
  const { planeWindow, em } = context
  const { units, objective, turnSeed } = problem
  const { chosen, tried } = currentPoll
  const centre = toScreen(planeWindow, currentPoll.x)
  const radius = currentPoll.delta / planeWindow.pixelSize
  const turn = turnAt(pollsMade, 2, turnSeed)
  const count = Math.min(units.size, MAX_VECTORS_DRAWN)
  const pollPoints = indicesToDraw(units.size, count, chosen).map((index) => {
    const point = pollPoint(units, index, turn, currentPoll)
    const value = objective.f(point)
    const at = toScreen(planeWindow, point)
    const outcome = index < tried ? outcomeOf(value, currentPoll.value) : 'untried'
    return { index, at, angle: Math.atan2(at.y - centre.y, at.x - centre.x), outcome }
  })

  const isSmallSet = count <= MAX_VECTORS_LABELLED
  const markSize = Math.min(isSmallSet ? 0.4 * em : 0.22 * em, radius / 4)
  const arrows = pollPoints
    .filter(({ index }) => isSmallSet || index === chosen)
    .flatMap(({ index, angle }) =>
      arrowShapes(context, {
        from: centre,
        angle,
        length: radius - markSize,
        headLength: Math.min(0.65 * em, radius / 3),
        tone: index === chosen ? 'probe' : 'vector',
        width: index === chosen ? 0.18 : 0.1,
      }),
    )
  // The labels lie on a circle, which must be larger the more of them there are.
  const showsLabels = isSmallSet && radius > Math.max(2, count / 4) * em
  const labels = (showsLabels ? pollPoints : []).map(({ index, angle }) =>
    label(context, `$d_{${rows[index] + 1}}$`, pointAlong(centre, angle, radius + 1.2 * em), 'ink'),
  )
  return [
    { shapes: arrows },
    ...pollPoints.map(({ at, outcome }) => ({ name: outcome, shapes: [outcomeShape(context, outcome, at, markSize)] })),
    { shapes: labels },
  ]
}

/** The furthest that a label's centre can lie from a point, at this angle, with the label still inside the window. */
function maxLabelDistance({ planeWindow: { width, height }, em }: PlotContext, from: Point, angle: number): number {
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  const toSideEdge = cos > 0 ? width - from.x : from.x
  const toTopOrBottomEdge = sin > 0 ? height - from.y : from.y
  const halfLabelWidth = 1.3 * em
  const halfLabelHeight = 0.7 * em
  return Math.min((toSideEdge - halfLabelWidth) / Math.abs(cos), (toTopOrBottomEdge - halfLabelHeight) / Math.abs(sin))
}

/** The arrow along −∇f, with its label. It extends beyond the poll's labels, unless the window ends sooner. */
function descentShapes(context: PlotContext, { currentPoll, gradient, descent, problem }: DirectRun): Shape[] {
  if (!gradient || !descent) return []
  const { planeWindow, em } = context
  const from = toScreen(planeWindow, currentPoll.x)
  // This plot draws the set rotated, so it takes the angle from the gradient and not from `descent`.
  const angle = Math.atan2(gradient[1], -gradient[0])
  // The label is wider than it is high, so its centre lies further from the tip of a horizontal arrow.
  const tipToLabel = (0.7 + 0.8 * Math.abs(Math.cos(angle))) * em
  const preferredLength = currentPoll.delta / planeWindow.pixelSize + 2.6 * em
  const maxLength = maxLabelDistance(context, from, angle) - tipToLabel
  const length = Math.max(em, Math.min(preferredLength, maxLength))
  const labelAt = pointAlong(from, angle, length + tipToLabel)

  // The label is moved off the minimiser's cross, which would make its minus sign look like a plus.
  const { minimum } = problem.objective
  if (minimum) {
    const cross = toScreen(planeWindow, minimum.x)
    const overlaps = Math.abs(labelAt.x - cross.x) < 2 * em && Math.abs(labelAt.y - cross.y) < 1.2 * em
    if (overlaps) labelAt.y = cross.y + 1.2 * em
  }
  return [
    ...arrowShapes(context, { from, angle, length, headLength: 0.7 * em, tone: 'probe', width: 0.1, dash: 0.3 }),
    label(context, '$−∇f$', labelAt, 'probe'),
  ]
}

/** The points of the path that can be told apart, from the current one backwards. */
export function pathPoints({ polls, pollsMade }: DirectRun, planeWindow: PlaneWindow): Point[] {
  const points = [toScreen(planeWindow, polls[pollsMade].x)]
  for (let k = pollsMade - 1; k >= 0; k--) {
    const point = toScreen(planeWindow, polls[k].x)
    const last = points[points.length - 1]
    if (Math.abs(point.x - last.x) + Math.abs(point.y - last.y) >= MIN_POINT_DISTANCE) points.push(point)
  }
  return points
}

/** The path through these points, with a dot at each earlier iterate that is not too close to the one after it. */
function pathShapes(context: PlotContext, points: Point[]): Shape[] {
  const { planeWindow, em } = context
  // The path may start very far outside the window, and neither a browser nor TeX can draw such coordinates.
  const pieces = clipPolyline(points, grow(frameOf(planeWindow), em))
  const hasDot = (point: Point, k: number): boolean =>
    k > 0 &&
    isInWindow(planeWindow, point) &&
    Math.hypot(point.x - points[k - 1].x, point.y - points[k - 1].y) > 0.7 * em
  const dots = points.filter(hasDot).flatMap((point) => circlePath(point, 0.19 * em))
  const shapes = [stroked(context, pieces.flatMap(polylinePath), 'ink', 0.15), filled(context, dots, 'ink')]
  return shapes.filter(({ path }) => path.length > 0)
}

/** Whether the current poll is large enough to draw in this window. */
export const isPollLegible = ({ currentPoll }: DirectRun, { pixelSize }: PlaneWindow): boolean =>
  currentPoll.delta / pixelSize >= MIN_POLL_RADIUS

/** After a stall the poll is too small to draw, but −∇f and the region of lower f show what the search has missed. */
const showsDescent = (run: DirectRun, showsPoll: boolean): boolean => showsPoll || run.ending === 'stalled'

/** The value of f below which the plane is tinted. It is −∞ if nothing is. */
export const levelShown = (run: DirectRun, showsPoll: boolean): number =>
  showsDescent(run, showsPoll) ? run.currentPoll.value : -Infinity

/** The parts of the plot whose detail the screen and an export each choose. */
interface SearchDetail {
  showsPoll: boolean
  /** The outline of the region where f is lower than at the current point. */
  sublevelSet: Outline
  /** The points of the path, as `pathPoints` gives them. */
  path: Point[]
}

/** The marks of a search, in the order of painting. */
export function searchMarks(
  context: PlotContext,
  run: DirectRun,
  { showsPoll, sublevelSet, path }: SearchDetail,
): Mark[] {
  const { planeWindow, em } = context
  const { start, objective } = run.problem

  /** The mark at a point of the plane. It has no shape if the point is unknown or out of sight. */
  function markAt(name: MarkName, point: number[] | undefined, draw: (at: Point) => Shape): Mark {
    const at = point && toScreen(planeWindow, point)
    return { name, shapes: at && isInWindow(planeWindow, at) ? [draw(at)] : [] }
  }
  const square = ({ x, y }: Point): Path => boxPath(grow({ left: x, top: y, right: x, bottom: y }, 0.5 * em))

  return [
    sublevelMark(context, sublevelSet),
    markAt('minimum', objective.minimum?.x, (at) => stroked(context, crossPath(at, 0, em / 2), 'ink', 0.1)),
    { name: 'path', shapes: pathShapes(context, path) },
    { shapes: showsDescent(run, showsPoll) ? descentShapes(context, run) : [] },
    ...(showsPoll ? pollMarks(context, run) : []),
    markAt('current', run.currentPoll.x, (at) => filled(context, circlePath(at, 0.32 * em), 'ink')),
    markAt('start', start, (at) => stroked(context, square(at), 'ink', 0.12)),
  ]
}

export const shapesOf = (marks: Mark[]): Shape[] => marks.flatMap(({ shapes }) => shapes)
