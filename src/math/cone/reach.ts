// Whether a vector lies in the positive span of a set. By Farkas's lemma, either it is a combination of the set with no
// negative weight, or a hyperplane through the origin separates it from the set. This finds whichever there is.
import { UNLIMITED } from '../budget'
import { directionOf, dotWith, lengthOf } from '../linear/kernels'
import { UpdatableQr } from '../linear/updatableQr'
import { ConeProjection } from '../spanning/coneProjection'
import { SPANNING_THRESHOLD, TIE_TOLERANCE } from '../tolerances'
import type { UnitSet } from '../types'
import { toList } from '../unitSet'

/** A positive multiple of the unit vector with this index. */
export interface Term {
  index: number
  weight: number
}

/**
 * A target is the sum of some terms, which are in the order of their indices. Or else there is a unit vector `normal`
 * that has a positive dot product with the target, and with no vector of the set.
 */
export type Reach = { reachable: true; terms: Term[] } | { reachable: false; normal: number[] }

/** A limit on the exchanges that shorten a sum. It is far above what is needed. */
const MAX_EXCHANGES = 100

/** The largest set for which `reach` takes no more than a few frames, so that it may run on the page's thread. */
export const mostQuickToReach = (dimension: number): number => Math.min(20_000, Math.floor(2e7 / dimension ** 2))

export const isQuickToReach = ({ dimension, size }: UnitSet): boolean => size <= mostQuickToReach(dimension)

/** The vector with the largest dot product with `u`, other than the one with the index `without`. */
function furthestAlong(set: UnitSet, u: Float64Array, without: number): { index: number; dot: number } {
  let index = -1
  let dot = -Infinity
  for (let i = 0; i < set.size; i++) {
    const own = dotWith(set, i, u)
    if (i === without || own <= dot) continue
    index = i
    dot = own
  }
  return { index, dot }
}

/** One step of the simplex method: terms with the same sum and a smaller total weight, if an exchange gives any. */
function exchange(set: UnitSet, terms: Term[], without: number): Term[] | undefined {
  const { dimension: n, coordinates } = set
  const qr = new UpdatableQr(n)
  for (const { index } of terms) qr.append(index, coordinates, index * n)
  // A vector d in the linear span of the terms can replace a total weight of y·d.
  const y = new Float64Array(n).map((_, k) => {
    const axis = new Float64Array(n).fill(1, k, k + 1)
    return qr.weightsOf(qr.coordinatesOf(axis)).reduce((sum, weight) => sum + weight, 0)
  })
  const { index, dot } = furthestAlong(set, y, without)
  if (dot <= 1 + TIE_TOLERANCE) return undefined
  const entering = qr.coordinatesOf(coordinates, index * n)
  if (lengthOf(qr.residualOf(entering)) > SPANNING_THRESHOLD / 100) return undefined
  const shares = qr.weightsOf(entering)
  const limits = terms.map(({ weight }, k) => (shares[k] > 0 ? weight / shares[k] : Infinity))
  const step = Math.min(...limits)
  const leaving = limits.indexOf(step)
  return terms.map((term, k) =>
    k === leaving ? { index, weight: step } : { ...term, weight: term.weight - step * shares[k] },
  )
}

/** The sum with the least total weight. It uses the target's neighbours, and so changes little as the target moves. */
function shortened(set: UnitSet, start: Term[], without: number): Term[] {
  let terms = start
  for (let count = 0; count < MAX_EXCHANGES; count++) {
    const shorter = exchange(set, terms, without)
    if (!shorter) break
    terms = shorter
  }
  return terms
}

/**
 * How a unit vector is reached from the set, or why it is not. The vector with the index `without` is not used. In R²
 * and R³, where the sum is drawn, it is shortened.
 */
export function reach(set: UnitSet, target: readonly number[], without = -1): Reach {
  const projection = new ConeProjection(Float64Array.from(target), UNLIMITED)
  for (let step = 0; lengthOf(projection.residual()) > SPANNING_THRESHOLD; step++) {
    const normal = directionOf(projection.residual())
    const { index, dot } = furthestAlong(set, normal, without)
    if (dot <= SPANNING_THRESHOLD || step === projection.maxSteps) return { reachable: false, normal: toList(normal) }
    projection.addColumn(index, set.coordinates, index * set.dimension)
  }
  const found = projection.support.map((index, k) => ({ index, weight: projection.weights[k] }))
  const terms = set.dimension <= 3 ? shortened(set, found, without) : found
  const visible = terms.filter(({ weight }) => weight > SPANNING_THRESHOLD)
  return { reachable: true, terms: visible.toSorted((a, b) => a.index - b.index) }
}
