// Moves one vector of a positive basis of R² or R³, and carries its partners along so that the set stays one.
//
// An opposite stays opposite. In a coplanar triple one other member, the hinge h, stays where it is. The third keeps its
// angle φ to the hinge, and becomes cos φ · h − sin φ · w, where w is the unit part of the moved vector across h. So a
// move along the triple's circle carries nothing.
import type { UnitSet } from '../types'
import { combine3, cross3, dot3, partAcross, scale3, squaredDistance3, unit3, type Vec3 } from '../vec3'
import { norm } from '../vector'
import { partnersOf, structureOfTips, tipsIfFew, type Structure } from './structure'

/** The least margin to which a move may bring the set. Any thinner, and rounding could decide what kind of set it is. */
const LEAST_MARGIN = 1e-3

/** A partner that would move by less than this stays exactly as it is. */
const UNMOVED = 1e-14

/**
 * The outcome of a move: the new directions of the vectors that change, by their indices. A move is refused if it would
 * carry a 'fixed' vector, or if it would make the set 'no-basis'.
 */
export type Carried = { moved: Map<number, Vec3> } | { refused: 'fixed' | 'no-basis' }

/** The coplanar triples of a positive basis, and how they follow a move. The `fixed` vectors are never carried. */
class CoplanarTriples {
  readonly moved = new Map<number, Vec3>()

  constructor(
    private readonly tips: Vec3[],
    private readonly triples: number[][],
    private readonly fixed: ReadonlySet<number>,
  ) {}

  /** The triples that hold a vector, apart from the one through which it is carried. */
  private triplesOf(index: number, except?: number[]): number[][] {
    return this.triples.filter((triple) => triple !== except && triple.includes(index))
  }

  /** Whether a member of a triple can be carried. A shared one can only if its other triple can follow it. */
  private canCarry(index: number, triple: number[]): boolean {
    if (this.fixed.has(index)) return false
    return this.triplesOf(index, triple).every((other) => this.followerIn(other, index) !== undefined)
  }

  /** The member of a triple that is carried when `index` moves. It is the shared one only if no other can be. */
  private followerIn(triple: number[], index: number): number | undefined {
    const free = triple.filter((member) => member !== index && this.canCarry(member, triple))
    return free.findLast((member) => this.triplesOf(member).length === 1) ?? free[0]
  }

  /** The normals of the planes that a vector cannot leave, because the rest of a triple cannot follow it. */
  planesHolding(index: number): Vec3[] {
    return this.triplesOf(index)
      .filter((triple) => this.followerIn(triple, index) === undefined)
      .map((triple) => triple.filter((member) => member !== index))
      .map(([a, b]) => unit3(cross3(this.tips[a], this.tips[b])))
  }

  move(index: number, direction: Vec3, carriedIn?: number[]): void {
    this.moved.set(index, direction)
    for (const triple of this.triplesOf(index, carriedIn)) {
      const follower = this.followerIn(triple, index)
      if (follower === undefined) continue
      const [hinge] = triple.filter((member) => member !== index && member !== follower).map((k) => this.tips[k])
      const old = this.tips[follower]
      const sine = norm(cross3(old, hinge))
      const carried = unit3(combine3(dot3(old, hinge), hinge, -sine, unit3(partAcross(direction, hinge))))
      // A move onto the hinge makes `carried` NaN. That counts as a change, so that the move is refused.
      const stays = squaredDistance3(carried, old) <= UNMOVED ** 2
      if (!stays) this.move(follower, carried, triple)
    }
  }
}

/**
 * Moves the vector with this index to a direction, or as near to it as the `fixed` vectors allow. Those are never
 * carried. `structure` is that of the set.
 */
export function carry(
  set: UnitSet,
  structure: Structure,
  index: number,
  direction: Vec3,
  fixed: ReadonlySet<number>,
): Carried {
  const tips = tipsIfFew(set)
  const triples = new CoplanarTriples(tips, structure.triples, fixed)
  const opposite = partnersOf(index, structure.pairs).at(0)?.[0]
  const [plane, secondPlane] = triples.planesHolding(index)
  if (secondPlane || (opposite !== undefined && fixed.has(opposite))) return { refused: 'fixed' }
  triples.move(index, plane ? unit3(partAcross(direction, plane)) : direction)
  const { moved } = triples
  if (opposite !== undefined) moved.set(opposite, scale3(direction, -1))
  const after = structureOfTips(
    tips.map((tip, k) => moved.get(k) ?? tip),
    set.dimension,
  )
  // A set that is already thinner than the least margin may move, as long as it gets no thinner.
  const least = Math.min(LEAST_MARGIN, structure.margin * (1 - 1e-9))
  return after && after.margin >= least ? { moved } : { refused: 'no-basis' }
}

/** The halvings that find where a move must stop. They place it within 1e-5 of its length. */
const HALVINGS = 17

/** The furthest direction on the way from a vector to `direction` that `carry` allows, if it allows any step at all. */
export function lastAllowed(
  set: UnitSet,
  structure: Structure,
  index: number,
  direction: Vec3,
  fixed: ReadonlySet<number>,
): Vec3 | undefined {
  const start = tipsIfFew(set)[index]
  const at = (share: number): Vec3 => unit3(combine3(1 - share, start, share, direction))
  let allowed = 0
  for (let halvings = 1; halvings <= HALVINGS; halvings++) {
    const share = allowed + 2 ** -halvings
    if ('moved' in carry(set, structure, index, at(share), fixed)) allowed = share
  }
  return allowed > 0 ? at(allowed) : undefined
}
