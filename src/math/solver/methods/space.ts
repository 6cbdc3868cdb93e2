import { productDifference } from '../../linear/roundoff'
import { withScratch } from '../../scratch'
import type { Minimisers } from '../../minimisers'
import type { Run } from '../run/run'
import { unitAt } from '../../unitSet'
import { add, scale } from '../../vector'
import { offerBothWays } from './flat'
import { pickSimplex } from '../../hull/pickSimplex'
import { writeInInsertionOrder } from '../../hull/triangles/insertionOrder'
import { snapToGrid } from '../../hull/triangles/orientation'
import { FREE, TRIANGLE_STRIDE, TriangleHull, WORDS_PER_POINT } from '../../hull/triangles/triangleHull'
import type { Problem } from './problem'

/** In R³, Algorithm 1 on the triangles of the convex hull alone: the spherical Delaunay triangulation. */
export function solveSpace({ set, minimisers, run }: Problem): void {
  const simplex = pickSimplex(set, run)
  if ('normal' in simplex) return offerBothWays(set, simplex.normal, minimisers)
  // The first tetrahedron's corners and its centre go after the points.
  const count = set.size + 5
  withScratch(count * (3 * 8 + WORDS_PER_POINT * 4), (buffer) => {
    const points = new Float64Array(buffer, 0, 3 * count)
    const memory = new Int32Array(buffer, points.byteLength, WORDS_PER_POINT * count)
    const corners = simplex.vertices.map((index) => unitAt(set, index))
    writeInInsertionOrder(set.coordinates, points, memory, run)
    points.set([...corners.flat(), ...scale(corners.reduce(add), 1 / 4)], 3 * set.size)
    snapToGrid(points)
    offerTriangles(points, buildHull(points, set.size, memory, run), minimisers, run)
  })
}

function buildHull(points: Float64Array, size: number, memory: Int32Array, run: Run): TriangleHull {
  const hull = new TriangleHull(points, [size, size + 1, size + 2, size + 3], size + 4, memory)
  for (let point = 0; point < size; point++) {
    hull.insert(point)
    if (point % 64 === 63) {
      run.fraction = point / size
      run.spend(64 * 300)
    }
  }
  run.fraction = undefined
  return hull
}

function offerTriangles(points: Float64Array, { corners, end }: TriangleHull, minimisers: Minimisers, run: Run): void {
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
