import { normalise } from '../unitSet'
import { negate } from '../vector'

/** The unit vector against a gradient of any size. Undefined if there is no gradient, or it has no direction. */
export function downhillOf(gradient: number[] | undefined): number[] | undefined {
  if (!gradient?.every(Number.isFinite) || gradient.every((slope) => slope === 0)) return undefined
  return negate(normalise(gradient))
}
