import type { Facets } from './facets'

/** A binary heap of facets, the nearest to the origin first. Facets that were released since are passed over. */
export class FacetQueue {
  private readonly facets: Facets
  private readonly offsets: number[] = []
  /** A facet's number plus 2²⁴ times its generation. */
  private readonly tickets: number[] = []
  private sweepAt = 1 << 16

  constructor(facets: Facets) {
    this.facets = facets
  }

  push(facet: number, offset: number): void {
    this.add(facet + 2 ** 24 * this.facets.generation[facet], offset)
    if (this.offsets.length > this.sweepAt) this.sweep()
  }

  /** The nearest facet, if it is no further than `limit`. */
  pop(limit: number): number | undefined {
    const { offsets, tickets } = this
    while (offsets.length > 0 && offsets[0] <= limit) {
      const ticket = tickets[0]
      this.removeFirst()
      if (this.isValid(ticket)) return ticket % 2 ** 24
    }
    return undefined
  }

  private isValid(ticket: number): boolean {
    return this.facets.generation[ticket % 2 ** 24] === Math.floor(ticket / 2 ** 24)
  }

  /** Drops the released facets, which would otherwise come to outnumber the rest. */
  private sweep(): void {
    const offsets = this.offsets.splice(0)
    this.tickets.splice(0).forEach((ticket, at) => {
      if (this.isValid(ticket)) this.add(ticket, offsets[at])
    })
    this.sweepAt = Math.max(this.sweepAt, 2 * this.offsets.length)
  }

  private add(ticket: number, offset: number): void {
    let at = this.offsets.length
    while (at > 0 && this.offsets[(at - 1) >> 1] > offset) at = this.move((at - 1) >> 1, at)
    this.offsets[at] = offset
    this.tickets[at] = ticket
  }

  private removeFirst(): void {
    const { offsets, tickets } = this
    const last = offsets.length - 1
    let at = 0
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && offsets[child + 1] < offsets[child]) child++
      if (offsets[child] >= offsets[last]) break
      at = this.move(child, at)
    }
    this.move(last, at)
    offsets.pop()
    tickets.pop()
  }

  /** Returns the place left open. */
  private move(from: number, to: number): number {
    this.offsets[to] = this.offsets[from]
    this.tickets[to] = this.tickets[from]
    return from
  }
}
