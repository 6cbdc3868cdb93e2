import { seededRandom } from '../../src/math/random'
import {
  augmentedCross,
  disguised,
  dominantBasisAndRuns,
  identity,
  type Random,
  randomSet,
  rotated,
  rounded,
  simplices,
  skewed,
  type Vectors,
  withNegatives,
  withNegativeSum,
} from '../../src/math/testing/sets'
import { printTable } from '../report'
import { cosineMeasure, requireAgreement, verdict } from './measure'

interface HardSet {
  work: string
  make: (random: Random) => Vectors
  /** The least lowerBound / value wanted. Without it the result must be exact. */
  share?: number
  /** The value, where a formula gives it. */
  known?: number
  limitMs?: number
}

const spanning = (n: number, spare: number, share?: number): HardSet => ({
  work: `random, ${n} + ${spare}`,
  make: (random) => withNegativeSum(randomSet(n, n + spare - 1, random)),
  share,
})
const printed = (n: number, spare: number, share?: number): HardSet => ({
  work: `best known basis to 4 digits, ${n} + ${spare}`,
  make: (random) => rounded(disguised(simplices(n, spare), random)),
  share,
})
const slanted = (n: number, spare: number): HardSet => ({
  work: `skewed simplices, ${n} + ${spare}`,
  make: (random) => skewed(simplices(n, spare), random),
})
const augmented = (n: number): HardSet => ({
  work: `±eᵢ and n² more, n = ${n}`,
  make: (random) => disguised(augmentedCross(n, n * n, random), random),
  known: n ** -0.5,
})
const paired = (name: string, share: number, half: (random: Random) => Vectors): HardSet => ({
  work: `± ${name}`,
  make: (random) => withNegatives(half(random)),
  share,
})
const runs = (n: number, share: number): HardSet => ({
  work: `Hare and Sun's random kind, n = ${n}`,
  make: (random) => dominantBasisAndRuns(n, random),
  share,
  limitMs: 5000,
})

const HARD_SETS = [
  spanning(100, 4),
  spanning(50, 6),
  printed(100, 5),
  slanted(30, 15),
  slanted(50, 25),
  slanted(100, 5),
  augmented(40),
  augmented(100),
  printed(30, 15, 0.999),
  printed(50, 25, 0.999),
  paired('a rotation to 4 digits, n = 100', 0.999, (random) => rounded(rotated(identity(100), random))),
  paired('a skewed basis, n = 100', 0.9, (random) => skewed(identity(100), random)),
  paired('two rotations, n = 16', 0.85, (random) => [...identity(16), ...rotated(identity(16), random)]),
  spanning(20, 40, 0.8),
  runs(30, 0.9),
  runs(100, 0),
]

export function benchHardSets(): void {
  const rows = HARD_SETS.map(({ work, make, share, known, limitMs = 10_000 }) => {
    const vectors = make(seededRandom(1))
    const start = performance.now()
    const { value, lowerBound, exact } = cosineMeasure(vectors, { timeLimitMs: limitMs })
    const seconds = (performance.now() - start) / 1000
    if (exact && known) requireAgreement(work, value, known)
    return {
      work,
      s: vectors.length,
      seconds,
      'lower / upper': exact ? 'exact' : `${(Math.floor((1e4 * lowerBound) / value) / 100).toFixed(2)}%`,
      target: share === undefined ? 'exact' : `> ${100 * share}%`,
      result: verdict(exact || lowerBound / value > (share ?? 1)),
    }
  })
  printTable('Hard sets, one call each with a time limit', rows)
  console.log(`\nPeak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`)
}
