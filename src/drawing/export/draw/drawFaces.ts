import { project } from '../../model/projection'
import type { Faces } from '../../model/types'
import { type Point, polygonPath, simplify } from '../shapes/paths'
import { fairShare, LIMITS } from './limits'
import type { Shape } from '../shapes/types'
import { colourOf, type Sheet } from './sheet'

const isClockwise = (corners: Point[]): boolean =>
  corners.reduce(
    (area, a, k) => area + a.x * corners[(k + 1) % corners.length].y - a.y * corners[(k + 1) % corners.length].x,
    0,
  ) > 0

export function drawFaces(sheet: Sheet, groups: Faces[]): Shape[] {
  const outlines = groups.map(({ polygons }) =>
    polygons.map((polygon) => simplify(polygon.map((corner) => project(sheet.projection, corner)))),
  )
  const sizes = outlines.map((polygons) => polygons.reduce((sum, corners) => sum + corners.length, 0))
  const allowance = fairShare(sizes, LIMITS.facePoints)
  return groups.flatMap(({ polygons, tone, opacity }, k) => {
    if (sizes[k] > allowance) {
      sheet.omissions.push(`${polygons.length.toLocaleString('en')} faces are too many to fill.`)
      return []
    }
    // One path for the front of a solid and one for its back, so that no seams show between the faces.
    return [true, false].map((clockwise): Shape => {
      const path = outlines[k].filter((corners) => isClockwise(corners) === clockwise).flatMap(polygonPath)
      return { kind: 'path', path, fill: colourOf(sheet, tone), opacity }
    })
  })
}
