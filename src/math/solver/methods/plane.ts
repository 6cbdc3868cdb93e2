import { withScratch } from '../../scratch'
import type { Minimisers } from '../../minimisers'
import type { Run } from '../run/run'
import { ROUNDING } from '../../tolerances'
import type { UnitSet } from '../../types'
import type { Problem } from './problem'
import { TURN } from '../../vec3'

/**
 * In R², u* bisects the widest gap between neighbours. A gap wider than a sector cannot hide inside one, so it is enough
 * to sort the vectors into sectors, in linear time.
 */
export function solvePlane({ set, minimisers, run }: Problem): void {
  // Few sectors stay in the cache, and do for all but evenly spread sets. More sectors than vectors do for any set.
  const few = (set.size >> 3) + 64
  const many = set.size + few
  withScratch(2 * 8 * many, (buffer) => {
    for (const sectors of [few, many]) {
      const ends = sortIntoSectors(set, new Float64Array(buffer, 0, 2 * sectors), run)
      let widest = 0
      forEachGap(ends, (from, to) => (widest = Math.max(widest, to - from)))
      const narrowestTie = 2 * Math.acos(Math.min(1, minimisers.tieLimit(Math.cos(widest / 2))))
      if (narrowestTie > TURN / sectors) return offerGaps(ends, minimisers, run)
    }
    // Beside a much thinner part of a larger set, even narrow gaps tie.
    const angles = Float64Array.from({ length: 2 * set.size }, (_, at) => angleAt(set.coordinates, at >> 1))
    offerGaps(angles.sort(), minimisers, run)
  })
}

function offerGaps(ends: Float64Array, minimisers: Minimisers, run: Run): void {
  const u = new Float64Array(2)
  forEachGap(ends, (from, to) => {
    run.basesVisited++
    const value = Math.cos((to - from) / 2)
    if (value > minimisers.cutoff || to - from < ROUNDING) return
    u[0] = Math.cos((from + to) / 2)
    u[1] = Math.sin((from + to) / 2)
    minimisers.offer(u, value)
  })
}

/** Between π and 3π, so that 0 can mark an empty sector. */
const angleAt = (xy: Float64Array, i: number): number => Math.atan2(xy[2 * i + 1], xy[2 * i]) + TURN

/** Writes the first and last angle in each sector. */
function sortIntoSectors({ size, coordinates }: UnitSet, ends: Float64Array, run: Run): Float64Array {
  const sectors = ends.fill(0).length / 2
  for (let i = 0; i < size; i++) {
    const angle = angleAt(coordinates, i)
    const at = 2 * Math.min(sectors - 1, Math.floor(((angle - Math.PI) / TURN) * sectors))
    if (ends[at] === 0 || angle < ends[at]) ends[at] = angle
    if (angle > ends[at + 1]) ends[at + 1] = angle
    run.spend(20)
  }
  return ends
}

function forEachGap(ends: Float64Array, visit: (from: number, to: number) => void): void {
  let previous = ends.findLast((angle) => angle > 0)! - TURN
  for (let at = 0; at < ends.length; at += 2) {
    if (ends[at] === 0) continue
    visit(previous, ends[at])
    previous = ends[at + 1]
  }
}
