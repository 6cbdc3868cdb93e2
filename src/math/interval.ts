import { EXACTNESS, SPANNING_THRESHOLD } from './tolerances'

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
