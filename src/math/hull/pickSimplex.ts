import { closestTo, dotWith } from '../linear/kernels'
import { UpdatableQr } from '../linear/updatableQr'
import type { Budget, UnitSet } from '../types'
import { ROUNDING } from '../tolerances'

/** n + 1 vectors that make a roomy simplex for a hull to grow from, or the normal of a hyperplane that holds all. */
export function pickSimplex(set: UnitSet, budget: Budget): { vertices: number[] } | { normal: Float64Array } {
  const { dimension: n, size, coordinates } = set
  const edges = new UpdatableQr(n)
  for (let rank = 0; rank < n; rank++) {
    const normal = edges.axes.slice(rank * n, (rank + 1) * n)
    const level = dotWith(set, 0, normal)
    const heightOf = (index: number): number => Math.abs(dotWith(set, index, normal) - level)
    const [top, bottom] = [normal, normal.map((x) => -x)].map((u) => closestTo(set, u))
    const vertex = heightOf(top) > heightOf(bottom) ? top : bottom
    if (heightOf(vertex) <= ROUNDING) return { normal }
    const edge = coordinates.slice(vertex * n, (vertex + 1) * n).map((x, k) => x - coordinates[k])
    edges.append(vertex, edge)
    budget.spend(2 * n * (size + n))
  }
  return { vertices: [0, ...edges.labels] }
}
