import { solveFastest } from './methodTable'
import { type SpanningTest, testSpanning } from '../spanning/testSpanning'
import { SPANNING_THRESHOLD } from '../tolerances'
import { Run, TimeUp } from './run/run'

/** After this long in all, a barely spanning set in which no search has found a gap counts as spanning. */
const TIME_LIMIT_MS = 1000

/**
 * `testSpanning`, with the solver to settle what that leaves unsure, which happens only if cm is tiny. The verdict
 * 'unsure' then means that the set spans, though its core may not.
 */
export function settledSpanningTest(): SpanningTest {
  let timeLimitMs = TIME_LIMIT_MS
  return (set) => {
    const test = testSpanning(set)
    if (test.verdict !== 'unsure') return test
    const run = new Run(set, { timeLimitMs })
    try {
      solveFastest(set, test, run.minimisers, run)
      const [{ u, value }] = run.minimisers.directions
      return value > SPANNING_THRESHOLD ? { ...test, lowerBound: value } : { verdict: 'no', witness: u }
    } catch (thrown) {
      if (!(thrown instanceof TimeUp)) throw thrown
      const { u, value } = run.lastResort()
      return value > SPANNING_THRESHOLD ? test : { verdict: 'no', witness: u }
    } finally {
      timeLimitMs = Math.max(0, run.deadline - performance.now())
    }
  }
}
