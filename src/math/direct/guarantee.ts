/** What a failed poll proves of ‖∇f‖, if ∇f is L-Lipschitz and the set spans. */
export const gradientBound = (lipschitz: number, delta: number, measure: number): number =>
  (lipschitz * delta) / (2 * measure)
