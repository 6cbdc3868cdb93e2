import { budgetUntil, unlessTimeIsUp, UNLIMITED } from '../budget'
import { asProgress, isSpanningUndecided } from '../interval'
import { essentialVectors } from '../spanning/essentialVectors'
import { indicesWithout } from '../subsets'
import type { Budget, Classification, CosineMeasureOptions, CosineMeasureResult, UnitSet } from '../types'
import { toUnitSet } from '../unitSet'
import { settledSpanningTest } from './settleSpanning'

/** Whether the set positively spans, and whether it is a positive basis: one that spans with no vector to spare. */
export function classify(vectors: number[][]): Classification {
  return classifyUnitSet(toUnitSet(vectors))
}

/** `classify` for vectors that are already checked and normalised. Pass `spanning` if the solver has settled it. */
export function classifyUnitSet(set: UnitSet, spanning?: boolean, budget: Budget = UNLIMITED): Classification {
  const { dimension: n, size } = set
  if (spanning === false || size <= n) return { kind: 'not-spanning', removable: [] }
  const test = settledSpanningTest(budget)
  const whole = test(set)
  if (whole.verdict === 'no') return { kind: 'not-spanning', removable: [] }
  if (size === n + 1) return { kind: 'minimal-basis', removable: [] }

  const removable = indicesWithout(size, essentialVectors(set, whole, test, budget))
  if (removable.length > 0 || size > 2 * n) return { kind: 'spanning', removable }
  return { kind: size === 2 * n ? 'maximal-basis' : 'intermediate-basis', removable }
}

/** The share of the time limit that classification may take beyond it, since a solver that is cut short leaves none. */
const EXTRA_TIME_SHARE = 0.1
/** The time that classification gets however short the limit is. */
const MIN_CLASSIFY_MS = 200

/**
 * Classifies a set after the solver, under the time limit of the call that began at `start`, and reports the solver's
 * result as progress meanwhile. Undefined if spanning is undecided or the time is up.
 */
export function classifySolved(
  set: UnitSet,
  result: CosineMeasureResult,
  { timeLimitMs = Infinity, onProgress }: CosineMeasureOptions,
  start: number,
): Classification | undefined {
  if (isSpanningUndecided(result)) return undefined
  const deadline = Math.max(start + (1 + EXTRA_TIME_SHARE) * timeLimitMs, performance.now() + MIN_CLASSIFY_MS)
  const budget = budgetUntil(deadline, onProgress && (() => onProgress(asProgress(result))))
  return unlessTimeIsUp(() => classifyUnitSet(set, result.spanning, budget))
}
