import { seededRandom } from '../../src/math/random'
import {
  augmentedCross,
  identity,
  type Random,
  randomSet,
  skewed,
  thinHalfSpace,
  type Vectors,
  withNegatives,
} from '../../src/math/testing/sets'
import { printTable } from '../report'
import { bestTime, cosineMeasure, verdict } from './measure'

const LIMIT_MS = 100
const TARGET_MS = 500

const SETS: Record<string, (random: Random) => Vectors> = {
  'thin half-space': (random) => thinHalfSpace(200, 2000, random),
  'thin half-space, large': (random) => thinHalfSpace(200, 20_000, random),
  hyperplane: (random) => randomSet(200, 20_000, random).map((v) => v.with(199, 0)),
  random: (random) => randomSet(200, 20_000, random),
  '±eᵢ and more': (random) => augmentedCross(200, 20_000, random),
  '± a skewed basis': (random) => withNegatives(skewed(identity(200), random)),
  'random, in R³': (random) => randomSet(3, 1_000_000, random),
}

export function benchTimeLimits(): void {
  const rows = Object.entries(SETS).map(([work, make]) => {
    const vectors = make(seededRandom(1))
    const { ms, result } = bestTime(() => timedCall(vectors), 3)
    return {
      work,
      n: vectors[0].length,
      s: vectors.length,
      ms,
      'CPU ms': result,
      target: `< ${TARGET_MS} ms`,
      result: verdict(ms < TARGET_MS),
    }
  })
  printTable(`Large sets with a time limit of ${LIMIT_MS} ms`, rows)
}

/** The processor time of one call, in milliseconds. */
function timedCall(vectors: Vectors): number {
  const before = process.cpuUsage()
  cosineMeasure(vectors, { timeLimitMs: LIMIT_MS })
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}
