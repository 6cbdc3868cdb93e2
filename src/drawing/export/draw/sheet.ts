import { channels, type Palette } from '../../model/palette'
import type { Projection } from '../../model/projection'
import type { Picture } from '../../model/types'
import type { Colour, PathShape } from '../shapes/types'

/** What every part of the drawing needs, and where it reports what it left out. */
export interface Sheet {
  body: Picture['body']
  projection: Projection
  palette: Palette
  maxMarks: number
  omissions: string[]
}

/** Everything far is faded, and painted before anything near. */
export interface Sides {
  far: PathShape[]
  near: PathShape[]
}

export const colourOf = ({ palette }: Sheet, name: keyof Palette): Colour => ({ name, hex: palette[name] })

export function mix(name: string, from: string, to: string, amount: number): Colour {
  const target = channels(to)
  const mixed = channels(from).map((value, k) => Math.round(value + amount * (target[k] - value)))
  return { name, hex: `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}` }
}
