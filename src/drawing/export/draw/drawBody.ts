import { SHADING } from '../../model/palette'
import type { Projection } from '../../model/projection'
import type { Ball } from '../../model/types'
import type { Path, Shape } from '../shapes/types'
import { colourOf, mixedColour, type FigureContext } from './context'

const BALL_OPACITY = 0.14
/** The names in an export of the colours of the shading's stops. */
const STOP_NAMES = ['sphereBright', 'sphereTurning']

/** The outline of the unit sphere, or of a sphere about the origin whose radius is `scale`. */
export const discPath = ({ width, height, radius }: Projection, scale = 1): Path => [
  ['O', width / 2, height / 2, radius * scale],
]

/** Draws what lies behind everything else: a shaded sphere in 3D, a plain disc in 2D, and nothing on a map. */
export function drawBody(context: FigureContext): Shape[] {
  const { body, projection, palette } = context
  if (body === 'map') return []
  const lit = colourOf(context, 'sphereLit')
  if (body === 'circle') return [{ kind: 'path', path: discPath(projection), fill: lit }]
  const stops = [
    { offset: 0, colour: lit },
    ...SHADING.stops.map(([offset, share], k) => ({
      offset,
      colour: mixedColour(STOP_NAMES[k], palette.sphereLit, palette.sphereShade, share),
    })),
    { offset: 1, colour: colourOf(context, 'sphereShade') },
  ]
  const { width, height, radius } = projection
  return [{ kind: 'shaded-disc', x: width / 2, y: height / 2, radius, focus: [...SHADING.focus], stops }]
}

export function drawOutline(context: FigureContext): Shape[] {
  if (context.body === 'map') return []
  const stroke = { colour: colourOf(context, 'guide'), width: 1.1 * context.projection.emphasis }
  return [{ kind: 'path', path: discPath(context.projection), stroke }]
}

/** Draws a ball about the origin, as a translucent disc with an outline. */
export function drawBall(context: FigureContext, { radius, tone }: Ball): Shape[] {
  if (radius <= 0) return []
  const path = discPath(context.projection, radius)
  const colour = colourOf(context, tone)
  return [
    { kind: 'path', path, fill: colour, opacity: BALL_OPACITY },
    { kind: 'path', path, stroke: { colour, width: 1.2 * context.projection.emphasis } },
  ]
}
