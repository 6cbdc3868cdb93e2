// Moving a tip, by a drag or with the arrow keys. With "Keep positive basis" on, other vectors are carried along.
import { withVectors, type Placement } from '../document/setEdits'
import { negativeOf } from '../document/setTools'
import { usedIndex, usedSet } from '../document/usedSet'
import type { VectorSet } from '../document/vectorSet'
import { carry, lastAllowed } from '../math/positiveBasis/carry'
import { structureOf, type Structure } from '../math/positiveBasis/structure'
import { toVec3, unit3, type Vec3 } from '../math/vec3'
import { edit } from './edits'
import type { Explorer, State } from './explorer'
import { isAnswerHidden, isAskedFor } from './hiddenAnswer'
import { explainLostBasis } from './lostBasis'
import { dismissWhere, notifyOnce } from './notices'
import { isRowLocked } from './scenes'
import { setView, unitsBeforeMove } from './view'

/** Marks the start of a drag or of a key press, unless one is under way. */
export function startMove(explorer: Explorer): void {
  const { set, view } = explorer.getState()
  if (!view.moving) setView(explorer, { moving: true, setBeforeMove: set })
}

export function endMove(explorer: Explorer): void {
  const { setBeforeMove } = explorer.getState().view
  setView(explorer, { moving: false, setBeforeMove: undefined })
  if (setBeforeMove) explainLostBasis(explorer, setBeforeMove)
}

/**
 * Whether the set is a positive basis of R² or R³. During a move, it is whether the move began with one. Carrying would
 * give away the kind of set, so while that is hidden it is done only for a task about the kind.
 */
export const canKeepBasis = (state: State): boolean =>
  (!isAnswerHidden(state) || (isAskedFor(state, 'kind') && state.view.keepsBasis)) &&
  structureOf(unitsBeforeMove(state) ?? usedSet(state.set).units) !== undefined

/** Whether "Keep positive basis" is on, and has a positive basis to keep. */
export const isKeepingBasis = (state: State): boolean => state.view.keepsBasis && canKeepBasis(state)

const WHY_REFUSED = {
  'no-basis': 'The tip waits here, because beyond this point the set would not be a positive basis.',
  fixed:
    'This tip cannot move while the set is kept a positive basis, since a pinned or locked vector would have to follow it.',
}

const placementAt = ({ dimension }: VectorSet, direction: Vec3): Placement => ({
  values: direction.slice(0, dimension),
})

/** The indices of the vectors in use that are never carried, because they are pinned or locked. */
function fixedIndices(state: State): Set<number> {
  const { rows } = usedSet(state.set)
  const isFixed = (row: number): boolean => Boolean(state.set.notes.get(row)?.pinned) || isRowLocked(state, row)
  return new Set([...rows.keys()].filter((index) => isFixed(rows[index])))
}

/** Moves the vector with this index in a positive basis: to `snapped` if the set stays one there, or else towards `free`. */
function moveAndCarry(
  explorer: Explorer,
  structure: Structure,
  index: number,
  { free, snapped }: { free: Placement; snapped?: Placement },
  gesture: object,
): void {
  const state = explorer.getState()
  const { set } = state
  const { units, rows } = usedSet(set)
  const fixed = fixedIndices(state)
  const directionOf = ({ values }: Placement): Vec3 => unit3(toVec3(values))

  /** Makes the move, or returns why it cannot be made. */
  function tryMove(placement: Placement): keyof typeof WHY_REFUSED | undefined {
    const direction = directionOf(placement)
    const outcome = carry(units, structure, index, direction, fixed)
    if ('refused' in outcome) return outcome.refused
    // A tip that has snapped keeps its exact coordinates, and so does its opposite.
    function placementOf(k: number, moved: Vec3): Placement {
      if (moved === direction) return placement
      const isOpposite = structure.pairs.some((pair) => pair.includes(k))
      return isOpposite
        ? negativeOf(withVectors(set, [[rows[index], placement]]), rows[index])
        : placementAt(set, moved)
    }
    const changes = [...outcome.moved].map(([k, moved]): [number, Placement] => [rows[k], placementOf(k, moved)])
    edit(explorer, withVectors(set, changes), gesture)
    return undefined
  }

  let refusal = tryMove(snapped ?? free)
  if (refusal && snapped) refusal = tryMove(free)
  if (!refusal) return dismissWhere(explorer, ({ text }) => text === WHY_REFUSED['no-basis'])
  // A quick pointer passes the limit in one step, so the tip goes as far as it may.
  const limit = lastAllowed(units, structure, index, directionOf(free), fixed)
  if (limit) tryMove(placementAt(set, limit))
  notifyOnce(explorer, WHY_REFUSED[refusal])
}

/**
 * Moves the vector in a row to a direction. Moves with the same `gesture` are one undo step. `snapped` is where the tip
 * has snapped to, which it takes instead unless the set is to be kept a positive basis and would not be one there.
 */
export function moveTip(explorer: Explorer, row: number, direction: Vec3, gesture: object, snapped?: Placement): void {
  const state = explorer.getState()
  const { set } = state
  if (row >= set.size) return
  const free = placementAt(set, direction)
  const used = usedSet(set)
  const index = usedIndex(used, row)
  const isKept = isKeepingBasis(state) && index >= 0 && !isRowLocked(state, row)
  const structure = isKept && structureOf(used.units)
  if (structure) moveAndCarry(explorer, structure, index, { free, snapped }, gesture)
  else edit(explorer, withVectors(set, [[row, snapped ?? free]]), gesture)
}
