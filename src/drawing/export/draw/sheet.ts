import { channels, DASH, type Palette } from '../../model/palette'
import type { Projection } from '../../model/projection'
import type { Picture } from '../../model/types'
import type { Colour, PathShape, Stroke } from '../shapes/types'

/** What every part of the drawing needs, and where it reports what it left out. */
export interface Sheet {
  body: Picture['body']
  projection: Projection
  palette: Palette
  maxMarks: number
  omissions: string[]
}

/** Everything far is painted before anything near. */
export interface Sides {
  far: PathShape[]
  near: PathShape[]
}

export const colourOf = ({ palette }: Pick<Sheet, 'palette'>, name: keyof Palette): Colour => ({
  name,
  hex: palette[name],
})

/** Round ends lengthen each dash by the line's width. */
export function dashFor(width: number, emphasis: number): Stroke['dash'] {
  const dash = Math.max(2 * emphasis, DASH[0] * emphasis - width)
  return [dash, DASH[1] * emphasis + width]
}

export function mix(name: string, from: string, to: string, amount: number): Colour {
  const target = channels(to)
  const mixed = channels(from).map((value, k) => Math.round(value + amount * (target[k] - value)))
  return { name, hex: `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}` }
}
