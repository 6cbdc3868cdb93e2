import { dotWith, joined } from '../linear/kernels'
import { hasNearDuplicates, withNeighbour } from '../linear/neighbours'
import { pickBasis } from '../linear/pickBasis'
import { FACET_TOLERANCE, NARROW, SPANNING_THRESHOLD, tieTolerance } from '../tolerances'
import type { Budget, Direction, UnitSet } from '../types'
import { selectUnits } from '../unitSet'
import { activeVectors } from './call/activeVectors'

/**
 * Whether the list of cosine vectors may depend on the methods' tolerances, and not only on the set. That happens where
 * a whole range of directions ties and narrow facets divide it. The list may then be incomplete, though the value is
 * right.
 */
export function areTiesUnresolved(set: UnitSet, ties: Direction[], budget: Budget): boolean {
  const [{ value }] = ties
  if (value <= SPANNING_THRESHOLD) return false
  const activeSetOf = ({ u }: Direction): UnitSet => {
    budget.spend(2 * set.coordinates.length)
    return selectUnits(set, activeVectors(set, u, value))
  }
  const inRange = withTiedNeighbour(ties)
  if (inRange.some((tie) => hasNearDuplicates(activeSetOf(tie), budget))) return true
  // With so small a cm, the directions across any narrow facet tie, even if only one is listed.
  const toCheck = value < NARROW ? ties : inRange
  return toCheck.some((tie) => isNarrowFacet(activeSetOf(tie), tie, budget))
}

/** The ties that are so near another that the directions between them tie too. */
function withTiedNeighbour(ties: Direction[]): Direction[] {
  if (ties.length === 1) return []
  const [{ u, value }] = ties
  // Halfway between two cosine vectors at the angle φ, h is at most cm / cos(φ/2).
  const halfAngle = Math.acos(value / (value + tieTolerance(value)))
  const directions = { dimension: u.length, size: ties.length, coordinates: joined(ties.map((tie) => tie.u)) }
  return withNeighbour(directions, 2 * Math.sin(halfAngle)).map((index) => ties[index])
}

/** Whether the facet with the normal `u` is narrow: its vectors and its normal lie within NARROW of one hyperplane. */
function isNarrowFacet(active: UnitSet, { u, value }: Direction, budget: Budget): boolean {
  const inFacet: number[] = []
  for (let i = 0; i < active.size; i++) if (dotWith(active, i, u) >= value - FACET_TOLERANCE) inFacet.push(i)
  // The copy of the first vector makes room for the normal.
  const withNormal = selectUnits(active, [0].concat(inFacet))
  withNormal.coordinates.set(u)
  return pickBasis(withNormal, NARROW, budget).labels.length < active.dimension
}
