import { inverse } from 'ml-matrix'
import { addScaled, directionOf, dotAt, lengthOf, maxDot } from '../../../linear/kernels'
import { MAX_TIE_CANDIDATES, Minimisers } from '../../../minimisers'
import { RELATIVE_TIE_TOLERANCE, ROUNDING, SPANNING_THRESHOLD, tieTolerance } from '../../../tolerances'
import type { UnitSet } from '../../../types'
import { unitAt } from '../../../unitSet'
import { DECLINED, type Outcome, type Problem } from '../problem'
import { cutTest } from './cuts'
import { findPairedBasis } from './oppositePairs'
import { SignTree, type Visitor } from './cornerTree'

/** Keeps the leading digits of a tiny cm right. */
const MAX_RELATIVE_SLACK = 1e-6

/**
 * For ±B, the facets are the sign vectors σ, and 1/cm² is the maximum of σᵀG⁻¹σ. Further vectors can only raise cm, so
 * if one of the best facets survives them, those that do are the answer. It declines if none does.
 */
export function solveSigns({ set, tolerance, minimisers, run }: Problem): Outcome {
  const basis = findPairedBasis(set, tolerance, run)
  if (!basis) return DECLINED
  const n = set.dimension
  const duals = dualBasis(set, basis)
  const form = new Float64Array(n * n).map((_, at) => dotAt(duals[Math.floor(at / n)], 0, duals[at % n], 0, n))
  const tree = new SignTree(form, n, run)
  // The trace is the mean of σᵀG⁻¹σ, so this slack costs cm at most half the tolerance.
  const trace = duals.reduce((sum, dual) => sum + lengthOf(dual) ** 2, 0)
  const best = tree.maximise(trace * Math.min(tolerance * Math.sqrt(trace), MAX_RELATIVE_SLACK))
  const lowerBound = 1 / Math.sqrt(best.value)
  const level = 1 + tieTolerance(lowerBound) / lowerBound
  // With a tiny cm, all 2ⁿ facets are within the usual tolerance of it.
  const narrowed = 1 + RELATIVE_TIE_TOLERANCE
  const tieLimit = level > narrowed ? narrowed * lowerBound : minimisers.tieLimit(lowerBound)

  const corners = new Minimisers(minimisers.tieLimit)
  const offerCorner = (signs: Float64Array, side: number): void => {
    const x = new Float64Array(n)
    duals.forEach((dual, k) => addScaled(x, 0, side * signs[k], dual, 0, n))
    const u = directionOf(x)
    corners.offer(u, maxDot(set, u))
    run.spend(n * (n + set.size))
  }
  for (const side of [1, -1]) offerCorner(best.signs, side)

  let candidates = 0
  const admits = cutTest(set, duals, tree.signs, level, run)
  const ties: Visitor = {
    floor: 1 / tieLimit ** 2,
    admits,
    leaf: () => {
      offerCorner(tree.signs, 1)
      if (!admits) offerCorner(tree.signs, -1)
      if (++candidates > MAX_TIE_CANDIDATES) corners.closeTies()
      if (!corners.complete) ties.floor = Infinity
    },
  }
  for (const sign of admits ? [1, -1] : [1]) tree.visit(ties, 0, sign)

  if (corners.value > Math.max(lowerBound + tolerance + ROUNDING, SPANNING_THRESHOLD)) return DECLINED
  for (const { u, value } of corners.directions) minimisers.offer(u, value)
  if (!corners.complete) minimisers.closeTies()
}

/** The ωₖ with ωₖ·bⱼ = δₖⱼ, whose Gram matrix is G⁻¹. The longest come first: their signs matter most. */
function dualBasis(set: UnitSet, basis: number[]): Float64Array[] {
  const columns = inverse(basis.map((index) => unitAt(set, index)))
  return basis.map((_, k) => Float64Array.from(columns.getColumn(k))).sort((a, b) => lengthOf(b) - lengthOf(a))
}
