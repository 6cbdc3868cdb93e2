import { addScaled, closestTo, directionOf, dotAt, dotWith, lengthOf, maxDot } from '../../linear/kernels'
import { UpdatableQr } from '../../linear/updatableQr'
import { ROUNDING, SPANNING_THRESHOLD } from '../../tolerances'
import type { Direction, UnitSet } from '../../types'

/**
 * Local search: yields directions with ever smaller f(u), one for each pass over the set. With x = u / f(u), it climbs
 * ‖x‖ over the faces and then the edges of the polytope {x : x·dᵢ ≤ 1}, until no edge leads outwards. It
 * returns the vectors active at that vertex.
 */
export function* walkEdges(set: UnitSet, start: Float64Array): Generator<Direction, number[] | undefined> {
  const { dimension: n, coordinates } = set
  const first = closestTo(set, start)
  const startValue = dotWith(set, first, start)
  yield { u: start, value: startValue }
  if (startValue <= SPANNING_THRESHOLD) return

  const x = start.map((entry) => entry / startValue)
  const slacks = new Float64Array(set.size)
  for (let i = 0; i < set.size; i++) slacks[i] = 1 - dotWith(set, i, x)
  const rates = new Float64Array(set.size)
  const active = new UpdatableQr(n)
  active.append(first, coordinates, first * n)

  // The bound on the steps ends a cycle at a degenerate vertex.
  for (let step = 0; step < 50 + 20 * n; step++) {
    const heading = outwardHeading(active, x)
    if (!heading) return active.labels
    let blocking = -1
    let reach = Infinity
    for (let i = 0; i < set.size; i++) {
      rates[i] = dotAt(coordinates, i * n, heading, 0, n)
      if (rates[i] > SPANNING_THRESHOLD && slacks[i] < reach * rates[i]) {
        reach = Math.max(0, slacks[i]) / rates[i]
        blocking = i
      }
    }
    if (blocking < 0) {
      yield { u: heading, value: maxDot(set, heading) }
      return
    }
    addScaled(x, 0, reach, heading, 0, n)
    addScaled(slacks, 0, -reach, rates, 0, set.size)
    active.append(blocking, coordinates, blocking * n)
    yield { u: directionOf(x), value: 1 / lengthOf(x) }
  }
}

/** A unit vector along the active face in which ‖x‖ grows. At a vertex it frees one active vector, if any helps. */
function outwardHeading(active: UpdatableQr, x: Float64Array): Float64Array | undefined {
  const n = active.dimension
  if (active.labels.length === n) {
    const weights = active.weightsOf(active.coordinatesOf(x))
    const least = Math.min(...weights)
    if (!(least < -ROUNDING * lengthOf(x))) return undefined
    active.remove(weights.indexOf(least))
  }
  const heading = active.residualOf(active.coordinatesOf(x))
  // At the point of a face nearest to the origin, every way along the face leads outwards.
  return lengthOf(heading) > ROUNDING ? directionOf(heading) : active.axes.slice((n - 1) * n)
}
