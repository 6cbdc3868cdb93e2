import { inverse } from 'ml-matrix'
import type { UnitSet } from '../types'
import { unitAt } from '../unitSet'

/** The ωₖ with ωₖ·bⱼ = δₖⱼ. */
export function dualBasis(set: UnitSet, basis: number[]): Float64Array[] {
  const columns = inverse(basis.map((index) => unitAt(set, index)))
  return basis.map((_, k) => Float64Array.from(columns.getColumn(k)))
}
