// Figures of the map, which shows the whole sphere as a disc in the azimuthal equidistant projection. Lines
// need work of their own there. Everything else is projected as in any other figure.
import { combine3, dot3, unit3 } from '../../math/vec3'
import { mapScale } from '../model/mapScale'
import type { Palette } from '../model/palette'
import type { Projection } from '../model/projection'
import type { Picture, Vec3 } from '../model/types'
import { composeFigure, type FigureOptions } from './composeFigure'
import { discPath } from './draw/drawBody'
import { colourOf } from './draw/context'
import { MAP_HORIZON, traceOnMap } from './shapes/sphereRegion'
import type { Figure, Shape } from './shapes/types'

/**
 * Replaces each segment of a path by points along its great circle. The path is cut into pieces where it passes the
 * point opposite the centre of the map, since it jumps across the map there.
 */
function greatCirclePieces(projection: Projection, path: Vec3[]): Vec3[][] {
  const pieces: Vec3[][] = [[]]
  path.forEach((to, k) => {
    const at = (t: number): Vec3 => unit3(combine3(1 - t, path[k - 1], t, to))
    // A segment under about 2.5° can stay straight, except near the edge of the map, where it is stretched.
    const needsNoTracing = k === 0 || (dot3(path[k - 1], to) > 0.999 && dot3(to, projection.toward) > -0.7)
    for (const point of needsNoTracing ? [to] : traceOnMap(projection, at, 0, 1)) {
      if (dot3(point, projection.toward) > -MAP_HORIZON) pieces[pieces.length - 1].push(point)
      else pieces.push([])
    }
  })
  return pieces
}

/** The picture with the map's scale added, and its lines traced along great circles. */
function fitToMap(picture: Picture, projection: Projection): Picture {
  const scale = mapScale(projection, picture.capCentre)
  const isLabelled = picture.labels.length > 0
  const curved = picture.lines.map((lines) => ({
    ...lines,
    normals: undefined,
    paths: lines.paths.flatMap((path) => greatCirclePieces(projection, path)),
  }))
  return {
    ...picture,
    lines: [...scale.lines, ...curved],
    labels: isLabelled ? [...picture.labels, ...scale.labels] : [],
  }
}

/** Projects any picture to a figure. Unlike `composeFigure`, it also handles a map. */
export function drawFigure(
  picture: Picture,
  projection: Projection,
  palette: Palette,
  options?: FigureOptions,
): Figure {
  if (!projection.isMap) return composeFigure(picture, projection, palette, options)
  const figure = composeFigure(fitToMap(picture, projection), projection, palette, options)
  const disc: Shape = { kind: 'path', path: discPath(projection), fill: colourOf({ palette }, 'sphereLit') }
  return { ...figure, shapes: [disc, ...figure.shapes] }
}
