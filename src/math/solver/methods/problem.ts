import { maxDot } from '../../linear/kernels'
import type { Minimisers } from '../../minimisers'
import type { Direction, UnitSet } from '../../types'
import type { SolverCall } from '../call/solverCall'

/** What a method is given: the whole set or one of its orthogonal parts. */
export interface Problem {
  set: UnitSet
  /** Takes every cosine vector if the set spans, and otherwise some direction with h(u) ≤ SPANNING_THRESHOLD. */
  minimisers: Minimisers
  call: SolverCall
  /** Takes a lower bound on this set's cm, with rounding allowed for. It is reported if the call is cut short. */
  prove: (lowerBound: number) => void
  /** Takes a good direction, which need not be a cosine vector, as an upper bound and a start for local search. */
  suggest: (candidate: Direction) => void
  /** How far a vector may be moved to fit a structure. */
  tolerance: number
  /** A well-conditioned basis in the whole set. A part has none, and is not split again. */
  basis?: number[]
}

/** What a method returns to leave the set to the next in the table. */
export const DECLINED = 'declined'
export type MethodOutcome = typeof DECLINED | void

/** Offers both unit normals of a hyperplane that holds the whole set. One of them has h(u) ≤ 0. */
export function offerBothWays(set: UnitSet, normal: Float64Array, minimisers: Minimisers): void {
  for (const u of [normal, normal.map((x) => -x)]) minimisers.offer(u, maxDot(set, u))
}
