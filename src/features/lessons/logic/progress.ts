// Which steps a learner has done, and how. A step with no task is done once it has been seen.
import { cancelAll, watch, type Explorer, type State } from '../../../state/explorer'
import { viewFormatOf } from '../../../state/registry'
import { currentResult } from '../../../state/result'
import { currentScene } from '../../../state/savedView'
import type { Attempt } from '../../../state/teachingAids'
import type { Cancel } from '../../../worker/LatestRunner'
import type { LessonPlace, Task } from '../format/lesson'
import { writeScene } from '../format/scene'
import { unmetConditions, vocabularyOf } from '../format/vocabulary'
import { lessonsSlice, openStepOf, storeText, reloadCollection, type OpenStep, type StoredTexts } from './slice'

/** The name under which a step's solution is stored in the progress. */
const progressName = ({ id, step }: LessonPlace): string => `${id}:${step + 1}`

/** The keys that the learner changed to do this step, or undefined if it is not done. */
export const solutionAt = (progress: StoredTexts, place: LessonPlace): string | undefined =>
  progress.get(progressName(place))

export function markDone(explorer: Explorer, place: LessonPlace, solution = ''): void {
  const { progress } = lessonsSlice.of(explorer.getState())
  if (solutionAt(progress, place) !== solution) storeText(explorer, 'progress', progressName(place), solution)
}

export const markUndone = (explorer: Explorer, place: LessonPlace): void =>
  storeText(explorer, 'progress', progressName(place))

/** Forgets the progress in one lesson, or with no `id` in all. */
export function forgetProgress(explorer: Explorer, id?: string): void {
  for (const name of reloadCollection(explorer, 'progress').keys()) {
    if (id === undefined || name.startsWith(`${id}:`)) storeText(explorer, 'progress', name)
  }
}

/** The scene on show with its result. It is undefined until the solver has an exact result for the set as it stands. */
export function currentAttempt(state: State): Attempt | undefined {
  const analysis = currentResult(state)?.analysis
  return analysis?.exact ? { ...currentScene(state), value: analysis.value, kind: analysis.kind } : undefined
}

export function isTaskMet(state: State, task: Task): boolean {
  const attempt = currentAttempt(state)
  return attempt !== undefined && unmetConditions(vocabularyOf(state), task, attempt).length === 0
}

/** Stores the scene on show as the solution of the open step. */
function storeSolution(explorer: Explorer, { place, start }: OpenStep): void {
  const scene = currentScene(explorer.getState())
  // The camera is left out of a solution. Otherwise turning the view would store a new one at every frame.
  const solved = { ...scene, view: { ...scene.view, camera: start.view.camera } }
  try {
    markDone(explorer, place, writeScene(viewFormatOf(explorer), solved, start))
  } catch {
    // A set too large for a link is not kept, but the step still counts as done.
    markDone(explorer, place)
  }
}

/** Checks the open step's task at every change of the scene, and keeps the latest scene that met it. */
export function watchTask(explorer: Explorer): Cancel {
  function check(): void {
    const state = explorer.getState()
    const open = openStepOf(state)
    const { slow, halted } = state.result
    const isResultAboutToCome = !currentResult(state) && !slow && !halted
    if (!open?.step.task || isResultAboutToCome) return
    const isMet = isTaskMet(state, open.step.task)
    if (isMet && !state.view.moving) storeSolution(explorer, open)
    const { taskCheck } = lessonsSlice.of(state)
    const wasMet = taskCheck?.of === open && taskCheck.isMet
    if (isMet !== wasMet) lessonsSlice.update(explorer, { taskCheck: { of: open, isMet } })
  }
  check()
  return cancelAll(
    watch(explorer, (state) => [openStepOf(state), state.set, state.view, state.result], check),
    () => lessonsSlice.update(explorer, { taskCheck: undefined }),
  )
}

/** The state of a task. It is 'met-before' if it was solved on an earlier visit, and is untouched on this one. */
export type TaskStatus = 'open' | 'met' | 'met-before'

export function taskStatus(state: State, open: OpenStep): TaskStatus {
  const { taskCheck, progress } = lessonsSlice.of(state)
  if (taskCheck?.of === open) return taskCheck.isMet ? 'met' : 'open'
  const isUntouched = state.edits.past.length + state.edits.future.length === 0
  // Present ignores earlier visits, so that a task which the lecturer solved in rehearsal is open in the lecture.
  const wasMet = !state.page.presenting && solutionAt(progress, open.place) !== undefined
  return wasMet && isUntouched ? 'met-before' : 'open'
}
