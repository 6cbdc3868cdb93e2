import { MAX_ACTIVE_ENTRIES } from '../../limits'
import { BoxTree } from '../../linear/boxTree'
import { dotAt } from '../../linear/kernels'
import { tieTolerance } from '../../tolerances'
import type { CosineVector, Direction, UnitSet } from '../../types'
import { toList } from '../../unitSet'

/** The vectors on the rim of the cap around `u`, for the cosine measure `value`. */
export function activeVectors({ dimension, size, coordinates }: UnitSet, u: Float64Array, value: number): number[] {
  const level = value - tieTolerance(value)
  let count = 0
  let first = 0
  for (let i = size - 1; i >= 0; i--) {
    if (dotAt(coordinates, i * dimension, u, 0, dimension) <= level) continue
    count++
    first = i
  }
  // Counting first spares a list of a million the cost of growing.
  const active = Array<number>(count)
  for (let i = first, listed = 0; listed < count; i++) {
    if (dotAt(coordinates, i * dimension, u, 0, dimension) > level) active[listed++] = i
  }
  return active
}

/** The directions with their active sets, as many as fit in memory. */
export function withActiveSets(set: UnitSet, directions: Direction[], value: number): CosineVector[] {
  const listed: CosineVector[] = []
  const tree = directions.length > 24 && BoxTree.suits(set) ? new BoxTree(set) : undefined
  let entries = 0
  for (const { u } of directions) {
    const active = tree ? tree.above(u, value - tieTolerance(value)) : activeVectors(set, u, value)
    entries += active.length
    if (entries > MAX_ACTIVE_ENTRIES) break
    // Adding zero turns −0 into 0.
    listed.push({ u: toList(u).map((x) => x + 0), active })
  }
  return listed
}
