// The message after a move that has made a positive basis into another kind of set. It says why, and offers to go back.
import { usedSet } from '../document/usedSet'
import type { VectorSet } from '../document/vectorSet'
import { UNLIMITED } from '../math/budget'
import { reachFromOthers } from '../math/cone/positiveIndependence'
import { partnersOf, structureOf, tipsIfFew, type Structure } from '../math/positiveBasis/structure'
import { testSpanning } from '../math/spanning/testSpanning'
import { SPANNING_THRESHOLD } from '../math/tolerances'
import { cross3, dot3, squaredDistance3 } from '../math/vec3'
import { undo } from './edits'
import { watch, type Explorer, type State } from './explorer'
import { isAnswerHidden } from './hiddenAnswer'
import { dismiss, notify, type Notice } from './notices'
import { setView } from './view'

/** The message covers much of a picture that is smaller than this, so there it goes by itself after this long. */
const SMALL_PICTURE = { pixels: 400, shownForMs: 15_000 }

/** The index of the one vector in use that differs between two edits of a small set, if just one does. */
function movedIndex(before: VectorSet, after: VectorSet): number | undefined {
  if (before.origin !== after.origin || before.size !== after.size) return undefined
  const [old, now] = [before, after].map((set) => tipsIfFew(usedSet(set).units))
  if (old.length !== now.length) return undefined
  const moved = [...now.keys()].filter((k) => squaredDistance3(now[k], old[k]) > 0)
  return moved.length === 1 ? moved[0] : undefined
}

/** The sentence on which coincidence of `structure` the moved vector has ended, and on what follows from that. */
function reasonText(set: VectorSet, { pairs, triples }: Structure, index: number): string {
  const { units, rows } = usedSet(set)
  const tips = tipsIfFew(units)
  const name = (k: number): string => `$d_{${rows[k] + 1}}$`
  const isOffPlane = ([a, b]: number[]): boolean =>
    Math.abs(dot3(tips[index], cross3(tips[a], tips[b]))) > SPANNING_THRESHOLD
  const [cause] = [
    ...partnersOf(index, pairs).map(([k]) => `${name(index)} is no longer opposite to ${name(k)}`),
    ...partnersOf(index, triples)
      .filter(isOffPlane)
      .map(([a, b]) => `${name(index)} has left the plane of ${name(a)} and ${name(b)}`),
    ...triples
      .filter((triple) => triple.includes(index))
      .map(([a, b, c]) => `${name(a)}, ${name(b)} and ${name(c)} no longer positively span their plane`),
  ]
  const spans = testSpanning(units, UNLIMITED).verdict !== 'no'
  const spare = spans ? [...tips.keys()].find((k) => reachFromOthers(units, k).reachable) : undefined
  const effect =
    spare === undefined
      ? `the set does not positively span $R^{${units.dimension}}$`
      : `${name(spare)} now lies in the positive span of the others`
  return `This is no longer a positive basis: ${cause ? `${cause}, and ` : ''}${effect}.`
}

const canUndoTo = ({ edits }: State, set: VectorSet): boolean => edits.past.some((step) => step.set === set)

function takeBackAndKeep(explorer: Explorer, before: VectorSet): void {
  explorer.batch(() => {
    while (explorer.getState().set !== before && canUndoTo(explorer.getState(), before)) undo(explorer)
    setView(explorer, { keepsBasis: true })
  })
}

/**
 * Tells the user if the move that began with the set `before` has ended a positive basis. The message stays while only
 * that vector moves and its words stay true, since with the arrow keys one move is many presses.
 */
export function explainLostBasis(explorer: Explorer, before: VectorSet): void {
  const structure = structureOf(usedSet(before).units)
  if (!structure) return
  function textFor(state: State): string | undefined {
    const index = canUndoTo(state, before) ? movedIndex(before, state.set) : undefined
    const isLost = index !== undefined && !structureOf(usedSet(state.set).units)
    return isLost && structure && !isAnswerHidden(state) ? reasonText(state.set, structure, index) : undefined
  }
  const state = explorer.getState()
  // A lesson may ask for just this move, and says for itself what it means.
  const text = !state.borrowed && textFor(state)
  if (!text) return
  const action = { label: 'Take it back and keep a positive basis', run: () => takeBackAndKeep(explorer, before) }
  const notice: Notice = { text, hasFormulas: true, action }
  notify(explorer, notice)
  const { width, height } = state.page.viewport
  if (Math.min(width, height) < SMALL_PICTURE.pixels) {
    explorer.ports.clock.after(SMALL_PICTURE.shownForMs, () => dismiss(explorer, notice))
  }
  const stopWatching = watch(
    explorer,
    (now) => [now.notices.includes(notice), now.set, isAnswerHidden(now)],
    ([isShown]) => {
      if (isShown && textFor(explorer.getState()) === text) return
      stopWatching()
      dismiss(explorer, notice)
    },
  )
}
