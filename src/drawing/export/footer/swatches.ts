import type { SwatchShape } from '../../model/types'
import { markPath } from '../draw/drawMarks'
import { boxPath, polygonPath, polylinePath, type Point } from '../shapes/paths'
import type { Path } from '../shapes/types'

/** The width and height, in pixels, of a swatch: the small symbol beside an entry of a legend. */
export const SWATCH_SIZE = 16

/** One path of a swatch. It is stroked if `line` gives a width, and filled otherwise. */
export interface SwatchPart {
  path: Path
  line?: number
  opacity?: number
}

/** The paths of a swatch, placed about a centre. The page and the exported figures both draw these. */
export function swatchParts(shape: SwatchShape, centre: Point): SwatchPart[] {
  const at = (points: number[][]): Point[] => points.map(([x, y]) => ({ x: centre.x + x, y: centre.y + y }))
  // Segments through the centre's height, from the first x to the second, the third to the fourth, and so on.
  const horizontal = (...ends: number[]): Path =>
    ends.map((x, k) => [k % 2 ? 'L' : 'M', centre.x + x, centre.y] as const)
  const circle = (radius: number): Path => [['O', centre.x, centre.y, radius]]
  const tinted = (opacity: number, line: number): SwatchPart[] => [
    { path: circle(6.6), opacity },
    { path: circle(6.6), line },
  ]
  const square = (half: number): Path =>
    boxPath({ left: centre.x - half, top: centre.y - half, right: centre.x + half, bottom: centre.y + half })
  // prettier-ignore
  const parts: Record<SwatchShape, () => SwatchPart[]> = {
    arrow: () => [{ path: polygonPath(at([[-8, -1], [0, -1.3], [0, -4], [8, 0], [0, 4], [0, 1.3], [-8, 1]])) }],
    far: () => [
      { path: horizontal(-7.3, -6, -2.8, -1.5), line: 1.6, opacity: 0.7 },
      { path: polygonPath(at([[1, -3.4], [8, 0], [1, 3.4]])), opacity: 0.7 },
    ],
    disc: () => [{ path: circle(5.5) }],
    dot: () => [{ path: circle(2.3) }],
    ring: () => [{ path: circle(6.4), line: 1.6 }],
    diamond: () => [{ path: markPath('diamond', centre, 7) }],
    speck: () => [{ path: markPath('diamond', centre, 4) }],
    cross: () => [{ path: markPath('cross', centre, 7), line: 2.8 }],
    plus: () => [{ path: [...horizontal(-7, 7), ...polylinePath(at([[0, -7], [0, 7]]))], line: 1.5 }],
    square: () => [{ path: square(6), line: 1.7 }],
    region: () => [{ path: square(6.6), opacity: 0.11 }, { path: square(6.6), line: 1.2 }],
    patch: () => [{ path: square(7), opacity: 0.15 }],
    cap: () => tinted(0.22, 1.6),
    ball: () => tinted(0.3, 1),
    hatch: () => [{ path: [-5, 0, 5].flatMap((x) => polylinePath(at([[x - 2.5, 4], [x + 2.5, -4]]))), line: 1, opacity: 0.6 }],
    rings: () => [{ path: [...circle(2.6), ...circle(6.6)], line: 0.9, opacity: 0.7 }],
    hairline: () => [{ path: horizontal(-7, 7), line: 1, opacity: 0.6 }],
    line: () => [{ path: horizontal(-7, 7), line: 1.8 }],
    dashes: () => [{ path: horizontal(-7, -2.2, 2.2, 7), line: 1.5 }],
  }
  return parts[shape]()
}
