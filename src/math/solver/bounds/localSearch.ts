import { directionOf, maxDot } from '../../linear/kernels'
import { randomUnitVector, seededRandom } from '../../random'
import type { Direction, UnitSet } from '../../types'
import { walkEdges } from './edgeWalk'
import { hopVertices, suitsHops } from './vertexHops'

/** An upper bound on cm that improves for as long as it is given time, by walks from many starts. */
export class LocalSearch {
  private readonly set: UnitSet
  private readonly random = seededRandom(1)
  /** Whether any walk has reached a vertex. */
  private settled = false
  private best?: Direction
  private walk?: Generator<Direction | undefined, void>

  constructor(set: UnitSet) {
    this.set = set
  }

  /** Takes a direction that an exact method has come upon, and walks on from there if it is the best. */
  follow(lead: Direction): void {
    if (this.best && this.best.value <= lead.value) return
    this.best = lead
    this.walk = this.walkFrom(lead.u)
  }

  /** Searches until the clock reads `until`, and on for up to `extraWork` multiplications if no walk has settled yet. */
  improve(until: number, extraWork = 0): Direction {
    const { dimension, size } = this.set
    const affordable = extraWork / (dimension * (size + 4 * dimension))
    // A walk takes at least n steps to a vertex, and one that cannot get there is not worth the delay.
    let extraSteps = affordable >= dimension ? affordable : 0
    let best = this.best
    do {
      this.walk ??= this.walkFrom(this.nextStart(best))
      const { done, value: found } = this.walk.next()
      if (done) this.walk = undefined
      else if (found && (!best || found.value < best.value)) best = found
    } while (!best || performance.now() < until || (!this.settled && extraSteps-- > 0))
    // A walk tracks its value by updates, which drift.
    this.best = { u: best.u, value: maxDot(this.set, best.u) }
    return this.best
  }

  private *walkFrom(start: Float64Array): Generator<Direction | undefined, void> {
    const basis = yield* walkEdges(this.set, start)
    this.settled = true
    yield
    if (basis && suitsHops(this.set)) yield* hopVertices(this.set, basis, this.random)
  }

  /** Half of the starts are anywhere, and half are near the best direction, where better ones tend to be. */
  private nextStart(best?: Direction): Float64Array {
    const anywhere = Float64Array.from(randomUnitVector(this.set.dimension, this.random))
    return !best || this.random() < 0.5 ? anywhere : directionOf(anywhere.map((x, k) => best.u[k] + 0.9 * x))
  }
}
