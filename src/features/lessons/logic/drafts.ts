// Writing a lesson. The draft itself is in the library, and every change is stored there at once. A command takes a
// step by its index in the draft on show, and finds it again in the stored draft, which another tab may have changed.
import { writeLink } from '../../../document/codec/link'
import { readLocal, removeLocal, writeLocalIfPossible } from '../../../persistence/storage/local'
import { watch, type Explorer, type State } from '../../../state/explorer'
import { viewFormatOf } from '../../../state/registry'
import { currentScene } from '../../../state/savedView'
import { exampleOf, openSet, ownWork, returnToOwnScene, withHistoryEntry } from '../../../state/scenes'
import type { Cancel } from '../../../worker/LatestRunner'
import { LESSON_LIMITS, writeLesson, type Lesson, type LessonPlace, type Step, type Task } from '../format/lesson'
import { readScene, sceneKeys } from '../format/scene'
import { EditorScene, isEditorScene, writeCurrentScene } from './editorScene'
import { findStep, type SeenStep } from './findStep'
import { lessonWithId, newDraftId, uncheckedLibrary } from './library'
import { dismissAtChange, notifyOfRemoval } from './messages'
import { forgetProgress } from './progress'
import { lessonsSlice, openStepOf, storeText, reloadCollection } from './slice'
import { openLesson } from './steps'

const EMPTY_DRAFT: Lesson = { title: 'Untitled lesson', steps: [] }

/** The key in local storage for the id of the draft in the editor, which a reload opens again. */
const OPEN_DRAFT_KEY = 'writing'

export const draftIdOf = (state: State): string | undefined => lessonsSlice.of(state).editor?.draftId

/** The draft in the editor, as this tab last read it. */
const draftOf = (state: State): Lesson | undefined => uncheckedLibrary(state).get(draftIdOf(state) ?? '')

const stepsOf = (state: State): Step[] => draftOf(state)?.steps ?? []

/** The index of the step that is unfolded in the editor. */
export function unfoldedIndexOf(state: State): number | undefined {
  const unfolded = lessonsSlice.of(state).editor?.unfolded
  return unfolded && findStep(unfolded, stepsOf(state))
}

/** The draft that the Lessons tab shows in its editor, if it shows the editor. */
export const draftOnShow = (state: State): Lesson | undefined =>
  openStepOf(state) || state.page.presenting || lessonsSlice.of(state).isMarking ? undefined : draftOf(state)

/** Finds the draft that was in the editor before a reload. It asks the storage only once. */
export function restoreEditor(explorer: Explorer): void {
  if (lessonsSlice.of(explorer.getState()).editor) return
  lessonsSlice.update(explorer, { editor: { draftId: readLocal(explorer, OPEN_DRAFT_KEY) } })
}

/**
 * Keeps the author's own scene aside whenever the editor is on show, however it came there, and gives it back if another
 * tab removes the draft.
 */
export function keepOwnSceneAside(explorer: Explorer): Cancel {
  function follow(): void {
    const state = explorer.getState()
    if (draftOnShow(state) && !state.borrowed) explorer.service(EditorScene).show()
    else if (!draftOf(state) && isEditorScene(state)) closeEditor(explorer)
  }
  follow()
  return watch(explorer, (state) => [draftOnShow(state), draftOf(state), state.borrowed], follow)
}

function unfoldStep(explorer: Explorer, index: number | undefined): void {
  const state = explorer.getState()
  const unfolded = index === undefined ? undefined : { steps: stepsOf(state), index }
  lessonsSlice.update(explorer, { editor: { draftId: draftIdOf(state), unfolded } })
}

/** The draft as the storage has it now, since another tab may have changed it. */
function latestDraft(explorer: Explorer): Lesson {
  reloadCollection(explorer, 'library')
  return draftOf(explorer.getState()) ?? EMPTY_DRAFT
}

/** The index in the stored draft of the step that has this index on show. It is undefined if that step is gone. */
function latestIndexOf(explorer: Explorer, index: number): number | undefined {
  const seen: SeenStep = { steps: stepsOf(explorer.getState()), index }
  return findStep(seen, latestDraft(explorer).steps)
}

export function changeDraft(explorer: Explorer, change: Partial<Lesson>): void {
  const file = writeLesson({ ...latestDraft(explorer), ...change })
  const id = draftIdOf(explorer.getState()) ?? ''
  const unfoldedIndex = unfoldedIndexOf(explorer.getState())
  explorer.batch(() => {
    storeText(explorer, 'library', id, file)
    unfoldStep(explorer, unfoldedIndex)
    // What was done in a preview was done on the steps as they were.
    forgetProgress(explorer, id)
  })
}

