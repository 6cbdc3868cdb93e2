// Fills the caps and the regions of the sphere.
import { faceNormals } from '../../../math/cone/coneShape'
import { angleOf, combine3, ORIGIN, scale3 } from '../../../math/vec3'
import { HATCH } from '../../model/palette'
import { project, type Projection } from '../../model/projection'
import type { Cap, Picture, Tone, Vec3 } from '../../model/types'
import { clipCircle, pointOn, boundaryCircle } from '../shapes/clipCircle'
import { arcPath, circleAbout, polylinePath } from '../shapes/paths'
import { MAP_HORIZON, regionPath, uncoveredBoundary } from '../shapes/sphereRegion'
import type { Path, Shape } from '../shapes/types'
import { colourOf, LIMITS, omissionNote, evenSample, type FigureContext } from './context'

/** The outline of a cap in 2D, where it is a sector of the unit disc. */
function sectorPath(projection: Projection, { centre, cosine }: Cap): Path {
  const middle = project(projection, ORIGIN)
  const direction = Math.atan2(centre[1], centre[0])
  const halfAngle = angleOf(cosine)
  const rim = arcPath('L', circleAbout(middle, projection.radius), direction - halfAngle, direction + halfAngle)
  return [['M', middle.x, middle.y], ...rim, ['Z']]
}

/** A convex part of the sphere, as what some caps with one cosine leave uncovered. Their centres are in order around it. */
interface Patch {
  centres: Vec3[]
  cosine: number
}

const patchOfCap = ({ centre, cosine }: Cap): Patch => ({ centres: [scale3(centre, -1)], cosine: -cosine })
const patchOfPolygon = (corners: Vec3[]): Patch => ({ centres: faceNormals(corners), cosine: 0 })

/** The outline of the near part of a patch, or on a map of all of it. */
function outlinePath(projection: Projection, { centres, cosine }: Patch): Path {
  const sites = centres.map((site, k) => ({
    site,
    neighbours: centres.length > 1 ? [k + 1, k + centres.length - 1].map((at) => centres[at % centres.length]) : [],
  }))
  const horizon = projection.isMap ? MAP_HORIZON : 0
  return regionPath(projection, uncoveredBoundary(sites, cosine, projection.toward, Infinity, horizon) ?? [])
}

/**
 * The diagonal hatching of the far part of a patch. Each line is a circle of the sphere that is seen edge on, clipped to
 * the far side and to the patch.
 */
function hatchPath(projection: Projection, { centres, cosine }: Patch): Path {
  const { right, up, toward, radius, emphasis } = projection
  const normal = combine3(Math.SQRT1_2, right, -Math.SQRT1_2, up)
  const bounds = [{ normal: toward, offset: 0 }, ...centres.map((centre) => ({ normal: centre, offset: cosine }))]
  const step = (HATCH.spacing * emphasis) / radius
  const path: Path = []
  for (let offset = step / 2 - 1; offset < 1; offset += step) {
    const circle = boundaryCircle({ normal, offset })
    for (const ends of clipCircle(circle, bounds)) {
      path.push(...polylinePath(ends.map((t) => project(projection, pointOn(circle, t)))))
    }
  }
  return path
}

/** Draws the caps and the regions. On the sphere, the near part of each is tinted and its far part is hatched. */
export function drawCaps(context: FigureContext, { caps, regions }: Pick<Picture, 'caps' | 'regions'>): Shape[] {
  const { projection, body } = context
  const shown = evenSample(caps, LIMITS.caps)
  if (shown.length < caps.length) context.omissions.push(omissionNote(shown.length, caps.length, 'caps'))
  const fill = ({ tone, opacity }: { tone: Tone; opacity: number }, path: Path): Shape => ({
    kind: 'path',
    path,
    fill: colourOf(context, tone),
    evenOdd: true,
    opacity,
  })
  if (body === 'circle') return shown.map((cap) => fill(cap, sectorPath(projection, cap)))
  const areas = [
    ...shown.map((cap) => ({ ...cap, patches: [patchOfCap(cap)] })),
    ...regions.map((region) => ({ ...region, patches: region.polygons.map(patchOfPolygon) })),
  ]
  const fills = areas.map((area) =>
    fill(
      area,
      area.patches.flatMap((patch) => outlinePath(projection, patch)),
    ),
  )
  if (body === 'map') return fills
  const hatchings = areas.map(({ patches, tone, opacity }): Shape => ({
    kind: 'path',
    path: patches.flatMap((patch) => (patch.centres.length > 0 ? hatchPath(projection, patch) : [])),
    stroke: { colour: colourOf(context, tone), width: projection.emphasis },
    opacity: HATCH.strength * opacity,
  }))
  return [...hatchings, ...fills]
}
