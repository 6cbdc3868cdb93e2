// A learner's work on each step, finished or not, so that a step to which they come back is as they left it. The page
// remembers it with its undo steps, and local storage has the scene alone, for a later page.
import type { VectorSet } from '../../../document/vectorSet'
import type { Scene } from '../../../document/view'
import type { Edits } from '../../../state/edits'
import { watch, type Explorer, type State } from '../../../state/explorer'
import { currentScene } from '../../../state/savedView'
import type { LessonPlace } from '../format/lesson'
import { writeScene } from '../format/scene'
import { lessonsSlice, openStepOf, storedNameOf, storeText, type OpenStep } from './slice'

/** A step as it was left on this page. */
interface Visit {
  scene: Scene
  edits: Edits
}

/** The stored work on a step. Each field has the keys in which a scene differs from the author's. */
export interface StoredWork {
  /** The latest scene that the learner made. */
  own?: string
  /** The demonstration that is on show in its place. It is '' if the step was started again, and shows the author's scene. */
  instead?: string
}

/** A scene that is not the learner's own: the author's answer, or a step that was opened in Present. */
type Demonstration = 'answer' | 'lecture'

/**
 * The demonstrations, by the origin of their sets. An edit keeps a set's origin, so an edited demonstration is still a
 * demonstration, while Undo can lead back to the learner's own scene.
 */
const DEMONSTRATIONS = new WeakMap<VectorSet['origin'], Demonstration>()

/** The same vectors with a new origin. With `demonstration`, that origin is marked as one. */
export function withNewOrigin(set: VectorSet, demonstration?: Demonstration): VectorSet {
  const origin = {}
  if (demonstration) DEMONSTRATIONS.set(origin, demonstration)
  return { ...set, origin }
}

/** What the scene on show demonstrates, if anything. It then replaces nothing that the learner did. */
export const demonstrationOnShow = ({ set }: State): Demonstration | undefined => DEMONSTRATIONS.get(set.origin)

/** The work that is stored for a step. It is empty if there is none, or if it is damaged. */
export function storedWorkAt(state: State, place: LessonPlace): StoredWork {
  const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
  try {
    const { own, instead } = JSON.parse(lessonsSlice.of(state).work.get(storedNameOf(place)) ?? '{}') as StoredWork
    return { own: textOrNothing(own), instead: textOrNothing(instead) }
  } catch {
    return {}
  }
}

/** The scene on show. It has the chosen basis even while another tab hides that. */
export const sceneOnShow = (state: State): Scene =>
  currentScene({ ...state, view: { ...state.view, basisHidden: false } })

/** The keys in which the scene on show differs from the author's, or undefined if the set is too large for a link. */
export function changeOnShow(state: State, { start }: OpenStep): string | undefined {
  const scene = sceneOnShow(state)
  // The camera and the choice of cap are left out. They change by themselves, and at every frame of a turn.
  const changed = { ...scene, view: { ...scene.view, camera: start.view.camera, capNear: start.view.capNear } }
  try {
    return writeScene(state.registry.viewFormat, changed, start)
  } catch {
    return undefined
  }
}

/**
 * The service that records the work on the open step. It runs whichever tab is open, since a step's set can be edited
 * in any of them.
 */
export class WorkRecorder {
  private readonly visits = new Map<string, Visit>()
  /** The visits since Present began. They are kept apart, so that a lecture does not replace the lecturer's work. */
  private readonly visitsInPresent = new Map<string, Visit>()
  /** The open step, once it has been changed. Until then, looking at the author's scene replaces no earlier work. */
  private changedStep?: OpenStep

  constructor(private readonly explorer: Explorer) {
    watch(
      explorer,
      (state) => [openStepOf(state), state.set, state.view, state.edits, state.page.presenting],
      () => this.record(),
    )
  }

  /** The latest visit to a step. In Present it is the latest since Present began, if there is one. */
  visitTo(place: LessonPlace): Visit | undefined {
    const name = storedNameOf(place)
    return this.visitsInPresent.get(name) ?? this.visits.get(name)
  }

  /** Forgets the visits to the steps whose stored names pass the test. Returns what brings them back. */
  forget(isForgotten: (name: string) => boolean): () => void {
    const forgotten = [this.visits, this.visitsInPresent].flatMap((visits) =>
      [...visits].filter(([name]) => isForgotten(name)).map(([name, visit]) => ({ visits, name, visit })),
    )
    for (const { visits, name } of forgotten) visits.delete(name)
    return () => forgotten.forEach(({ visits, name, visit }) => visits.has(name) || visits.set(name, visit))
  }

  /** Records that the open step has been started again. Its earlier work, or else `solution`, stays until there is newer. */
  recordRestart(open: OpenStep, solution: string | undefined): void {
    const state = this.explorer.getState()
    const { own = solution } = storedWorkAt(state, open.place)
    if (!state.page.presenting) this.store(open.place, { own, instead: '' })
    this.changedStep = open
    this.record()
  }

  private record(): void {
    const state = this.explorer.getState()
    const { presenting } = state.page
    if (!presenting) this.visitsInPresent.clear()
    const open = openStepOf(state)
    if (!open) return
    const change = changeOnShow(state, open)
    if (change === '' && open !== this.changedStep) return
    this.changedStep = open
    const visits = presenting ? this.visitsInPresent : this.visits
    visits.set(storedNameOf(open.place), { scene: sceneOnShow(state), edits: state.edits })
    if (presenting || state.view.moving || change === undefined) return
    const { own, instead } = storedWorkAt(state, open.place)
    const isAsRestarted = change === '' && instead === ''
    this.store(open.place, demonstrationOnShow(state) || isAsRestarted ? { own, instead: change } : { own: change })
  }

  private store(place: LessonPlace, work: StoredWork): void {
    const name = storedNameOf(place)
    const text = work.own || work.instead ? JSON.stringify(work) : undefined
    const stored = lessonsSlice.of(this.explorer.getState()).work.get(name)
    if (text !== stored) storeText(this.explorer, 'work', name, text)
  }
}
