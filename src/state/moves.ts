// Moving a tip, by a drag or with the arrow keys. With "Keep positive basis" on, other vectors are carried along.
import { withVectors, type Placement } from '../document/setEdits'
import { negativeOf } from '../document/setTools'
import { usedIndex, usedSet } from '../document/usedSet'
import type { VectorSet } from '../document/vectorSet'
import { carry } from '../math/positiveBasis/carry'
import { structureOf } from '../math/positiveBasis/structure'
import { toVec3, unit3, type Vec3 } from '../math/vec3'
import { edit } from './edits'
import type { Explorer, State } from './explorer'
import { explainLostBasis } from './lostBasis'
import { notifyOnce } from './notices'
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

/** Whether the set is a positive basis of R² or R³. During a move, it is whether the move began with one. */
export const canKeepBasis = (state: State): boolean =>
  structureOf(unitsBeforeMove(state) ?? usedSet(state.set).units) !== undefined

const WHY_REFUSED = {
  'no-basis': 'The tip waits here, because beyond this point the set would not be a positive basis.',
  fixed:
    'This tip cannot move while the set is kept a positive basis, since a pinned or locked vector would have to follow it.',
}

const placementAt = ({ dimension }: VectorSet, direction: Vec3): Placement => ({
  values: direction.slice(0, dimension),
})

/** The set with a vector placed and its partners carried along, or why that cannot be. Undefined if it is no positive basis. */
function withPartnersCarried(
  state: State,
  row: number,
  placement: Placement,
): VectorSet | keyof typeof WHY_REFUSED | undefined {
  const { set } = state
  const used = usedSet(set)
  const structure = structureOf(used.units)
  const index = usedIndex(used, row)
  if (!structure || index < 0) return undefined
  const isFixed = (k: number): boolean =>
    Boolean(set.notes.get(used.rows[k])?.pinned) || isRowLocked(state, used.rows[k])
  const direction = unit3(toVec3(placement.values))
  const outcome = carry(used.units, structure, index, direction, new Set([...used.rows.keys()].filter(isFixed)))
  if ('refused' in outcome) return outcome.refused
  // A tip that has snapped keeps its exact coordinates, and so does its opposite.
  const placed = withVectors(set, [[row, placement]])
  function placementOf(k: number, moved: Vec3): Placement {
    if (moved === direction) return placement
    const isOpposite = structure?.pairs.some((pair) => pair.includes(k))
    return isOpposite ? negativeOf(placed, row) : placementAt(set, moved)
  }
  return withVectors(
    set,
    [...outcome.moved].map(([k, moved]) => [used.rows[k], placementOf(k, moved)]),
  )
}

/**
 * Moves the vector in a row to a direction. Moves with the same `gesture` are one undo step. `snapped` is where the tip
 * has snapped to, which it takes instead unless the set is to be kept a positive basis and would not be one there.
 */
export function moveTip(explorer: Explorer, row: number, direction: Vec3, gesture: object, snapped?: Placement): void {
  const state = explorer.getState()
  const { set, view } = state
  if (row >= set.size) return
  const placements = [snapped ?? [], placementAt(set, direction)].flat()
  const isKept = view.keepsBasis && canKeepBasis(state) && !isRowLocked(state, row)
  const outcomes = isKept ? placements.map((placement) => withPartnersCarried(state, row, placement)) : []
  const outcome = outcomes.find((each) => typeof each === 'object') ?? outcomes.at(-1)
  if (typeof outcome === 'string') notifyOnce(explorer, WHY_REFUSED[outcome])
  else edit(explorer, outcome ?? withVectors(set, [[row, placements[0]]]), gesture)
}
