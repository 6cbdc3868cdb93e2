import { SubsetCursor } from './linear/subsetCursor'
import { dotAt, lengthOf, maxDot } from './linear/kernels'
import { pickBasis } from './linear/pickBasis'
import { subsetCount } from './subsets'
import { DEPENDENCE_TOLERANCE } from './tolerances'
import type { Basis, BasisTable, UnitSet } from './types'
import { toList, toUnitSet } from './unitSet'

/**
 * Step 1 of Algorithm 1 (Hare and Jarry-Bolduc, 2020): every basis B in the set, lazily and in lexicographic order.
 * If the set spans, step 2 follows: cm is the least `maxDot`, and the cosine vectors are the `u` that attain it.
 */
export function enumerateBases(vectors: number[][]): Iterable<Basis> {
  const set = toUnitSet(vectors)
  return { [Symbol.iterator]: () => basesOf(set) }
}

function* basesOf(set: UnitSet): Generator<Basis, void> {
  if (isFlat(set)) return
  const cursor = new SubsetCursor(set, set.dimension)
  while (!cursor.done) if (cursor.advance()) yield evaluateBasis(set, cursor)
}

function evaluateBasis({ dimension: n, size, coordinates }: UnitSet, basis: SubsetCursor): Basis {
  // With Bᵀx = 1, the paper's 1ᵀG(B)⁻¹1 is ‖x‖². Inverting G(B) itself would square the condition number.
  const x = basis.solutions.subarray(n * n)

  // (1.1) γ_B = 1 / √(1ᵀG(B)⁻¹1), the value of the n equal dot products.
  const gamma = 1 / lengthOf(x)

  // (1.2) u_B = γ_B B⁻ᵀ1, the unit vector that has them.
  const u = x.map((entry) => gamma * entry)

  // (1.3) p_B = u_Bᵀ D, its dot product with every vector.
  const dots: number[] = []
  for (let i = 0; i < size; i++) dots.push(dotAt(u, 0, coordinates, i * n, n))

  // (1.4) p̊_B, the largest of them.
  const largest = dots.reduce((most, product) => Math.max(most, product))

  return { indices: toList(basis.indices), gamma, u: toList(u), dots, maxDot: largest }
}

/** The first bases, as many as the limits allow, without their dot products. */
export function tabulateBases(set: UnitSet, limits: { maxRows: number; timeLimitMs: number }): BasisTable {
  const { dimension, size } = set
  const deadline = performance.now() + limits.timeLimitMs
  const stepsPerLook = Math.ceil(20_000 / (dimension * (size + dimension)))
  const columns: Record<'indices' | 'u' | 'gamma' | 'maxDot', number[]> = { indices: [], u: [], gamma: [], maxDot: [] }
  const cursor = new SubsetCursor(set, dimension)
  const x = cursor.solutions.subarray(dimension * dimension)
  const u = new Float64Array(dimension)
  let complete = cursor.done || isFlat(set)
  for (let step = 1; !complete; step++) {
    if (cursor.advance()) {
      if (columns.gamma.length >= limits.maxRows) break
      const gamma = 1 / lengthOf(x)
      for (let k = 0; k < dimension; k++) {
        u[k] = gamma * x[k]
        columns.indices.push(cursor.indices[k])
        columns.u.push(u[k])
      }
      columns.gamma.push(gamma)
      columns.maxDot.push(maxDot(set, u))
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

/** A set inside a hyperplane has no basis, which the cursor would take up to C(s, n) steps to learn. */
function isFlat(set: UnitSet): boolean {
  return pickBasis(set, DEPENDENCE_TOLERANCE).labels.length < set.dimension
}
