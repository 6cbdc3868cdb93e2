import { EXACTNESS, SPANNING_THRESHOLD } from './tolerances'
import type { CosineMeasureResult, SolveProgress } from './types'

/** lowerBound ≤ cm ≤ value */
export interface Interval {
  lowerBound: number
  value: number
}

/** The interval includes 0, so the set has no known kind. */
export const isSpanningUndecided = ({ lowerBound, value }: Interval): boolean =>
  lowerBound <= SPANNING_THRESHOLD && value > SPANNING_THRESHOLD

export const haveBoundsMet = (interval: Interval): boolean =>
  interval.value - interval.lowerBound <= EXACTNESS && !isSpanningUndecided(interval)

/** A result's interval and first direction, as a report of progress. */
export function asProgress({ value, lowerBound, cosineVectors, basesVisited }: CosineMeasureResult): SolveProgress {
  return { basesVisited, lowerBound, best: { ...cosineVectors[0], value } }
}
