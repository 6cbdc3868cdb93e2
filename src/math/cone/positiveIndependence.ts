// Positive independence: whether a vector of a set lies in the positive span of the others.
import { indicesWithout } from '../subsets'
import type { Classification, UnitSet } from '../types'
import { unitAt } from '../unitSet'
import { reach, type Reach } from './reach'

/** The most multiplications, roughly, that testing every vector may take. It is done at each move of a drag. */
const MAX_WORK = 4e6

/** How the vector with this index is reached from the others, or why it is not. */
export const reachFromOthers = (set: UnitSet, index: number): Reach => reach(set, unitAt(set, index), index)

/**
 * The indices of the vectors that lie outside the positive span of the others. In a positive spanning set they are
 * those that cannot be removed. In any other each vector is tested, unless there are too many.
 */
export function independentVectors(set: UnitSet, { kind, removable }: Classification): number[] | undefined {
  const { dimension, size } = set
  if (kind !== 'not-spanning') return indicesWithout(size, removable)
  if (size ** 2 * dimension * Math.min(dimension, size) > MAX_WORK) return undefined
  return indicesWithout(size, []).filter((index) => !reachFromOthers(set, index).reachable)
}
