import { withScratch } from '../../scratch'
import type { Budget, UnitSet } from '../../types'
import { writeInInsertionOrder } from './insertionOrder'
import { snapToGrid } from './orientation'
import { TriangleHull, WORDS_PER_POINT } from './triangleHull'

/**
 * Builds the hull of a set in R³ in borrowed memory, from four of its vectors that lie in no plane. The hull has its
 * own order of the points: `indices` gives each one's index in the set.
 */
export function withTriangleHull<Result>(
  { size, coordinates }: UnitSet,
  tetrahedron: number[],
  budget: Budget & { fraction?: number },
  borrower: (hull: TriangleHull, indices: Int32Array) => Result,
): Result {
  // The tetrahedron's corners and its centre go after the points.
  const count = size + 5
  return withScratch(count * (3 * 8 + 4 + WORDS_PER_POINT * 4), (buffer) => {
    const points = new Float64Array(buffer, 0, 3 * count)
    const memory = new Int32Array(buffer, points.byteLength, WORDS_PER_POINT * count)
    const indices = new Int32Array(buffer, points.byteLength + memory.byteLength, count)
    writeInInsertionOrder(coordinates, { points, indices }, memory, budget)
    indices.set(tetrahedron, size)
    points.fill(0, 3 * size)
    for (let at = 0; at < 12; at++) {
      points[3 * size + at] = coordinates[3 * tetrahedron[Math.floor(at / 3)] + (at % 3)]
      points[3 * size + 12 + (at % 3)] += points[3 * size + at] / 4
    }
    snapToGrid(points)
    const hull = new TriangleHull(points, [size, size + 1, size + 2, size + 3], size + 4, memory)
    for (let point = 0; point < size; point++) {
      hull.insert(point)
      if (point % 64 === 63) {
        budget.fraction = point / size
        budget.spend(64 * 300)
      }
    }
    budget.fraction = undefined
    return borrower(hull, indices)
  })
}
