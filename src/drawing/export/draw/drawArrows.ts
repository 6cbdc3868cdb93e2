import { ARROW_HEAD } from '../../model/palette'
import { isFar, project, type Projection } from '../../model/projection'
import type { Arrow } from '../../model/types'
import { dot3, ORIGIN } from '../../../math/vec3'
import { arcPath, type Ellipse, type Point, TURN } from '../shapes/paths'
import { LIMITS, onlySome, spread } from './limits'
import type { Path } from '../shapes/types'
import { colourOf, type Sheet, type Sides } from './sheet'

/** The outline of a rod with a cone on its end. Both parts wind the same way, so they fill as one. */
function arrowPath(projection: Projection, arrow: Arrow): Path {
  const [origin, tip] = [project(projection, ORIGIN), project(projection, arrow.tip)]
  const length = Math.hypot(...arrow.tip)
  if (length === 0) return []
  const width = arrow.width * projection.emphasis
  const headShare = Math.min(0.6, (ARROW_HEAD.length * width) / (length * projection.radius))
  const headRadius = (ARROW_HEAD.width * width) / 2
  const heading = Math.atan2(tip.y - origin.y, tip.x - origin.x)
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)]
  const ellipse = (centre: Point, along: number, across: number): Ellipse => ({
    centre,
    first: { x: along * cos, y: along * sin },
    second: { x: -across * sin, y: across * cos },
  })

  const neck = { x: tip.x - headShare * (tip.x - origin.x), y: tip.y - headShare * (tip.y - origin.y) }
  const reach = Math.hypot(tip.x - neck.x, tip.y - neck.y)
  const bulge = (headRadius * Math.abs(tip.depth)) / length
  // Where the cone's sides touch its base. Seen nearly end on, the apex is inside the base and there are no sides.
  const touch = bulge < reach ? Math.acos(bulge / reach) : 0
  const half = width / 2
  return [
    ...arcPath('M', ellipse(origin, half, half), TURN / 4, (3 * TURN) / 4),
    ['L', neck.x + half * sin, neck.y - half * cos],
    ['L', neck.x - half * sin, neck.y + half * cos],
    ['Z'],
    ...arcPath('M', ellipse(neck, bulge, headRadius), touch, TURN - touch),
    ['L', tip.x, tip.y],
    ['Z'],
  ]
}

export function drawArrows(sheet: Sheet, arrows: Arrow[]): Sides {
  const depth = ({ tip }: Arrow): number => dot3(tip, sheet.projection.toward)
  const shown = spread(arrows, LIMITS.arrows)
  if (shown.length < arrows.length) sheet.omissions.push(onlySome(shown.length, arrows.length, 'arrows'))
  const sides: Sides = { far: [], near: [] }
  for (const arrow of shown.toSorted((a, b) => depth(a) - depth(b))) {
    const far = isFar(depth(arrow))
    const path = arrowPath(sheet.projection, arrow)
    sides[far ? 'far' : 'near'].push({ kind: 'path', path, fill: colourOf(sheet, arrow.tone) })
  }
  return sides
}
