// Opening scenes. A scene is a set and its view. The scene on show is the user's own, or else a borrowed one, which a
// feature has put in its place for a while. Opening a set ends the borrowing, unless that scene takes opened sets.
import type { Example } from '../content/examples'
import { withLockedPinned, type Locks } from '../document/locks'
import { setFromCells, type VectorSet } from '../document/vectorSet'
import type { SavedView, Scene } from '../document/view'
import { edit, replaceSet, type Edits } from './edits'
import type { Explorer, State } from './explorer'
import { dismissOpeningProblems } from './notices'
import { currentScene, showView, viewOutsideBorrowedScene } from './savedView'

/** What a feature says about the scene that it shows. */
export interface Borrowing {
  /** The feature's own record of what the scene is. */
  content?: object
  /** The keys of a link that opens the scene afresh. */
  link?: string
  /** What may not be edited. */
  locks?: Locks
  /** When the answer is hidden until it is revealed, if at all. */
  hidesAnswer?: 'always' | 'in-present'
  /** The name of a feature whose tab would give the task's answer away, and so stays shut until that is revealed. */
  shutFeature?: string
  /** The names of the conditions of the task that goes with the scene. */
  taskConditions?: readonly string[]
  /** Whether a set that is opened takes this scene's place, so that the user's own stays aside. */
  takesOpenedSets?: boolean
  /** The page's words for such a scene. */
  words: { reminder: string; leave: string; link: string; linkNote: string }
}

export interface BorrowedScene extends Borrowing {
  /** The user's own scene, with its undo steps, as it was put aside. */
  own: Scene & { edits: Edits }
}

/** The user's own set and view, which are what is saved, even while a borrowed scene is on show. */
export function ownWork(state: State): Scene {
  const own = state.borrowed?.own
  return own ? { set: own.set, view: own.view } : currentScene(state)
}

export const isRowLocked = ({ borrowed }: State, row: number): boolean => borrowed?.locks?.rows.has(row) ?? false

/** Runs `open` so that Back afterwards returns to what was shown before it. */
export function withHistoryEntry(explorer: Explorer, open: () => void): void {
  if (explorer.getState().opening) return open()
  dismissOpeningProblems(explorer)
  explorer.setState({ opening: true })
  try {
    open()
  } finally {
    explorer.setState({ opening: false })
  }
}

/** The same undo steps, with none that leads into an earlier borrowed scene. A new borrowing may put that out of date. */
const withoutBorrowedScenes = (edits: Edits): Edits => ({
  ...edits,
  past: edits.past.map(({ set, view }) => ({ set, view })),
})

/** Puts the user's own scene aside, unless it is so already, and lets `show` replace the set and the view. */
export function borrowScene(explorer: Explorer, borrowing: Borrowing, show: () => void): void {
  const state = explorer.getState()
  const own = state.borrowed?.own ?? { ...ownWork(state), edits: withoutBorrowedScenes(state.edits) }
  explorer.batch(() => {
    explorer.setState({ borrowed: { ...borrowing, own } })
    show()
  })
}

/** Ends the borrowing, if there is one. The open tab stays. */
export function returnToOwnScene(explorer: Explorer): void {
  const { borrowed, view } = explorer.getState()
  if (!borrowed) return
  const { own } = borrowed
  explorer.batch(() => {
    explorer.setState({ borrowed: undefined })
    replaceSet(explorer, own.set, own.edits)
    showView(explorer, { ...own.view, tab: view.tab })
  })
}

/** Shows the scene that an opened set is to replace: the user's own, or a borrowed one that takes opened sets. */
export function prepareToOpen(explorer: Explorer): void {
  if (!explorer.getState().borrowed?.takesOpenedSets) returnToOwnScene(explorer)
}

/** Makes the latest undo step lead back to the borrowed scene of the state `before`, if that has been left since. */
function addBorrowedSceneToUndo(explorer: Explorer, before: State): void {
  const { borrowed } = before
  if (!borrowed || borrowed.takesOpenedSets) return
  const { set, view } = currentScene(before)
  const borrowAgain = (): void =>
    borrowScene(explorer, borrowed, () => {
      replaceSet(explorer, set, before.edits)
      showView(explorer, view)
    })
  const { edits } = explorer.getState()
  const latest = edits.past[edits.past.length - 1]
  explorer.setState({ edits: { ...edits, past: edits.past.with(-1, { ...latest, borrowAgain }) } })
}

/** Shows an opened set, as one step that can be undone. */
export function showSet(explorer: Explorer, set: VectorSet, view?: Partial<SavedView>): void {
  const before = explorer.getState()
  explorer.batch(() => {
    prepareToOpen(explorer)
    if (set !== explorer.getState().set) {
      edit(explorer, set)
      addBorrowedSceneToUndo(explorer, before)
    }
    showView(explorer, view)
  })
}

/** Opens `set` as new work, with an entry in the browser's history and one in Recent work. */
export function openSet(explorer: Explorer, set: VectorSet, view?: Partial<SavedView>, name?: string): void {
  withHistoryEntry(explorer, () => showSet(explorer, { ...set, origin: { name } }, view))
}

/** Makes the borrowed scene the user's own work, without its locks. */
export function keepBorrowedScene(explorer: Explorer): void {
  const state = explorer.getState()
  withHistoryEntry(explorer, () => {
    returnToOwnScene(explorer)
    openSet(explorer, withLockedPinned(state.set, state.borrowed?.locks, false), viewOutsideBorrowedScene(state))
  })
}

/** Remembers which sets are examples. An edit makes another set, which is no example any more. */
class ExampleSets {
  readonly examples = new WeakMap<VectorSet, Example>()
}

export const exampleOf = (explorer: Explorer, set: VectorSet): Example | undefined =>
  explorer.service(ExampleSets).examples.get(set)

/** A new set with the vectors of this example. */
export function setOfExample(explorer: Explorer, example: Example): VectorSet {
  const set = setFromCells(example.cells())
  explorer.service(ExampleSets).examples.set(set, example)
  return set
}

export function openExample(explorer: Explorer, example: Example): void {
  const set = setOfExample(explorer, example)
  withHistoryEntry(explorer, () => showSet(explorer, set))
}
