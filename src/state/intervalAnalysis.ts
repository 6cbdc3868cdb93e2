import { SPANNING_THRESHOLD } from '../math/tolerances'
import type { SolveProgress } from '../math/types'
import type { Analysis } from '../worker/analyse'

/** What a run has proved so far, in the form of a result that is not exact. Undefined until it has a direction. */
export function analysisSoFar({ best, lowerBound, basesVisited }: SolveProgress): Analysis | undefined {
  if (!best) return undefined
  const { value, u, active } = best
  return {
    value,
    lowerBound,
    exact: false,
    spanning: lowerBound > SPANNING_THRESHOLD,
    cosineVectors: [{ u, active }],
    allListed: false,
    method: 'not finished',
    basesVisited,
    removable: { count: 0, first: [] },
  }
}

/** The most that two answers for one set prove together, so that running again never widens the interval. */
export function tightest(earlier: Analysis, later: Analysis): Analysis {
  if (later.exact) return later
  if (earlier.exact) return earlier
  const { value, cosineVectors } = earlier.value <= later.value ? earlier : later
  const { kind, removable } = later.kind ? later : earlier
  const lowerBound = Math.max(earlier.lowerBound, later.lowerBound)
  return { ...later, value, cosineVectors, kind, removable, lowerBound, spanning: earlier.spanning || later.spanning }
}
