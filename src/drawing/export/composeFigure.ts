import { channels, FAR_STRENGTH, type Palette } from '../model/palette'
import type { Projection } from '../model/projection'
import type { Picture } from '../model/types'
import { drawArrows } from './draw/drawArrows'
import { drawBall, drawBody, drawOutline } from './draw/drawBody'
import { drawCaps } from './draw/drawCaps'
import { drawColourBar } from './draw/drawColourBar'
import { drawFaces } from './draw/drawFaces'
import { drawField } from './draw/drawField'
import { drawLabels } from './draw/drawLabels'
import { drawLines } from './draw/drawLines'
import { drawMarks } from './draw/drawMarks'
import { colourOf, type Sheet } from './draw/sheet'
import { boundsOf, grow, intersect, isEmpty } from './shapes/bounds'
import { LIMITS } from './draw/limits'
import type { Box, Figure, Shape } from './shapes/types'

export interface FigureOptions {
  /** The labels and the heat map's colour bar. On unless false. */
  labels?: boolean
  /** Trims the figure to its content. Otherwise it is the projection's viewport. */
  crop?: boolean
  /** By default, as many as TikZ can take. */
  maxMarks?: number
}

const TITLES: Record<Picture['body'], string> = {
  sphere: 'A set of vectors on the unit sphere',
  circle: 'A set of vectors on the unit circle',
  chart: 'A chart of a set of vectors',
}
const CROP_MARGIN = 6

const isVisible = (shape: Shape): boolean =>
  shape.kind === 'path' ? shape.path.length > 0 : shape.kind !== 'group' || shape.shapes.length > 0

function drawPicture(sheet: Sheet, picture: Picture): Shape[] {
  const sided = [drawLines(sheet, picture.lines), drawArrows(sheet, picture.arrows), drawMarks(sheet, picture.marks)]
  const hidden: Shape = {
    kind: 'group',
    shapes: sided.flatMap(({ far }) => far).filter(isVisible),
    opacity: FAR_STRENGTH,
  }
  return [
    ...drawBody(sheet),
    ...(picture.field ? drawField(sheet, picture.field) : []),
    ...drawCaps(sheet, picture.caps),
    ...drawFaces(sheet, picture.faces),
    ...picture.balls.flatMap((ball) => drawBall(sheet, ball)),
    ...drawOutline(sheet),
    hidden,
    ...sided.flatMap(({ near }) => near),
  ].filter(isVisible)
}

/** Projects the picture to flat shapes, once for every format. */
export function composeFigure(
  picture: Picture,
  projection: Projection,
  palette: Palette,
  { labels = true, crop = false, maxMarks = LIMITS.marks }: FigureOptions = {},
): Figure {
  const sheet: Sheet = { body: picture.body, projection, palette, maxMarks, omissions: [] }
  const shapes = [...drawPicture(sheet, picture), ...(labels ? drawLabels(sheet, picture.labels) : [])]
  const heat = labels ? picture.field?.heat : undefined

  let frame: Box = { left: 0, top: 0, right: projection.width, bottom: projection.height }
  if (crop || heat) {
    const content = boundsOf(shapes)
    // A cropped figure may widen for the colour bar, unless that would show what zooming in has cut off.
    const room = crop && content.right <= frame.right ? { ...frame, right: Infinity } : frame
    if (heat) shapes.push(...drawColourBar(sheet, heat.lowest, content, room))
    const trimmed = intersect(grow(boundsOf(shapes), CROP_MARGIN), room)
    if (crop && !isEmpty(trimmed)) frame = trimmed
  }
  const dark = Math.max(...channels(palette.background)) < 128
  return {
    title: TITLES[picture.body],
    x: frame.left,
    y: frame.top,
    width: frame.right - frame.left,
    height: frame.bottom - frame.top,
    background: dark ? colourOf(sheet, 'background') : undefined,
    shapes,
    omissions: [...new Set(sheet.omissions)],
  }
}
