import { SAME_DIRECTION } from '../tolerances'
import type { UnitSet } from '../types'
import { rowOf } from '../linear/kernels'

export interface Arrangement {
  /** Unit vectors: those that move, then the distinct pinned ones. */
  coordinates: Float64Array
  fixedCount: number
  /** Back to the user's order, with the pinned vectors exactly as given. */
  restore: (coordinates: Float64Array) => number[][]
}

/** Puts the user's set in the order that `freeChart` needs. */
export function arrange(vectors: number[][], { dimension, size, coordinates }: UnitSet, pinned: number[]): Arrangement {
  const row = (i: number): Float64Array => rowOf(coordinates, dimension, i)
  const distinct = new Map<string, number>()
  for (const i of pinned) {
    if (!Number.isInteger(i) || i < 0 || i >= size) {
      throw new RangeError(`Pinned index ${i} is not in the set, whose indices run from 0 to ${size - 1}.`)
    }
    // Pinned vectors that all but coincide count once: the sliver between them would only upset the facets.
    distinct.set(
      row(i)
        .map((value) => Math.round(value / SAME_DIRECTION))
        .join(),
      i,
    )
  }
  const isPinned = new Set(pinned)
  const moving = [...vectors.keys()].filter((i) => !isPinned.has(i))
  const order = [...moving, ...distinct.values()]
  const arranged = new Float64Array(order.length * dimension)
  order.forEach((i, place) => arranged.set(row(i), place * dimension))
  return {
    coordinates: arranged,
    fixedCount: distinct.size,
    restore(moved) {
      let place = 0
      return vectors.map((vector, i) => Array.from(isPinned.has(i) ? vector : rowOf(moved, dimension, place++)))
    },
  }
}
