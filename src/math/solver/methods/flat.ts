import { maxDot } from '../../linear/kernels'
import type { Minimisers } from '../../minimisers'
import type { UnitSet } from '../../types'
import type { Problem } from './problem'

/** An orthogonal part may be a line. */
export function solveLine({ set, minimisers, run }: Problem): void {
  run.basesVisited += 2
  offerBothWays(set, Float64Array.of(1), minimisers)
}

/** One side of a flat hull has no vector beyond the origin. */
export function offerBothWays(set: UnitSet, normal: Float64Array, minimisers: Minimisers): void {
  for (const u of [normal, normal.map((x) => -x)]) minimisers.offer(u, maxDot(set, u))
}