/** A change to a step: the fields to replace, and under `inTask` those of its task. */
export type StepChange = Partial<Step> & { inTask?: Partial<Task> }

/** Changes a step, unless another tab has deleted it. */
export function changeStep(explorer: Explorer, index: number, { inTask, ...fields }: StepChange): void {
  const latestIndex = latestIndexOf(explorer, index)
  if (latestIndex === undefined) return
  const steps = stepsOf(explorer.getState())
  const step = { ...steps[latestIndex], ...fields }
  if (inTask && step.task) step.task = { ...step.task, ...inTask }
  changeDraft(explorer, { steps: steps.with(latestIndex, step) })
}

/** The fields of `object` that `change` replaces, as they are before it. */
function fieldsBefore<Fields extends object>(object: Fields | undefined, change: Partial<Fields>): Partial<Fields> {
  const names = Object.keys(change) as (keyof Fields)[]
  return Object.fromEntries(names.map((name) => [name, object?.[name]])) as Partial<Fields>
}

/** The change that takes `change` back. */
function reverseOf(step: Step, { inTask, ...fields }: StepChange): StepChange {
  return { ...fieldsBefore(step, fields), inTask: inTask && fieldsBefore(step.task, inTask) }
}

/** Opens the editor on this draft, unless it is on show. */
function returnToDraft(explorer: Explorer, id: string): void {
  if (draftIdOf(explorer.getState()) !== id || openStepOf(explorer.getState())) editDraft(explorer, id)
}

/** Offers to bring back a part of the draft in the editor, until another lesson is opened, which it would seem to be about. */
function notifyOfRemovalFromDraft(explorer: Explorer, text: string, bringBack: () => void): void {
  const id = draftIdOf(explorer.getState())
  const notice = notifyOfRemoval(explorer, text, bringBack)
  dismissAtChange(explorer, notice, (state) => [openStepOf(state)?.place.id ?? draftIdOf(state) ?? id])
}

/** Makes a change that removes or replaces a part of a step, says so with `text`, and offers to take it back. */
export function discardFromStep(explorer: Explorer, index: number, change: StepChange, text: string): void {
  const id = draftIdOf(explorer.getState()) ?? ''
  const latestIndex = latestIndexOf(explorer, index)
  if (latestIndex === undefined) return
  const reverse = reverseOf(stepsOf(explorer.getState())[latestIndex], change)
  changeStep(explorer, latestIndex, change)
  const seen = { steps: stepsOf(explorer.getState()), index: latestIndex }
  notifyOfRemovalFromDraft(explorer, text, () => {
    const steps = uncheckedLibrary(explorer.getState()).get(id)?.steps ?? []
    const indexNow = findStep(seen, steps)
    if (indexNow === undefined) throw new Error('Its step is no longer in the draft.')
    if (change.inTask && !steps[indexNow].task) throw new Error('Its step no longer has a task.')
    returnToDraft(explorer, id)
    const isRewritten = JSON.stringify(reverseOf(steps[indexNow], change)) !== JSON.stringify(change)
    if (isRewritten)
      discardFromStep(explorer, indexNow, reverse, `What step ${indexNow + 1} had in its place is removed.`)
    else changeStep(explorer, indexNow, reverse)
    if (unfoldedIndexOf(explorer.getState()) !== indexNow) showDraftStep(explorer, indexNow)
  })
}

/**
 * Unfolds a step and shows its scene, changed by `change`, with nothing locked. Undo brings back the scene before. With
 * no `index` it only folds the unfolded step.
 */
export function showDraftStep(explorer: Explorer, index: number | undefined, change = ''): void {
  unfoldStep(explorer, index)
  const step = stepsOf(explorer.getState())[index ?? -1]
  if (step) explorer.service(EditorScene).show(readScene(viewFormatOf(explorer), step.scene), change)
}

/** Opens the editor on a draft, at its first step. A draft with no steps starts from the author's own scene. */
export function editDraft(explorer: Explorer, draftId: string): void {
  reloadCollection(explorer, 'library')
  explorer.batch(() => {
    returnToOwnScene(explorer)
    explorer.service(EditorScene).forget()
    lessonsSlice.update(explorer, { editor: { draftId } })
    showDraftStep(explorer, 0)
  })
  writeLocalIfPossible(explorer, OPEN_DRAFT_KEY, draftId)
}

