import type { Facets } from '../../hull/polytope/facets'
import { addTo, inner, lengthOf, maxDot, scale } from '../../linear/kernels'
import { ROUNDING, SAME_DIRECTION } from '../../tolerances'
import type { Problem } from './problem'

/**
 * Whether the set has a facet that ties beside `facet`, a tie of an unfinished hull, which that hull lacks. Turn the normal
 * about a ridge, towards a neighbour that does not tie. If a vector outside the hull is met while the direction still
 * ties, it makes such a facet. Every missing tie is linked to a known one by turns of this kind.
 */
export function hidesTie({ set, minimisers, run }: Problem, { planes, neighbours }: Facets, facet: number): boolean {
  const n = set.dimension
  const { cutoff } = minimisers
  const offset = planes.offset(facet)
  const u = new Float64Array(n)
  const turned = new Float64Array(n)
  planes.writeUnitNormal(facet, u)
  for (const neighbour of neighbours.subarray(facet * n, (facet + 1) * n)) {
    run.spend(5 * n)
    const neighbourOffset = planes.offset(neighbour)
    if (neighbourOffset <= cutoff) continue
    planes.writeUnitNormal(neighbour, turned)
    const cosine = inner(u, turned)
    addTo(turned, -cosine, u)
    const sine = lengthOf(turned)
    // After a turn by φ, the vectors of the ridge have the dot product offset·cos φ + slope·sin φ.
    const slope = (neighbourOffset - offset * cosine) / sine
    const lastTiedAngle = Math.atan2(slope, offset) - Math.acos(cutoff / Math.hypot(slope, offset))
    if (!(lastTiedAngle > SAME_DIRECTION)) continue
    scale(turned, Math.sin(lastTiedAngle) / sine)
    addTo(turned, Math.cos(lastTiedAngle), u)
    run.spend(n * set.size)
    if (maxDot(set, turned) > cutoff + ROUNDING) return true
  }
  return false
}
