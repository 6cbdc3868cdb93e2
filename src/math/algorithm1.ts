// Algorithm 1 of Hare and Jarry-Bolduc (2020), with the paper's line numbers.
import { dotWith, lengthOf } from './linear/kernels'
import { isFlat } from './linear/pickBasis'
import { SubsetCursor } from './linear/subsetCursor'
import { Minimisers } from './minimisers'
import type { Basis, Direction, UnitSet } from './types'
import { toList, toUnitSet } from './unitSet'

/**
 * The cosine measure of a positive spanning set, and its cosine vectors. The solver's method 'enumeration' runs this on
 * the bases that a quick screening cannot rule out, and watches `least` meanwhile.
 */
export function algorithm1(
  set: UnitSet,
  bases: Iterable<{ x: Float64Array }> = basesOf(set),
  least = new Minimisers(),
): { cm: number; cosineVectors: Direction[] } {
  const dots = new Float64Array(set.size)

  // 1. For all bases B in the set, compute (1.1) to (1.4).
  for (const { x } of bases) {
    const { u, maxDot } = evaluateBasis(set, x, dots)
    least.offer(u, maxDot)
  }

  // 2. Return (2.1) cm, the least p̊_B, and (2.2) the u_B of every basis that attains it.
  return { cm: least.value, cosineVectors: least.directions }
}

/** Step 1 for the basis with Bᵀx = 1. It writes p_B into `dots`. */
export function evaluateBasis(
  set: UnitSet,
  x: Float64Array,
  dots: Float64Array,
): { gamma: number; u: Float64Array; maxDot: number } {
  // (1.1) γ_B = 1 / √(1ᵀG(B)⁻¹1), the n equal dot products. The root is ‖x‖: inverting G(B) would lose twice the digits.
  const gamma = 1 / lengthOf(x)

  // (1.2) u_B = γ_B B⁻ᵀ1, the unit vector that has them.
  const u = new Float64Array(x.length)
  for (let k = 0; k < u.length; k++) u[k] = gamma * x[k]

  // (1.3) p_B = u_Bᵀ D, its dot product with every vector.
  for (let i = 0; i < set.size; i++) dots[i] = dotWith(set, i, u)

  // (1.4) p̊_B, the largest of them.
  let maxDot = -Infinity
  for (let i = 0; i < set.size; i++) if (dots[i] > maxDot) maxDot = dots[i]

  return { gamma, u, maxDot }
}

/** Every basis B in the set, with the x that solves Bᵀx = 1. The arrays are reused for the next. */
function* basesOf(set: UnitSet): Generator<{ indices: Int32Array; x: Float64Array }, void> {
  if (isFlat(set)) return
  const cursor = new SubsetCursor(set, set.dimension)
  const basis = { indices: cursor.indices, x: cursor.solutions.subarray(set.dimension ** 2) }
  while (!cursor.done) if (cursor.advance()) yield basis
}

/** Step 1 of Algorithm 1 for every basis in the set, lazily and in lexicographic order. */
export function enumerateBases(vectors: number[][]): Iterable<Basis> {
  const set = toUnitSet(vectors)
  return {
    *[Symbol.iterator]() {
      const dots = new Float64Array(set.size)
      for (const { indices, x } of basesOf(set)) {
        const { gamma, u, maxDot } = evaluateBasis(set, x, dots)
        yield { indices: toList(indices), gamma, u: toList(u), dots: toList(dots), maxDot }
      }
    },
  }
}
