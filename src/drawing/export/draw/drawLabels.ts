import { placeLabels } from '../../model/placeLabels'
import type { Label } from '../../model/types'
import type { TextShape } from '../shapes/types'
import { colourOf, mix, type Sheet } from './sheet'

/** Text fades less than what it names, to stay legible. */
const FAR_FADE = 0.15

export function drawLabels(sheet: Sheet, labels: Label[]): TextShape[] {
  const { palette, projection } = sheet
  return placeLabels(labels, projection).map(({ x, y, text, fontSize, tone, far }) => {
    const colour = far ? mix(`${tone}Far`, palette[tone], palette.background, FAR_FADE) : colourOf(sheet, tone)
    return { kind: 'text', x, y, text: `$${text}$`, isLabel: true, fontSize, colour }
  })
}
