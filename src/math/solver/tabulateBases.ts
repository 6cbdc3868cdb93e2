import { evaluateBasis } from '../algorithm1'
import { isFlat } from '../linear/pickBasis'
import { SubsetCursor } from '../linear/subsetCursor'
import { subsetCount } from '../subsets'
import type { BasisTable, UnitSet } from '../types'

/** The first bases, as many as the limits allow, without their dot products. */
export function tabulateBases(set: UnitSet, limits: { maxRows: number; timeLimitMs: number }): BasisTable {
  const { dimension, size } = set
  const deadline = performance.now() + limits.timeLimitMs
  const stepsPerLook = Math.ceil(20_000 / (dimension * (size + dimension)))
  const columns: Record<'indices' | 'u' | 'gamma' | 'maxDot', number[]> = { indices: [], u: [], gamma: [], maxDot: [] }
  const cursor = new SubsetCursor(set, dimension)
  const x = cursor.solutions.subarray(dimension * dimension)
  const dots = new Float64Array(size)
  let complete = cursor.done || isFlat(set)
  for (let step = 1; !complete; step++) {
    if (cursor.advance()) {
      if (columns.gamma.length >= limits.maxRows) break
      const { gamma, u, maxDot } = evaluateBasis(set, x, dots)
      for (let k = 0; k < dimension; k++) {
        columns.indices.push(cursor.indices[k])
        columns.u.push(u[k])
      }
      columns.gamma.push(gamma)
      columns.maxDot.push(maxDot)
    }
    complete = cursor.done
    if (step % stepsPerLook === 0 && performance.now() >= deadline) break
  }
  const count = columns.gamma.length
  return {
    dimension,
    count,
    subsetsVisited: complete ? subsetCount(size, dimension) : count + cursor.skipped,
    complete,
    indices: new Int32Array(columns.indices),
    u: new Float64Array(columns.u),
    gamma: new Float64Array(columns.gamma),
    maxDot: new Float64Array(columns.maxDot),
  }
}
