// Draws lines and arrows. Both are dashed where they lie on the far side of the sphere.
import { clamp } from '../../../math/vector'
import { arrowParts, type ArrowPart } from '../../model/depth/arrowParts'
import { seenEdges } from '../../model/depth/solids'
import { HIDDEN_LINE } from '../../model/palette'
import { isFar, project, type Projection } from '../../model/projection'
import type { Arrow, Lines } from '../../model/types'
import { polygonPath, polylinePath, simplify, type Point } from '../shapes/paths'
import type { PathShape } from '../shapes/types'
import {
  colourOf,
  dashFor,
  allowancePerGroup,
  LIMITS,
  omissionNote,
  evenSample,
  type FigureContext,
  type Sides,
} from './context'

/** Projected polylines, sorted by the side of the sphere that they lie on. */
type Polylines = Record<keyof Sides, Point[][]>

/** Projects the paths, and cuts them wherever they pass between the near side and the far side. */
function splitAtOutline(projection: Projection, { paths, hidden = 'far-side', nearOnly }: Lines): Polylines {
  const polylines: Polylines = { far: [], near: [] }
  const sideOf = (depth: number): keyof Polylines =>
    hidden === 'always' || (hidden === 'far-side' && isFar(depth)) ? 'far' : 'near'
  const keep = (polyline: Point[], depth: number): void => {
    // A line that only touches the outline has no part on the other side.
    const hasLength = polyline.some(({ x, y }) => Math.abs(x - polyline[0].x) + Math.abs(y - polyline[0].y) > 0.01)
    if (hasLength) polylines[sideOf(depth)].push(simplify(polyline))
  }
  for (const path of paths) {
    if (path.length < 2) continue
    let last = project(projection, path[0])
    let polyline: Point[] = [last]
    for (let k = 1; k < path.length; k++) {
      const point = project(projection, path[k])
      if (sideOf(point.depth) !== sideOf(last.depth)) {
        const t = clamp(last.depth / (last.depth - point.depth), 0, 1)
        const crossing = { x: last.x + t * (point.x - last.x), y: last.y + t * (point.y - last.y) }
        keep([...polyline, crossing], last.depth)
        polyline = [crossing]
      }
      polyline.push(point)
      last = point
    }
    keep(polyline, last.depth)
  }
  return nearOnly ? { ...polylines, far: [] } : polylines
}

const pointsIn = (polylines: Point[][]): number => polylines.reduce((sum, polyline) => sum + polyline.length, 0)

/**
 * Cuts a group of lines down to at most `allowance` points, by leaving out its far side, and if need be all of it. The
 * lines are never sampled, since only some of a diagram's edges would show cells that are not there.
 */
function withinAllowance({ omissions }: FigureContext, { far, near }: Polylines, allowance: number): Polylines {
  if (pointsIn(far) + pointsIn(near) <= allowance) return { far, near }
  const nearFits = pointsIn(near) <= allowance
  const count = (far.length + (nearFits ? 0 : near.length)).toLocaleString('en')
  omissions.push(`${count} lines ${nearFits ? 'on the far side are left out' : 'are too many to draw'}.`)
  return { far: [], near: nearFits ? near : [] }
}

export function drawLines(context: FigureContext, lines: Lines[]): Sides {
  const { emphasis, toward } = context.projection
  const groups = seenEdges(lines, toward)
  const split = groups.map((group) => splitAtOutline(context.projection, group))
  const allowance = allowancePerGroup(
    split.map(({ far, near }) => pointsIn(far) + pointsIn(near)),
    LIMITS.linePoints,
  )
  const sides: Sides = { far: [], near: [] }
  groups.forEach(({ tone, width, opacity = 1, dashed }, k) => {
    const { far, near } = withinAllowance(context, split[k], allowance)
    const shape = (
      polylines: Point[][],
      pixels: number,
      isDashed: boolean | undefined,
      strength: number,
    ): PathShape => ({
      kind: 'path',
      path: polylines.flatMap(polylinePath),
      stroke: {
        colour: colourOf(context, tone),
        width: pixels,
        dash: isDashed ? dashFor(pixels, emphasis) : undefined,
      },
      opacity: opacity * strength,
    })
    const fullWidth = width * emphasis
    sides.far.push(
      shape(far, Math.max(Math.min(1, fullWidth), HIDDEN_LINE.width * fullWidth), true, HIDDEN_LINE.opacity),
    )
    sides.near.push(shape(near, fullWidth, dashed, 1))
  })
  return sides
}

/** Draws a shaft or a head: as a line if it is dashed, and as a filled trapezium if not. */
function drawArrowPart(
  context: FigureContext,
  { start, heading, from, to, widths, tone, opacity, dashed }: ArrowPart,
): PathShape {
  const { width, height, emphasis } = context.projection
  // The point that lies so many pixels along the arrow, and so many to its side.
  const at = (along: number, aside = 0): Point => ({
    x: width / 2 + start.x + along * heading.x - aside * heading.y,
    y: height / 2 + start.y + along * heading.y + aside * heading.x,
  })
  const colour = colourOf(context, tone)
  if (dashed) {
    const stroke = { colour, width: widths[0], dash: dashFor(widths[0], emphasis) }
    return { kind: 'path', path: polylinePath([at(from), at(to)]), stroke, opacity }
  }
  const corners = [at(from, widths[0] / 2), at(to, widths[1] / 2), at(to, -widths[1] / 2), at(from, -widths[0] / 2)]
  return { kind: 'path', path: polygonPath(corners), fill: colour, opacity }
}

export function drawArrows(context: FigureContext, arrows: Arrow[]): Sides {
  const shown = evenSample(arrows, LIMITS.arrows)
  if (shown.length < arrows.length) context.omissions.push(omissionNote(shown.length, arrows.length, 'arrows'))
  const sides: Sides = { far: [], near: [] }
  for (const part of arrowParts(context.projection, shown))
    sides[part.far ? 'far' : 'near'].push(drawArrowPart(context, part))
  return sides
}
