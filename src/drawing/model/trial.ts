import { usedIndex, type UsedSet } from '../../document/usedSet'
import { enumerateBases } from '../../math/solver/enumerateBases'
import { TIE_TOLERANCE } from '../../math/tolerances'
import { unitAt } from '../../math/unitSet'
import { dotsWith } from './shapes'
import type { Trial } from './subject'

/** Step 1 of Algorithm 1 on these rows of the table, if they are a basis. */
export function trialOn(used: UsedSet, rows: readonly number[]): Omit<Trial, 'line'> | undefined {
  const indices = rows.map((row) => usedIndex(used, row))
  if (indices.length !== used.units.dimension || indices.includes(-1)) return undefined
  const [basis] = enumerateBases(indices.map((index) => unitAt(used.units, index)))
  if (!basis) return undefined
  const dots = dotsWith(used.units, basis.u)
  const inside: number[] = []
  dots.forEach((dot, index) => dot > basis.gamma + TIE_TOLERANCE && inside.push(index))
  return { indices, gamma: basis.gamma, u: basis.u, dots, inside }
}
