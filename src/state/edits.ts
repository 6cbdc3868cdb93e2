// Editing the set, with undo and redo.
import { brokenLock } from '../document/locks'
import { messageOf } from '../document/messageOf'
import type { VectorSet } from '../document/vectorSet'
import { LINE, type SavedView, type Scene } from '../document/view'
import { clamp } from '../math/vector'
import type { Explorer, State } from './explorer'
import { notify, notifyOnce } from './notices'
import { currentScene, showView } from './savedView'
import { NO_BASIS } from './view'

/** A scene that Undo leads to. */
interface UndoStep extends Scene {
  /** Shows again the borrowed scene that stood in this one's place, if that is what was on the screen. */
  borrowAgain?: () => void
}

/** The scenes that Undo and Redo lead to. */
export interface Edits {
  past: UndoStep[]
  future: Scene[]
  /** Identifies the gesture, such as one drag, whose edits made the set on show. */
  gesture?: object
  /** What there was to redo before that gesture. */
  futureBeforeGesture?: Scene[]
}

export const NO_EDITS: Edits = { past: [], future: [] }

const MAX_UNDO_STEPS = 500
const MAX_UNDO_BYTES = 200e6

/** Shows another set. After a deletion the same numbers name other vectors, so the chosen basis is then dropped. */
export function replaceSet(explorer: Explorer, set: VectorSet, edits: Edits): void {
  const { set: before, view } = explorer.getState()
  const isRenumbered = set.size < before.size || set.dimension !== before.dimension
  explorer.setState({ set, edits, view: isRenumbered ? { ...view, ...NO_BASIS } : view })
}

/** Whether the locks allow this edit. If they do not, the user is told why. */
function isAllowed(explorer: Explorer, next: VectorSet): boolean {
  const { set, borrowed } = explorer.getState()
  const text = borrowed?.locks && brokenLock(borrowed.locks, set, next)
  if (text) notifyOnce(explorer, text)
  return !text
}

/** Replaces the set by `next`, unless a lock forbids it. Edits in a row with the same `gesture` make one undo step. */
export function edit(explorer: Explorer, next: VectorSet, gesture?: object): void {
  if (!isAllowed(explorer, next)) return
  const state = explorer.getState()
  const { set, edits } = state
  if (gesture && gesture === edits.gesture) return replaceSet(explorer, next, edits)
  const steps = clamp(Math.floor(MAX_UNDO_BYTES / set.values.byteLength), 2, MAX_UNDO_STEPS)
  const past = [...edits.past, currentScene(state)].slice(-steps)
  replaceSet(explorer, next, { past, future: [], gesture, futureBeforeGesture: gesture && edits.future })
}

/** Edits the set with `change`. If that throws, the set stays and the user is shown the error's message. */
export function editWith(explorer: Explorer, change: (set: VectorSet) => VectorSet): void {
  try {
    edit(explorer, change(explorer.getState().set))
  } catch (error) {
    notify(explorer, { text: messageOf(error) })
  }
}

/** Goes back to a set that was shown before. Undo then takes back the edits of that set first, and not another's. */
export function returnToSet(explorer: Explorer, set: VectorSet): void {
  if (set === explorer.getState().set) return
  edit(explorer, set)
  const { edits } = explorer.getState()
  const steps = edits.past.filter((step) => step.set !== set)
  const ownSteps = steps.filter((step) => step.set.origin === set.origin)
  const otherSteps = steps.filter((step) => step.set.origin !== set.origin)
  explorer.setState({ edits: { ...edits, past: [...otherSteps, ...ownSteps] } })
}

/** Whether a view names vectors by their numbers, which a deletion changes. */
const hasChoice = ({ basis, singular, chosenVector, line }: SavedView): boolean =>
  (basis ?? singular ?? chosenVector) !== undefined || line > LINE.none

/** The view of an undo step. Undo never reveals the answer, not even by a camera that was turned to the cap. */
function viewAfterUndo({ view: { answerHidden } }: State, view: SavedView): SavedView {
  return answerHidden && !view.answerHidden ? { ...view, answerHidden, camera: undefined } : view
}

/**
 * Shows the scene of an undo step. Among the edits of one set the view stays as the user has it. The step's own view
 * comes back where the present one does not suit it: after an opening, a change of dimension, or a deletion that
 * dropped the chosen basis, subset or vector.
 */
function showUndoStep(explorer: Explorer, { set, view }: Scene, edits: Edits): void {
  const shown = explorer.getState().set
  const isOtherScene = set.origin !== shown.origin || set.dimension !== shown.dimension
  const isRenumbered = set.size !== shown.size && (hasChoice(view) || hasChoice(explorer.getState().view))
  explorer.batch(() => {
    replaceSet(explorer, set, edits)
    if (isOtherScene || isRenumbered) showView(explorer, viewAfterUndo(explorer.getState(), view))
  })
}

export function undo(explorer: Explorer): void {
  const state = explorer.getState()
  const { past, future } = state.edits
  const previous = past.at(-1)
  if (!previous) return
  explorer.batch(() => {
    showUndoStep(explorer, previous, { past: past.slice(0, -1), future: [currentScene(state), ...future] })
    previous.borrowAgain?.()
  })
}

export function redo(explorer: Explorer): void {
  const state = explorer.getState()
  const { past, future } = state.edits
  const [next, ...later] = future
  if (next) showUndoStep(explorer, next, { past: [...past, currentScene(state)], future: later })
}

/** Takes back what `gesture` did, as if it had never begun. */
export function abandonGesture(explorer: Explorer, gesture: object): void {
  const { past, gesture: latest, futureBeforeGesture: future = [] } = explorer.getState().edits
  const previous = past.at(-1)
  if (latest === gesture && previous) showUndoStep(explorer, previous, { past: past.slice(0, -1), future })
}
