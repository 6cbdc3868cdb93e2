import { MAX_ENUMERATION_WORK, MAX_HULL_BYTES } from '../limits'
import type { Minimisers } from '../minimisers'
import type { Run } from './run/run'
import type { ProbablySpanning } from '../spanning/testSpanning'
import { log10SubsetCount, subsetCount } from '../subsets'
import { ROUNDING, STRUCTURE_TOLERANCE } from '../tolerances'
import type { UnitSet } from '../types'
import { solveByEnumeration } from './methods/enumeration'
import { HullTooLarge } from '../hull/polytope/memory'
import { solveByNearestFacet } from './methods/nearestFacet'
import { solveParts } from './methods/parts/solveParts'
import { splitSet } from './methods/parts/splitSet'
import { offerBothWays } from '../hull/pickSimplex'
import { solvePlane } from './methods/plane'
import { findPairedBasis } from './methods/signs/oppositePairs'
import { solveSigns } from './methods/signs/solveSigns'
import { solveSpace } from './methods/space'

/** With both n and s − n this large, a hull tends to have millions of facets near the origin. */
const HOPELESS = 25

/**
 * Picks the fastest exact method. Each offers every cosine vector if the set spans, and otherwise some direction whose
 * value is at most SPANNING_THRESHOLD.
 */
export function solveFastest(set: UnitSet, test: ProbablySpanning, minimisers: Minimisers, run: Run): void {
  // Moving the vectors into a neat structure must not decide whether they span.
  const tolerance = Math.max(ROUNDING, Math.min(STRUCTURE_TOLERANCE, test.lowerBound / 8))
  const solve = (part: UnitSet, found: Minimisers): void => solveWhole(part, tolerance, found, run)
  const parts = set.dimension > 3 ? splitSet(set, test.basis, tolerance, run) : undefined
  if (parts) solveParts(parts, solve, minimisers, run)
  else solve(set, minimisers)
}

function solveWhole(set: UnitSet, tolerance: number, minimisers: Minimisers, run: Run): void {
  if (set.dimension === 1) {
    run.basesVisited += 2
    return offerBothWays(set, Float64Array.of(1), minimisers)
  }
  if (set.dimension === 2) return solvePlane(set, minimisers, run)
  if (set.dimension === 3) return solveSpace(set, minimisers, run)
  const paired = findPairedBasis(set, tolerance, run)
  if (!paired || !solveSigns(set, paired, tolerance, minimisers, run)) solveWithinMemory(set, minimisers, run)
}

/** The hull if it fits. If not, Algorithm 1, which needs no memory, provided that it or the time limit will end. */
export function solveWithinMemory(set: UnitSet, minimisers: Minimisers, run: Run, maxBytes = MAX_HULL_BYTES): void {
  const { dimension, size } = set
  if (run.deadline < Infinity && Math.min(dimension, size - dimension) >= HOPELESS) run.favourLocalSearch()
  try {
    return solveByNearestFacet(set, minimisers, run, maxBytes)
  } catch (thrown) {
    if (!(thrown instanceof HullTooLarge)) throw thrown
  }
  if (dimension ** 2 * subsetCount(size, dimension) > MAX_ENUMERATION_WORK) {
    if (run.deadline === Infinity) {
      throw new Error(
        `An exact answer for ${size} vectors in ${dimension} dimensions needs more than ${maxBytes / 2 ** 20} MB, ` +
          `or about 10^${Math.round(log10SubsetCount(size, dimension))} bases. Set a time limit to get an upper bound.`,
      )
    }
    run.favourLocalSearch()
  }
  solveByEnumeration(set, minimisers, run)
}
