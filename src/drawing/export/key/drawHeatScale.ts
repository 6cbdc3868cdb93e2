import { HEAT_BANDS, type Palette } from '../../model/palette'
import { bandColour } from '../draw/drawField'
import { colourOf } from '../draw/sheet'
import { boxPath } from '../shapes/paths'
import type { Box, Shape } from '../shapes/types'

/** The heat map's bands side by side in a box, with the values of f at its ends and middle under it. */
export function drawHeatScale(palette: Palette, lowest: number, box: Box, fontSize: number): Shape[] {
  const xOf = (share: number): number => box.left + share * (box.right - box.left)
  const bands = Array.from({ length: HEAT_BANDS }, (_, band): Shape => {
    const path = boxPath({ ...box, left: xOf(band / HEAT_BANDS) })
    return { kind: 'path', path, fill: bandColour(palette, band) }
  })
  // Enough decimals to tell the ticks apart when a dense set keeps f close to 1.
  const decimals = Math.min(8, Math.max(2, Math.ceil(-Math.log10(1 - lowest)) + 1))
  const colour = colourOf({ palette }, 'ink')
  const ticks = [0, 0.5, 1].map((share): Shape => {
    const text = (lowest + share * (1 - lowest))
      .toFixed(decimals)
      .replace(/^-(?=[0.]*$)/, '')
      .replace('-', '−')
    return { kind: 'text', x: xOf(share), y: box.bottom + 0.75 * fontSize, text, fontSize, colour }
  })
  const stroke = { colour: colourOf({ palette }, 'guide'), width: 0.7 }
  return [...bands, { kind: 'path', path: boxPath(box), stroke }, ...ticks]
}
