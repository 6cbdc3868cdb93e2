import { dotAt, scale } from '../linear/kernels'
import type { Objective, Poll } from './types'

/** Keeps the energy of coincident vectors finite. */
const SOFTENING = 1e-6

/** The log of Σ 1/‖dᵢ − dⱼ‖², for unit vectors. It spreads a set out without needing its facets. */
export function repulsion(n: number, poll: Poll): Objective {
  return (unit, gradient) => {
    gradient.fill(0)
    let energy = 0
    for (let i = 0; i < unit.length; i += n) {
      if (i % (64 * n) === 0) poll()
      for (let j = 0; j < i; j += n) {
        const term = 1 / (1 + SOFTENING - dotAt(unit, i, unit, j, n))
        energy += term
        for (let k = 0; k < n; k++) {
          gradient[i + k] += term * term * unit[j + k]
          gradient[j + k] += term * term * unit[i + k]
        }
      }
    }
    scale(gradient, 1 / energy)
    return Math.log(energy)
  }
}
