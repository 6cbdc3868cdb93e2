import { arrowParts, type ArrowPart } from '../../model/depth/arrowParts'
import type { Arrow } from '../../model/types'
import { type Point, polygonPath, polylinePath } from '../shapes/paths'
import type { PathShape } from '../shapes/types'
import { LIMITS, onlySome, spread } from './limits'
import { colourOf, dashFor, type Sheet, type Sides } from './sheet'

function drawPart(sheet: Sheet, { heading, from, to, widths, tone, opacity, far }: ArrowPart): PathShape {
  const { width, height, emphasis } = sheet.projection
  const at = (along: number, aside = 0): Point => ({
    x: width / 2 + along * heading.x - aside * heading.y,
    y: height / 2 + along * heading.y + aside * heading.x,
  })
  const colour = colourOf(sheet, tone)
  if (far) {
    const stroke = { colour, width: widths[0], dash: dashFor(widths[0], emphasis) }
    return { kind: 'path', path: polylinePath([at(from), at(to)]), stroke, opacity }
  }
  const corners = [at(from, widths[0] / 2), at(to, widths[1] / 2), at(to, -widths[1] / 2), at(from, -widths[0] / 2)]
  return { kind: 'path', path: polygonPath(corners), fill: colour }
}

export function drawArrows(sheet: Sheet, arrows: Arrow[]): Sides {
  const shown = spread(arrows, LIMITS.arrows)
  if (shown.length < arrows.length) sheet.omissions.push(onlySome(shown.length, arrows.length, 'arrows'))
  const sides: Sides = { far: [], near: [] }
  for (const part of arrowParts(sheet.projection, shown)) sides[part.far ? 'far' : 'near'].push(drawPart(sheet, part))
  return sides
}
