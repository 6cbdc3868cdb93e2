// Writing a lesson. The draft itself is in the library, and every change is stored there at once.
import type { Scene } from '../../../document/view'
import { readLocal, removeLocal, writeLocalIfPossible } from '../../../persistence/storage/local'
import type { Explorer, State } from '../../../state/explorer'
import { notify } from '../../../state/notices'
import { viewFormatOf } from '../../../state/registry'
import { currentScene } from '../../../state/savedView'
import { borrowScene, returnToOwnScene, withHistoryEntry } from '../../../state/scenes'
import { LESSON_LIMITS, writeLesson, type Lesson, type LessonPlace, type Step } from '../format/lesson'
import { readScene, writeScene } from '../format/scene'
import { lessonWithId, newDraftId, uncheckedLibrary } from './library'
import { forgetProgress } from './progress'
import { lessonsSlice, openStepOf, storeText, reloadCollection } from './slice'
import { openLesson, BORROWED_SCENE_WORDS, showChangedScene } from './steps'

const EMPTY_DRAFT: Lesson = { title: 'Untitled lesson', steps: [] }

/** The key in local storage for the id of the draft in the editor, which a reload opens again. */
const OPEN_DRAFT_KEY = 'writing'

export const draftIdOf = (state: State): string | undefined => lessonsSlice.of(state).editor?.draftId

/** The index of the step that is unfolded in the editor. */
export const unfoldedIndexOf = (state: State): number | undefined => lessonsSlice.of(state).editor?.unfoldedIndex

/** The draft that the Lessons tab shows in its editor, if it shows the editor. */
export function draftOnShow(state: State): Lesson | undefined {
  if (openStepOf(state) || state.page.presenting) return undefined
  return uncheckedLibrary(state).get(draftIdOf(state) ?? '')
}

/** Finds the draft that was in the editor before a reload. It asks the storage only once. */
export function restoreEditor(explorer: Explorer): void {
  if (lessonsSlice.of(explorer.getState()).editor) return
  lessonsSlice.update(explorer, { editor: { draftId: readLocal(explorer, OPEN_DRAFT_KEY) } })
}

function unfoldStep(explorer: Explorer, unfoldedIndex: number | undefined): void {
  lessonsSlice.update(explorer, { editor: { draftId: draftIdOf(explorer.getState()), unfoldedIndex } })
}

/** The draft as the storage has it now, since another tab may have changed it. */
function latestDraft(explorer: Explorer): Lesson {
  reloadCollection(explorer, 'library')
  const state = explorer.getState()
  return uncheckedLibrary(state).get(draftIdOf(state) ?? '') ?? EMPTY_DRAFT
}

export function changeDraft(explorer: Explorer, change: Partial<Lesson>): void {
  const file = writeLesson({ ...latestDraft(explorer), ...change })
  storeText(explorer, 'library', draftIdOf(explorer.getState()) ?? '', file)
}

export function changeStep(explorer: Explorer, index: number, change: Partial<Step>): void {
  const { steps } = latestDraft(explorer)
  changeDraft(explorer, { steps: steps.with(index, { ...steps[index], ...change }) })
}

/**
 * Unfolds a step and shows its scene, changed by `change`, with nothing locked. Undo brings back the scene before. With
 * no `index` it only folds the unfolded step.
 */
export function showDraftStep(explorer: Explorer, index: number | undefined, change = ''): void {
  unfoldStep(explorer, index)
  const step = latestDraft(explorer).steps[index ?? -1]
  if (!step) return
  const scene = readScene(viewFormatOf(explorer), step.scene)
  borrowScene(explorer, { words: BORROWED_SCENE_WORDS }, () => showChangedScene(explorer, scene, change))
}

/** Opens the editor on a draft, at its first step. */
export function editDraft(explorer: Explorer, draftId: string): void {
  returnToOwnScene(explorer)
  lessonsSlice.update(explorer, { editor: { draftId } })
  showDraftStep(explorer, 0)
  writeLocalIfPossible(explorer, OPEN_DRAFT_KEY, draftId)
}

/** Opens the editor on a new draft, which is empty or a copy of `lesson`. */
export function startDraft(explorer: Explorer, lesson = EMPTY_DRAFT): void {
  const id = newDraftId(explorer)
  storeText(explorer, 'library', id, writeLesson(lesson))
  editDraft(explorer, id)
}

/** Closes the editor, if it is open. The draft stays in the library, unless nothing was written. */
export function closeEditor(explorer: Explorer): void {
  const id = draftIdOf(explorer.getState())
  if (id === undefined) return
  if (writeLesson(latestDraft(explorer)) === writeLesson(EMPTY_DRAFT)) storeText(explorer, 'library', id)
  returnToOwnScene(explorer)
  lessonsSlice.update(explorer, { editor: {} })
  removeLocal(explorer, OPEN_DRAFT_KEY)
}

/** The scene on show as a step would hold it; or, with `from`, the keys in which it differs from that scene. */
export const writeCurrentScene = (state: State, from?: Scene): string =>
  writeScene(state.registry.viewFormat, currentScene(state), from)

/** Adds the scene on show as a step. Throws if the scene or the lesson would be too large. */
export function addStep(explorer: Explorer): void {
  const { steps } = latestDraft(explorer)
  if (steps.length >= LESSON_LIMITS.steps) throw new Error(`A lesson has at most ${LESSON_LIMITS.steps} steps.`)
  changeDraft(explorer, { steps: [...steps, { scene: writeCurrentScene(explorer.getState()), text: '' }] })
  unfoldStep(explorer, steps.length)
}

export function moveStep(explorer: Explorer, from: number, to: number): void {
  const { steps } = latestDraft(explorer)
  changeDraft(explorer, { steps: steps.toSpliced(from, 1).toSpliced(to, 0, steps[from]) })
  unfoldStep(explorer, to)
}

export function deleteStep(explorer: Explorer, index: number): void {
  const id = draftIdOf(explorer.getState()) ?? ''
  const { steps } = latestDraft(explorer)
  changeDraft(explorer, { steps: steps.toSpliced(index, 1) })
  unfoldStep(explorer, undefined)
  function bringBack(): void {
    if (draftIdOf(explorer.getState()) !== id) editDraft(explorer, id)
    changeDraft(explorer, { steps: latestDraft(explorer).steps.toSpliced(index, 0, steps[index]) })
    showDraftStep(explorer, index)
  }
  notify(explorer, { text: `Step ${index + 1} is deleted.`, action: { label: 'Bring it back', run: bringBack } })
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
  withHistoryEntry(explorer, () => {
    if (id === draftIdOf(explorer.getState())) showDraftStep(explorer, step)
    else returnToOwnScene(explorer)
  })
}
