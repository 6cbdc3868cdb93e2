import { directionOf, lengthOf, maxDot } from '../../../linear/kernels'
import { findPairedBasis } from '../../../linear/oppositePairs'
import { pickBasis } from '../../../linear/pickBasis'
import { MAX_TIE_CANDIDATES, Minimisers } from '../../../minimisers'
import { RELATIVE_TIE_TOLERANCE, ROUNDING, SPANNING_THRESHOLD, TIE_TOLERANCE, tieTolerance } from '../../../tolerances'
import type { Direction } from '../../../types'
import { DECLINED, type Outcome, type Problem } from '../problem'
import { CornerTree, joined, type Visitor } from './cornerTree'
import { Cuts } from './cuts'
import { meanSquare, type Terms, termsOfPairs, termsOfSimplices } from './simplexParts'

/** Keeps the leading digits of a tiny cm right. */
const MAX_RELATIVE_SLACK = 1e-6
/** With cm known, under a second more goes to finding which other corners the cuts spare. There can be 2ⁿ to try. */
const MAX_LISTING_WORK = 2e8

/** A set that holds ±B, whose corners are the sign vectors σ: 1/cm² = max σᵀG⁻¹σ. It may hold further vectors. */
export function solvePairs(problem: Problem): Outcome {
  const basis = findPairedBasis(problem.set, problem.tolerance, problem.run)
  return basis ? searchCorners(problem, termsOfPairs(problem.set, basis)) : DECLINED
}

/** Minimal bases of independent subspaces, at any angles. Then Dx ≤ 1 is a product of simplices. */
export function solveSimplices(problem: Problem): Outcome {
  const { set, tolerance, run, basis = pickBasis(set, SPANNING_THRESHOLD, run).labels } = problem
  const parts = basis.length === set.dimension ? termsOfSimplices(set, basis, tolerance) : undefined
  return parts ? searchCorners(problem, parts) : DECLINED
}

/** Further vectors can only raise cm. So if some of the best corners survive them, those are the answer. */
function searchCorners({ set, tolerance, minimisers, run, prove, suggest }: Problem, parts: Terms[]): Outcome {
  const n = set.dimension
  const tree = new CornerTree(parts, run)
  const corners = new Minimisers(minimisers.tieLimit)
  const directionTo = (x: Float64Array): Direction => {
    run.spend(n * (n + set.size))
    const u = directionOf(x)
    return { u, value: maxDot(set, u) }
  }
  const offer = ({ u, value }: Direction): void => corners.offer(u, value)
  const withOpposite = (x: Float64Array): Float64Array[] => (tree.firstPair === 0 ? [x, x.map((entry) => -entry)] : [x])
  // The root of the mean of ‖x‖² over the corners, so at most 1/cm.
  const radius = Math.sqrt(parts.reduce((sum, terms) => sum + meanSquare(terms), 0))
  const further =
    set.size > 2 * n && new Cuts(set, joined(parts.map(([dual]) => dual)), 1 + TIE_TOLERANCE * radius, run)
  const cuts = further && further.count > 0 ? further : undefined
  const lead = cuts && directionTo(tree.cornerOf(cuts.leastCutCorner()))
  if (lead) suggest(lead)

  // This slack costs cm at most half the tolerance.
  const best = tree.maximise(radius ** 2 * Math.min(tolerance * radius, MAX_RELATIVE_SLACK))
  const lowerBound = 1 / lengthOf(best)
  prove(lowerBound - 2 * tolerance - ROUNDING)
  const isAttained = (value: number): boolean =>
    value <= Math.max(lowerBound + tolerance + ROUNDING, SPANNING_THRESHOLD)
  for (const direction of [...withOpposite(best).map(directionTo), ...(lead ? [lead] : [])]) {
    suggest(direction)
    if (isAttained(direction.value)) offer(direction)
  }

  // With a tiny cm, all 2ⁿ facets are within the usual tolerance of it.
  const isTiny = tieTolerance(lowerBound) > RELATIVE_TIE_TOLERANCE * lowerBound
  let [candidates, listingWork] = [0, 0]
  const stop = (): void => {
    corners.closeTies()
    ties.floor = Infinity
  }
  const ties: Visitor = {
    floor: (isTiny ? (1 + RELATIVE_TIE_TOLERANCE) * lowerBound : minimisers.tieLimit(lowerBound)) ** -2,
    admits:
      cuts &&
      ((depth) => {
        if (isAttained(corners.value) && (listingWork += cuts.count) > MAX_LISTING_WORK) stop()
        return cuts.admit(depth, tree.choices[depth])
      }),
    leaf: () => {
      const x = tree.cornerOf(tree.choices)
      for (const corner of cuts ? [x] : withOpposite(x)) offer(directionTo(corner))
      if (++candidates > MAX_TIE_CANDIDATES || !corners.complete) stop()
    },
  }
  tree.visit(ties)

  if (!isAttained(corners.value)) return DECLINED
  for (const { u, value } of corners.directions) minimisers.offer(u, value)
  if (!corners.complete) minimisers.closeTies()
}
