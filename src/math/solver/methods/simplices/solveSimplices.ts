import { directionOf, inner, joined, lengthOf, maxDot } from '../../../linear/kernels'
import { findPairedBasis } from '../../../linear/oppositePairs'
import { pickBasis } from '../../../linear/pickBasis'
import { MAX_TIE_CANDIDATES, Minimisers } from '../../../minimisers'
import { ROUNDING, SPANNING_THRESHOLD, TIE_TOLERANCE } from '../../../tolerances'
import type { Direction } from '../../../types'
import { QUICK_HULL_WORK, solveByNearestFacet } from '../nearestFacet'
import { DECLINED, type Outcome, type Problem } from '../problem'
import { CornerTree, type Visitor } from './cornerTree'
import { Cuts } from './cuts'
import { meanSquare, type Terms, termsOfPairs, termsOfSimplices } from './simplexParts'
import { TieRegion, tiesOnlyAlong } from './tieRegion'

/** Keeps the leading digits of a tiny cm right. */
const MAX_RELATIVE_SLACK = 1e-6
/** With cm known, under a second more goes to finding which other corners the cuts spare. There can be 2ⁿ to try. */
const MAX_LISTING_WORK = 2e8
/** With a tiny cm all 2ⁿ corners can tie. Those within this share of it come first, so that the best are not crowded out. */
const FIRST_SHARE = 1e-3
/** In more dimensions the hull of ±B has too many facets for QUICK_HULL_WORK. */
const MAX_QUICK_HULL_DIMENSION = 12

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
function searchCorners(problem: Problem, parts: Terms[]): Outcome {
  const { set, tolerance, minimisers, run, prove, suggest } = problem
  const n = set.dimension
  const tree = new CornerTree(parts, run)
  const corners = new Minimisers(minimisers.tieLimit)
  const directionTo = (x: Float64Array): Direction => {
    run.spend(n * (n + set.size))
    const u = directionOf(x)
    return { u, value: maxDot(set, u) }
  }
  const isSymmetric = tree.firstPair === 0
  const withOpposite = (x: Float64Array): Float64Array[] => (isSymmetric ? [x, x.map((entry) => -entry)] : [x])
  // The root of the mean of ‖x‖² over the corners, so at most 1/cm.
  const radius = Math.sqrt(parts.reduce((sum, terms) => sum + meanSquare(terms), 0))
  const duals = parts.map(([dual]) => dual)
  const further = set.size > 2 * n ? new Cuts(set, joined(duals), 1 + TIE_TOLERANCE * radius, run) : undefined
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
    if (isAttained(direction.value)) corners.offer(direction.u, direction.value)
  }

  const tieLimit = minimisers.tieLimit(lowerBound)
  const region = further && new TieRegion(duals, lowerBound, tieLimit, further)
  const offerCornersUpTo = (limit: number): void => {
    let candidates = 0
    let listingWork = 0
    const stop = (): void => {
      corners.closeTies()
      visitor.floor = Infinity
    }
    const visitor: Visitor = {
      floor: limit ** -2,
      admits:
        cuts &&
        ((depth) => {
          if (isAttained(corners.value) && (listingWork += cuts.count) > MAX_LISTING_WORK) stop()
          return cuts.admit(depth, tree.choices[depth], region!.cutLevel)
        }),
      leaf: () => {
        const x = tree.cornerOf(tree.choices)
        for (const corner of cuts ? [x] : withOpposite(x)) {
          const { u, value } = directionTo(corner)
          corners.offer(u, value)
          region?.noteCorner(corner, value)
        }
        if (++candidates > MAX_TIE_CANDIDATES || !corners.complete) stop()
      },
    }
    tree.visit(visitor)
  }

  const firstLimit = Math.min(tieLimit, (1 + FIRST_SHARE) * lowerBound)
  offerCornersUpTo(firstLimit)
  if (!isAttained(corners.value)) return DECLINED
  const found = corners.directions
  const hasBothSides = isSymmetric && found.some(({ u }) => inner(u, found[0].u) < 0)
  if (hasBothSides && tiesOnlyAlong(duals, directionOf(best), tieLimit)) {
    for (const { u, value } of found) minimisers.offer(u, value)
    return
  }
  if (firstLimit < tieLimit && corners.complete) offerCornersUpTo(tieLimit)

  const mayHaveMissed = region?.mayHoldOtherVertices ?? false
  const listed = (mayHaveMissed && tiesOfSmallHull(problem)) || corners
  for (const { u, value } of listed.directions) minimisers.offer(u, value)
  if (!listed.complete || (mayHaveMissed && listed === corners)) minimisers.closeTies()
}

/** The ties as the general hull finds them, whether they are corners or not, if that is quick. */
function tiesOfSmallHull(problem: Problem): Minimisers | undefined {
  if (problem.set.dimension > MAX_QUICK_HULL_DIMENSION) return undefined
  const minimisers = new Minimisers(problem.minimisers.tieLimit)
  return solveByNearestFacet({ ...problem, minimisers }, QUICK_HULL_WORK) === DECLINED ? undefined : minimisers
}
