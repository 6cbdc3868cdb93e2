import { channels, type Palette } from '../model/palette'
import { placeLabels } from '../model/placeLabels'
import type { Projection } from '../model/projection'
import type { Label, Picture } from '../model/types'
import { drawBall, drawBody, drawOutline } from './draw/drawBody'
import { drawCaps } from './draw/drawCaps'
import { drawFaces } from './draw/drawFaces'
import { drawField } from './draw/drawField'
import { drawArrows, drawLines } from './draw/drawLines'
import { drawMarks } from './draw/drawMarks'
import { colourOf, LIMITS, mixedColour, type FigureContext } from './draw/context'
import { boundsOf, grow, intersect, isEmpty } from './shapes/bounds'
import type { Box, Figure, Shape, TextShape } from './shapes/types'

export interface FigureOptions {
  /** Whether the labels are drawn. By default they are. */
  labels?: boolean
  /** Whether the figure is trimmed to its content. By default it covers the whole viewport of the projection. */
  crop?: boolean
  /** The most marks that are drawn. The default is as many as TikZ can take. */
  maxMarks?: number
}

const TITLES: Record<Picture['body'], string> = {
  sphere: 'A set of vectors on the unit sphere',
  circle: 'A set of vectors on the unit circle',
  map: 'A map of a set of vectors',
}
const CROP_MARGIN = 6

const hasContent = (shape: Shape): boolean => shape.kind !== 'path' || shape.path.length > 0

/** The shapes of everything but the labels, in the order of painting. */
function drawPicture(context: FigureContext, picture: Picture): Shape[] {
  const sided = [
    drawLines(context, picture.lines),
    drawArrows(context, picture.arrows),
    drawMarks(context, picture.marks),
  ]
  return [
    ...drawBody(context),
    ...(picture.field ? drawField(context, picture.field) : []),
    ...drawCaps(context, picture),
    ...picture.balls.flatMap((ball) => drawBall(context, ball)),
    ...drawFaces(context, picture.faces),
    ...drawOutline(context),
    ...sided.flatMap(({ far }) => far),
    ...sided.flatMap(({ near }) => near),
  ].filter(hasContent)
}

/** How far a label on the far side fades into the background. It fades less than its mark, so as to stay legible. */
const FAR_LABEL_FADE = 0.15

function drawLabels(context: FigureContext, labels: Label[]): TextShape[] {
  const { palette, projection } = context
  return placeLabels(labels, projection).map(({ x, y, text, fontSize, tone, far }) => {
    const colour = far
      ? mixedColour(`${tone}Far`, palette[tone], palette.background, FAR_LABEL_FADE)
      : colourOf(context, tone)
    return { kind: 'text', x, y, text: `$${text}$`, isLabel: true, fontSize, colour }
  })
}

/**
 * Projects a picture to a figure: a list of flat shapes, which can then be written as SVG, TikZ or PNG, or painted on a
 * canvas. For a picture that may be a map, call `drawFigure` instead.
 */
export function composeFigure(
  picture: Picture,
  projection: Projection,
  palette: Palette,
  { labels = true, crop = false, maxMarks = LIMITS.marks }: FigureOptions = {},
): Figure {
  const context: FigureContext = { body: picture.body, projection, palette, maxMarks, omissions: [] }
  const shapes = [...drawPicture(context, picture), ...(labels ? drawLabels(context, picture.labels) : [])]
  const viewport: Box = { left: 0, top: 0, right: projection.width, bottom: projection.height }
  const trimmed = crop ? intersect(grow(boundsOf(shapes), CROP_MARGIN), viewport) : viewport
  const frame = isEmpty(trimmed) ? viewport : trimmed
  const dark = Math.max(...channels(palette.background)) < 128
  return {
    title: TITLES[picture.body],
    x: frame.left,
    y: frame.top,
    width: frame.right - frame.left,
    height: frame.bottom - frame.top,
    background: dark ? colourOf(context, 'background') : undefined,
    shapes,
    omissions: [...new Set(context.omissions)],
  }
}
