import { FAR_STRENGTH } from '../../model/palette'
import { project, type Projection } from '../../model/projection'
import type { Cap, Vec3 } from '../../model/types'
import { angleOf, ORIGIN, scale3 } from '../../../math/vec3'
import { arcPath, circleAbout } from '../shapes/paths'
import { regionPath, uncoveredBoundary } from '../shapes/sphereRegion'
import { LIMITS, onlySome, spread } from './limits'
import type { Path, Shape } from '../shapes/types'
import { colourOf, type Sheet } from './sheet'

function sectorPath(projection: Projection, { centre, cosine }: Cap): Path {
  const middle = project(projection, ORIGIN)
  const [heading, half] = [Math.atan2(centre[1], centre[0]), angleOf(cosine)]
  const rim = arcPath('L', circleAbout(middle, projection.radius), heading - half, heading + half)
  return [['M', middle.x, middle.y], ...rim, ['Z']]
}

/** A cap is what the opposite cap leaves uncovered. */
function capPath(projection: Projection, { centre, cosine }: Cap, facing: Vec3): Path {
  const opposite = { site: scale3(centre, -1), neighbours: [] }
  return regionPath(projection, uncoveredBoundary([opposite], -cosine, facing) ?? [])
}

export function drawCaps(sheet: Sheet, caps: Cap[]): Shape[] {
  const { projection } = sheet
  const shown = spread(caps, LIMITS.caps)
  if (shown.length < caps.length) sheet.omissions.push(onlySome(shown.length, caps.length, 'caps'))
  const fill = (cap: Cap, path: Path, strength = 1): Shape => ({
    kind: 'path',
    path,
    fill: colourOf(sheet, cap.tone),
    evenOdd: true,
    opacity: cap.opacity * strength,
  })
  if (sheet.body !== 'sphere') return shown.map((cap) => fill(cap, sectorPath(projection, cap)))
  return [
    ...shown.map((cap) => fill(cap, capPath(projection, cap, scale3(projection.toward, -1)), FAR_STRENGTH)),
    ...shown.map((cap) => fill(cap, capPath(projection, cap, projection.toward))),
  ]
}
