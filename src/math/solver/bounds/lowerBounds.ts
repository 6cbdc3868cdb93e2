import { closestTo, maxDot } from '../../linear/kernels'
import { findPairedBasis } from '../../linear/oppositePairs'
import { randomUnitVector, seededRandom } from '../../random'
import type { ProbablySpanning } from '../../spanning/testSpanning'
import { ROUNDING, STRUCTURE_TOLERANCE } from '../../tolerances'
import type { Budget, Direction, UnitSet } from '../../types'
import { selectUnits } from '../../unitSet'
import { walkEdges } from './edgeWalk'
import { relaxationBounds } from './relaxation'

/** A round of the relaxation costs s²n, so a larger set is bounded by a subset. */
const MAX_RELAXED = 400
/** Its bounds do not rise steadily. It has stalled when the later half of them are within this share of the gap. */
const SETTLED = 0.02
const MIN_PROOFS = 8
const MAX_PROOFS = 500
/** Below this, the allowance for rounding swallows any proof. */
const LEAST_PROVABLE = 1e-6

/** Steps of a fraction of a second, some of which yield a proved lower bound on cm. They end when the bound stalls. */
export type Proofs = Generator<number | undefined, void>

/** `best` gives the best direction so far, which must leave it open that the set spans. */
export function* lowerBounds(set: UnitSet, test: ProbablySpanning, best: () => Direction, budget: Budget): Proofs {
  if (set.size <= MAX_RELAXED) return yield* untilStalled(set, best, ROUNDING)
  const paired = findPairedBasis(set, STRUCTURE_TOLERANCE, budget)
  if (paired) {
    const both = selectUnits(set, [...paired, ...paired])
    for (let at = 0; at < paired.length * set.dimension; at++) both.coordinates[at] *= -1
    yield* untilStalled(both, best, STRUCTURE_TOLERANCE + ROUNDING)
  }
  if (test.verdict !== 'yes') return
  const subset = yield* wellSpreadSubset(set, test.core)
  yield* untilStalled(subset, best, ROUNDING)
}

function* untilStalled(set: UnitSet, best: () => Direction, allowance: number): Proofs {
  const { u } = best()
  const value = maxDot(set, u)
  if (value < LEAST_PROVABLE) return
  const bounds: number[] = []
  for (const bound of relaxationBounds(set, { u, value })) {
    yield bound && bound - allowance
    if (bound === undefined || bounds.push(bound) < MIN_PROOFS) continue
    const highest = Math.max(...bounds)
    const spread = highest - Math.min(...bounds.slice(bounds.length >> 1))
    if ((highest > 0 && spread <= SETTLED * (best().value - highest)) || bounds.length === MAX_PROOFS) return
  }
}

/** Starts from a few vectors that span, and adds those that fill the gaps which local search finds among them. */
function* wellSpreadSubset(set: UnitSet, core: number[]): Generator<undefined, UnitSet> {
  const chosen = new Set(core)
  const random = seededRandom(1)
  for (let walk = 0; walk < 2 * MAX_RELAXED && chosen.size < MAX_RELAXED; walk++) {
    const start = Float64Array.from(randomUnitVector(set.dimension, random))
    let step = 0
    let gap = start as Float64Array
    for ({ u: gap } of walkEdges(selectUnits(set, [...chosen]), start)) {
      // In many dimensions a walk is long, and passes gaps enough for several vectors.
      if (++step % 20 === 0) chosen.add(closestTo(set, gap))
      yield
    }
    chosen.add(closestTo(set, gap))
  }
  return selectUnits(set, [...chosen])
}
