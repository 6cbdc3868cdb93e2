import { HEAT_BANDS } from '../../model/palette'
import { boundsOf, grow, intersect, isEmpty } from '../shapes/bounds'
import { boxPath } from '../shapes/paths'
import type { Box, Shape } from '../shapes/types'
import { bandColour } from './drawField'
import { colourOf, type Sheet } from './sheet'

function barAt(sheet: Sheet, lowest: number, left: number, bottom: number): Shape[] {
  const { emphasis } = sheet.projection
  const [right, step, fontSize] = [left + 12 * emphasis, 16 * emphasis, 15 * emphasis]
  const top = bottom - HEAT_BANDS * step
  const bands = Array.from({ length: HEAT_BANDS }, (_, band): Shape => {
    const path = boxPath({ left, right, top, bottom: bottom - band * step })
    return { kind: 'path', path, fill: bandColour(sheet.palette, band) }
  })
  // Enough decimals to tell the ticks apart when a dense set keeps f close to 1.
  const decimals = Math.min(8, Math.max(2, Math.ceil(-Math.log10(1 - lowest)) + 1))
  const colour = colourOf(sheet, 'ink')
  const ticks = [0, 0.5, 1].map((share): Shape => {
    const text = (lowest + share * (1 - lowest))
      .toFixed(decimals)
      .replace(/^-(?=[0.]*$)/, '')
      .replace('-', '−')
    const x = right + 6 * emphasis + (fontSize * (decimals + (lowest < 0 ? 3.2 : 1.6))) / 4
    return { kind: 'text', x, y: bottom + share * (top - bottom), text, upright: true, fontSize, colour }
  })
  const stroke = { colour: colourOf(sheet, 'guide'), width: 0.7 * emphasis }
  return [
    ...bands,
    { kind: 'path', path: boxPath({ left, right, top, bottom }), stroke },
    ...ticks,
    { kind: 'text', x: right + 4 * emphasis, y: top - 23 * emphasis, text: 'f(u)', fontSize: 17 * emphasis, colour },
  ]
}

/** The heat map's scale, to the right of `content` as far as `room` allows, and on a plate where it has to cover it. */
export function drawColourBar(sheet: Sheet, lowest: number, content: Box, room: Box): Shape[] {
  const gap = 8 * sheet.projection.emphasis
  const size = boundsOf(barAt(sheet, lowest, 0, 0))
  const left = Math.min(content.right + 2 * gap, room.right - gap - size.right)
  const bar = barAt(sheet, lowest, left, Math.min(content.bottom, room.bottom - gap) - size.bottom)
  const plate = grow(boundsOf(bar), gap / 2)
  if (isEmpty(intersect(plate, content))) return bar
  return [{ kind: 'path', path: boxPath(plate), fill: colourOf(sheet, 'background'), opacity: 0.85 }, ...bar]
}
