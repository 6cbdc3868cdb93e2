import { addScaled, closestTo, directionOf, dotAt, dotWith, lengthOf, maxDot } from '../../linear/kernels'
import { UpdatableQr } from '../../linear/updatableQr'
import { ROUNDING, SPANNING_THRESHOLD } from '../../tolerances'
import type { Direction, UnitSet } from '../../types'

/**
 * Local search: yields directions with ever smaller h(u), one for each pass over the set. With x = u / h(u), it climbs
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
    const direction = ascentDirection(active, x)
    if (!direction) return active.labels
    let blocking = -1
    let stepLength = Infinity
    for (let i = 0; i < set.size; i++) {
      rates[i] = dotAt(coordinates, i * n, direction, 0, n)
      if (rates[i] > SPANNING_THRESHOLD && slacks[i] < stepLength * rates[i]) {
        stepLength = Math.max(0, slacks[i]) / rates[i]
        blocking = i
      }
    }
    if (blocking < 0) {
      yield { u: direction, value: maxDot(set, direction) }
      return
    }
    addScaled(x, 0, stepLength, direction, 0, n)
    addScaled(slacks, 0, -stepLength, rates, 0, set.size)
    active.append(blocking, coordinates, blocking * n)
    yield { u: directionOf(x), value: 1 / lengthOf(x) }
  }
}

/**
 * A unit vector along the active face in which ‖x‖ grows. At a vertex it first drops an active vector whose removal
 * opens such an edge, and is undefined if there is none.
 */
function ascentDirection(active: UpdatableQr, x: Float64Array): Float64Array | undefined {
  const n = active.dimension
  if (active.labels.length === n) {
    const weights = active.weightsOf(active.coordinatesOf(x))
    const least = Math.min(...weights)
    if (!(least < -ROUNDING * lengthOf(x))) return undefined
    active.remove(weights.indexOf(least))
  }
  const direction = active.residualOf(active.coordinatesOf(x))
  // At the point of a face nearest to the origin, every way along the face leads outwards.
  return lengthOf(direction) > ROUNDING ? directionOf(direction) : active.axes.slice((n - 1) * n)
}