/** Opens the editor on a new draft, which is empty or a copy of `lesson`. */
export function startDraft(explorer: Explorer, lesson = EMPTY_DRAFT): void {
  const id = newDraftId(explorer)
  storeText(explorer, 'library', id, writeLesson(lesson))
  editDraft(explorer, id)
}

/** Whether the set on show is the editor's, and is to be found nowhere else: in no step, no example and not the user's own. */
function isSetOnlyInEditor(explorer: Explorer): boolean {
  const state = explorer.getState()
  if (!isEditorScene(state) || exampleOf(explorer, state.set) || state.set === ownWork(state).set) return false
  const vectorsIn = (scene: unknown): string | undefined => sceneKeys(String(scene)).get('v')
  const vectors = vectorsIn(writeLink(state.set))
  // A draft's steps are unchecked, and may be damaged.
  const scenes = stepsOf(state).flatMap((step) => [step?.scene, step?.task?.answer])
  return vectors === undefined || ![...scenes, writeLink(ownWork(state).set)].map(vectorsIn).includes(vectors)
}

/** Closes the editor, if it is open. The draft stays in the library, unless nothing was written. */
export function closeEditor(explorer: Explorer): void {
  const id = draftIdOf(explorer.getState())
  if (id === undefined) return
  if (isSetOnlyInEditor(explorer)) {
    const { set, view } = currentScene(explorer.getState())
    notifyOfRemoval(explorer, 'The editor’s last set is in no step, so it is not kept.', () =>
      openSet(explorer, set, view),
    )
  }
  explorer.batch(() => {
    if (writeLesson(latestDraft(explorer)) === writeLesson(EMPTY_DRAFT)) storeText(explorer, 'library', id)
    returnToOwnScene(explorer)
    lessonsSlice.update(explorer, { editor: {} })
  })
  explorer.service(EditorScene).forget()
  removeLocal(explorer, OPEN_DRAFT_KEY)
}

/** Adds the scene on show as a step. Throws if the scene or the lesson would be too large. */
export function addStep(explorer: Explorer): void {
  const { steps } = latestDraft(explorer)
  if (steps.length >= LESSON_LIMITS.steps) throw new Error(`A lesson has at most ${LESSON_LIMITS.steps} steps.`)
  const state = explorer.getState()
  const step = { scene: writeCurrentScene(state), text: '', hide: state.view.answerHidden || undefined }
  changeDraft(explorer, { steps: [...steps, step] })
  unfoldStep(explorer, steps.length)
}

/** Moves a step one place down (1) or up (−1). */
export function moveStep(explorer: Explorer, index: number, direction: number): void {
  const from = latestIndexOf(explorer, index)
  const steps = stepsOf(explorer.getState())
  if (from === undefined || !steps[from + direction]) return
  changeDraft(explorer, { steps: steps.toSpliced(from, 1).toSpliced(from + direction, 0, steps[from]) })
  unfoldStep(explorer, from + direction)
}

export function deleteStep(explorer: Explorer, index: number): void {
  const id = draftIdOf(explorer.getState()) ?? ''
  const latestIndex = latestIndexOf(explorer, index)
  if (latestIndex === undefined) return
  const steps = stepsOf(explorer.getState())
  changeDraft(explorer, { steps: steps.toSpliced(latestIndex, 1) })
  unfoldStep(explorer, undefined)
  notifyOfRemovalFromDraft(explorer, `Step ${latestIndex + 1} is deleted.`, () => {
    returnToDraft(explorer, id)
    const others = latestDraft(explorer).steps
    const place = Math.min(latestIndex, others.length)
    changeDraft(explorer, { steps: others.toSpliced(place, 0, steps[latestIndex]) })
    showDraftStep(explorer, place)
  })
}

/** Shows the draft as a learner would first meet it. Throws if it is unfinished. */
export async function previewDraft(explorer: Explorer): Promise<void> {
  const id = draftIdOf(explorer.getState()) ?? ''
  const lesson = lessonWithId(explorer, id)
  forgetProgress(explorer, id)
  if (lesson) await openLesson(explorer, lesson, id, unfoldedIndexOf(explorer.getState()))
}

/** Leaves the open lesson. A preview ends in the editor, at the step that it had reached. */
export function leaveLesson(explorer: Explorer, { id, step }: LessonPlace): void {
  const state = explorer.getState()
  const endsInEditor = id === draftIdOf(state) && step < stepsOf(state).length
  withHistoryEntry(explorer, () => (endsInEditor ? showDraftStep(explorer, step) : returnToOwnScene(explorer)))
}
