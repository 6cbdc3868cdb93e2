// Algorithm 1 of Hare and Jarry-Bolduc (2020), with the paper's line numbers.
import { Minimisers } from './minimisers'
import type { Direction, UnitSet } from './types'

/**
 * The cosine measure of a positive spanning set, and its cosine vectors. Each basis B comes as the x with Bᵀx = 1. The
 * solver's method 'enumeration' passes those that a quick screening cannot rule out, and watches `least` meanwhile.
 */
export function algorithm1(
  set: UnitSet,
  bases: Iterable<{ x: Float64Array }>,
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
  { dimension: n, size, coordinates }: UnitSet,
  x: Float64Array,
  dots: Float64Array,
): { gamma: number; u: Float64Array; maxDot: number } {
  // (1.1) γ_B = 1 / √(1ᵀG(B)⁻¹1), the n equal dot products. The root is ‖x‖: inverting G(B) would lose twice the digits.
  let squaredLength = 0
  for (let k = 0; k < n; k++) squaredLength += x[k] * x[k]
  const gamma = 1 / Math.sqrt(squaredLength)

  // (1.2) u_B = γ_B B⁻ᵀ1, the unit vector that has them.
  const u = new Float64Array(n)
  for (let k = 0; k < n; k++) u[k] = gamma * x[k]

  // (1.3) p_B = u_Bᵀ D, its dot product with every vector.
  for (let i = 0; i < size; i++) {
    let dot = 0
    for (let k = 0; k < n; k++) dot += u[k] * coordinates[i * n + k]
    dots[i] = dot
  }

  // (1.4) p̊_B, the largest of them.
  let maxDot = -Infinity
  for (let i = 0; i < size; i++) if (dots[i] > maxDot) maxDot = dots[i]

  return { gamma, u, maxDot }
}
