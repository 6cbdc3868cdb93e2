import { orient3d } from 'robust-predicates'

/**
 * Positive if point `p` is on the side of the plane from which `a`, `b`, `c` run anticlockwise, zero if it is on the
 * plane. The sign is exact: the plain determinant decides unless it is within its own rounding error of zero.
 */
export function orientation(points: Float64Array, a: number, b: number, c: number, p: number): number {
  const x = points[3 * p]
  const y = points[3 * p + 1]
  const z = points[3 * p + 2]
  const ax = points[3 * a] - x
  const ay = points[3 * a + 1] - y
  const az = points[3 * a + 2] - z
  const bx = points[3 * b] - x
  const by = points[3 * b + 1] - y
  const bz = points[3 * b + 2] - z
  const cx = points[3 * c] - x
  const cy = points[3 * c + 1] - y
  const cz = points[3 * c + 2] - z
  const volume = ax * (bz * cy - by * cz) + ay * (bx * cz - bz * cx) + az * (by * cx - bx * cy)
  const scale =
    (Math.abs(ax) + Math.abs(ay) + Math.abs(az)) *
    (Math.abs(bx) + Math.abs(by) + Math.abs(bz)) *
    (Math.abs(cx) + Math.abs(cy) + Math.abs(cz))
  if (Math.abs(volume) >= 4 * Number.EPSILON * scale) return volume
  // The differences are exact, because the points are snapped to a grid.
  return -orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, 0, 0, 0)
}

/** Rounds to multiples of 2⁻⁵¹, on which differences are exact and products cannot underflow. */
export function snapToGrid(points: Float64Array): void {
  for (let at = 0; at < points.length; at++) points[at] = points[at] + 3 - 3
}
