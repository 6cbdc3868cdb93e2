import { maxDot } from '../../linear/kernels'
import { randomUnitVector, seededRandom } from '../../random'
import type { Direction, UnitSet } from '../../types'
import { normalise } from '../../unitSet'
import { walkEdges } from './edgeWalk'

/** An upper bound on cm that improves for as long as it is given time, by walks from many starts. */
export class LocalSearch {
  private readonly set: UnitSet
  private readonly random = seededRandom(1)
  /** Whether any walk has reached its end. */
  private settled = false
  private best?: Direction
  private walk?: Generator<Direction, void>

  constructor(set: UnitSet) {
    this.set = set
  }

  /**
   * Searches on until the clock reads `until`, and past it for up to `extraWork` multiplications if no walk has ended
   * yet. `lead` is the exact method's best so far.
   */
  improve(until: number, lead: Direction | undefined, extraWork: number): Direction {
    if (lead && (!this.best || lead.value < this.best.value)) {
      this.best = lead
      this.walk = walkEdges(this.set, lead.u)
    }
    const { dimension, size } = this.set
    let extraSteps = extraWork / (dimension * (size + 4 * dimension))
    let best = this.best
    do {
      this.walk ??= walkEdges(this.set, this.nextStart(best))
      const step = this.walk.next()
      this.settled ||= step.done === true
      if (step.done) this.walk = undefined
      else if (!best || step.value.value < best.value) best = step.value
    } while (!best || performance.now() < until || (!this.settled && extraSteps-- > 0))
    // A walk tracks its value by updates, which drift.
    this.best = { u: best.u, value: maxDot(this.set, best.u) }
    return this.best
  }

  /** Half of the starts are anywhere, and half are near the best direction, where better ones tend to be. */
  private nextStart(best?: Direction): Float64Array {
    const anywhere = randomUnitVector(this.set.dimension, this.random)
    if (!best || this.random() < 0.5) return Float64Array.from(anywhere)
    return Float64Array.from(normalise(anywhere.map((x, k) => best.u[k] + 0.9 * x)))
  }
}
