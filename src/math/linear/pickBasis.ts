import { dotWith } from './kernels'
import { UpdatableQr } from './updatableQr'
import type { Budget, UnitSet } from '../types'
import { Pool } from './pool'

/**
 * Factorises a well-conditioned basis taken from the set. It ends with fewer than n columns if every vector is within
 * `flatness` of a hyperplane, whose normal is then the next axis.
 */
export function pickBasis(set: UnitSet, flatness: number, budget: Budget, pool = new Pool(set, budget)): UpdatableQr {
  const n = set.dimension
  const qr = new UpdatableQr(n)
  const ample = 0.25 / Math.sqrt(n)
  for (let rank = 0; rank < n; rank++) {
    const axis = qr.axes.slice(rank * n, (rank + 1) * n)
    const reach = (index: number): number => Math.abs(dotWith(set, index, axis))
    let chosen = pool.above(axis, ample)
    if (reach(chosen) <= ample) {
      const opposite = pool.above(
        axis.map((x) => -x),
        ample,
      )
      if (reach(opposite) > reach(chosen)) chosen = opposite
    }
    if (reach(chosen) <= flatness) break
    qr.append(chosen, set.coordinates, chosen * n)
    budget.spend(3 * n * n)
  }
  return qr
}
