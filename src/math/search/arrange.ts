import { distinctDirections } from '../hull/distinctDirections'
import { rowOf } from '../linear/kernels'
import type { UnitSet } from '../types'
import { selectUnits } from '../unitSet'

export interface Arrangement {
  /** Unit vectors: those that move, then the distinct pinned ones. */
  coordinates: Float64Array
  fixedCount: number
  /** Back to the user's order, with the pinned vectors exactly as given. */
  restore: (coordinates: Float64Array) => number[][]
}

/** Puts the user's set in the order that `freeChart` needs. */
export function arrange(vectors: number[][], set: UnitSet, pinned: number[]): Arrangement {
  const { dimension, size } = set
  for (const i of pinned) {
    if (!Number.isInteger(i) || i < 0 || i >= size) {
      throw new RangeError(`Pinned index ${i} is not in the set, whose indices run from 0 to ${size - 1}.`)
    }
  }
  // Pinned vectors that all but coincide count once: the sliver between them would only upset the facets.
  const fixed = distinctDirections(selectUnits(set, pinned)).map((place) => pinned[place])
  const isPinned = new Set(pinned)
  const moving = [...vectors.keys()].filter((i) => !isPinned.has(i))
  return {
    coordinates: selectUnits(set, [...moving, ...fixed]).coordinates,
    fixedCount: fixed.length,
    restore(moved) {
      let place = 0
      return vectors.map((vector, i) => Array.from(isPinned.has(i) ? vector : rowOf(moved, dimension, place++)))
    },
  }
}
