import { budgetUntil, unlessTimeIsUp } from '../budget'
import { asProgress, isSpanningUndecided } from '../interval'
import type { Classification, CosineMeasureOptions, CosineMeasureResult, UnitSet } from '../types'
import { classifyUnitSet } from './classify'

/** A search that is cut short uses all of its time. The classification then gets this share more, or the least time. */
const EXTRA_SHARE = 0.1
const LEAST_MS = 200

/**
 * Classifies a set after the solver, under the time limit of the run that began at `start`, and reports that run's result
 * as progress meanwhile. Undefined if spanning is undecided or the time is up.
 */
export function classifySolved(
  set: UnitSet,
  result: CosineMeasureResult,
  { timeLimitMs = Infinity, onProgress }: CosineMeasureOptions,
  start: number,
): Classification | undefined {
  if (isSpanningUndecided(result)) return undefined
  const deadline = Math.max(start + (1 + EXTRA_SHARE) * timeLimitMs, performance.now() + LEAST_MS)
  const budget = budgetUntil(deadline, onProgress && (() => onProgress(asProgress(result))))
  return unlessTimeIsUp(() => classifyUnitSet(set, result.spanning, budget))
}
