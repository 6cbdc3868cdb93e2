import { sphereGeometry } from '../../../math/hull/sphere/sphereGeometry'
import { unitSet } from '../../../math/hull/sphere/testing/sets'
import { cellsOf } from '../../model/cells'
import { PALETTES } from '../../model/palette'
import { makeProjection, type Projection } from '../../model/projection'
import { joinParts } from '../../model/subject'
import type { Cell, Picture, Vec3 } from '../../model/types'
import { combine3 } from '../../../math/vec3'
import { composeFigure, type FigureOptions } from '../composeFigure'
import type { Figure, Path, PathShape } from '../shapes/types'

export const view = (body: Picture['body'] = 'sphere', azimuth = 0, elevation = 0, zoom = 1): Projection =>
  makeProjection({ azimuth, elevation, zoom }, body, { width: 800, height: 600 })

export function cellsFor(sites: Vec3[], dimension = 3): Cell[] {
  const units = unitSet(sites, dimension)
  return cellsOf({ ...sphereGeometry(units), units })
}

export function draw(parts: Partial<Picture>, projection = view(), options?: FigureOptions): Figure {
  const blank: Picture = { body: 'sphere', ...joinParts([]) }
  return composeFigure({ ...blank, ...parts }, projection, PALETTES.light, options)
}

/** The paths whose colour has a name that starts with `colour`. */
export const pathsIn = (shapes: Figure['shapes'], colour: string): PathShape[] =>
  shapes.flatMap((shape) =>
    shape.kind === 'path' && (shape.fill ?? shape.stroke?.colour)?.name.startsWith(colour) ? [shape] : [],
  )

/** Points all over the disc, each with the directions under it on the two sides of the sphere. */
export function pixels({ width, height, radius, right, up, toward }: Projection, count: number) {
  return Array.from({ length: count }, (_, k) => {
    const distance = 0.998 * Math.sqrt((k + 0.5) / count)
    const a = distance * Math.cos(2.4 * k)
    const b = distance * Math.sin(2.4 * k)
    const under = (side: number): Vec3 =>
      combine3(1, combine3(a, right, b, up), side * Math.sqrt(1 - distance ** 2), toward)
    return { x: width / 2 + radius * a, y: height / 2 - radius * b, distance, near: under(1), far: under(-1) }
  })
}

/** The loops of a path as polygons, with its curves and circles sampled finely. */
function flatten(path: Path): number[][][] {
  const loops: number[][][] = []
  const samples = (count: number): number[] => Array.from({ length: count }, (_, k) => (k + 1) / count)
  for (const step of path) {
    const loop = loops[loops.length - 1]
    if (step[0] === 'M') loops.push([[step[1], step[2]]])
    if (step[0] === 'L') loop.push([step[1], step[2]])
    if (step[0] === 'O') {
      loops.push(
        samples(200).map((t) => [
          step[1] + step[3] * Math.cos(2 * Math.PI * t),
          step[2] + step[3] * Math.sin(2 * Math.PI * t),
        ]),
      )
    }
    if (step[0] === 'C') {
      const controls = [loop[loop.length - 1], [step[1], step[2]], [step[3], step[4]], [step[5], step[6]]]
      for (const t of samples(24)) {
        const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]
        loop.push([0, 1].map((axis) => weights.reduce((sum, weight, k) => sum + weight * controls[k][axis], 0)))
      }
    }
  }
  return loops
}

/** Whether a renderer would fill a point, by counting crossings. */
export function filledBy({ path, evenOdd }: PathShape): (x: number, y: number) => boolean {
  const loops = flatten(path)
  return (x, y) => {
    let winding = 0
    for (const loop of loops) {
      for (let k = 0; k < loop.length; k++) {
        const a = loop[k]
        const b = loop[(k + 1) % loop.length]
        if (a[1] > y !== b[1] > y && a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) > x)
          winding += Math.sign(b[1] - a[1])
      }
    }
    return evenOdd ? winding % 2 !== 0 : winding !== 0
  }
}
