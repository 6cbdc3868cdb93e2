import { productDifference } from '../../linear/roundoff'
import type { Minimisers } from '../../minimisers'
import type { Run } from '../run/run'
import { offerBothWays } from './flat'
import { pickSimplex } from '../../hull/pickSimplex'
import { FREE, TRIANGLE_STRIDE, type TriangleHull } from '../../hull/triangles/triangleHull'
import { withTriangleHull } from '../../hull/triangles/withTriangleHull'
import type { Problem } from './problem'

/** In R³, Algorithm 1 on the triangles of the convex hull alone: the spherical Delaunay triangulation. */
export function solveSpace({ set, minimisers, run }: Problem): void {
  const simplex = pickSimplex(set, run)
  if ('normal' in simplex) return offerBothWays(set, simplex.normal, minimisers)
  withTriangleHull(set, simplex.vertices, run, (hull) => offerTriangles(hull, minimisers, run))
}

function offerTriangles({ points, corners, end }: TriangleHull, minimisers: Minimisers, run: Run): void {
  const u = new Float64Array(3)
  for (let triangle = 0; triangle < end; triangle += TRIANGLE_STRIDE) {
    if (corners[triangle] === FREE) continue
    run.basesVisited++
    const a = 3 * corners[triangle]
    const b = 3 * corners[triangle + 1]
    const c = 3 * corners[triangle + 2]
    const bx = points[b] - points[a]
    const by = points[b + 1] - points[a + 1]
    const bz = points[b + 2] - points[a + 2]
    const cx = points[c] - points[a]
    const cy = points[c + 1] - points[a + 1]
    const cz = points[c + 2] - points[a + 2]
    let x = by * cz - bz * cy
    let y = bz * cx - bx * cz
    let z = bx * cy - by * cx
    // The plain cross product of a sliver's edges is mostly rounding.
    if (100 * (x * x + y * y + z * z) < (bx * bx + by * by + bz * bz) * (cx * cx + cy * cy + cz * cz)) {
      x = productDifference(by, cz, bz, cy)
      y = productDifference(bz, cx, bx, cz)
      z = productDifference(bx, cy, by, cx)
    }
    const length = Math.sqrt(x * x + y * y + z * z)
    const gamma = (x * points[a] + y * points[a + 1] + z * points[a + 2]) / length
    if (gamma > minimisers.cutoff) continue
    u[0] = x / length
    u[1] = y / length
    u[2] = z / length
    minimisers.offer(u, gamma)
    run.spend(100)
  }
}
