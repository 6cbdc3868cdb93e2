// Which steps a learner has done, and how. A step with no task is done once it has been seen.
import { cancelAll, watch, type Explorer, type State } from '../../../state/explorer'
import { isAnswerHidden } from '../../../state/hiddenAnswer'
import { currentResult } from '../../../state/result'
import { revealAnswer } from '../../../state/reveal'
import { currentScene } from '../../../state/savedView'
import { findingsOnShow, type Attempt } from '../../../state/teachingAids'
import type { Cancel } from '../../../worker/LatestRunner'
import { hasQuestion, type LessonPlace, type Task } from '../format/lesson'
import { hidesAnswer } from '../format/scene'
import { unmetConditions, vocabularyOf } from '../format/vocabulary'
import {
  lessonsSlice,
  openStepOf,
  removeTexts,
  replyTo,
  storedNameOf,
  storeText,
  type OpenStep,
  type StoredTexts,
} from './slice'
import { changeOnShow, demonstrationOnShow, storedWorkAt, WorkRecorder } from './stepWork'

/** The keys that the learner changed to do this step, or undefined if it is not done. */
export const solutionAt = (progress: StoredTexts, place: LessonPlace): string | undefined =>
  progress.get(storedNameOf(place))

export function markDone(explorer: Explorer, place: LessonPlace, solution = ''): void {
  const { progress } = lessonsSlice.of(explorer.getState())
  if (solutionAt(progress, place) !== solution) storeText(explorer, 'progress', storedNameOf(place), solution)
}

export const markUndone = (explorer: Explorer, place: LessonPlace): void =>
  storeText(explorer, 'progress', storedNameOf(place))

/** Forgets the solutions and the work in one lesson, or with no `id` in all. Returns what brings them back. */
export function forgetProgress(explorer: Explorer, id?: string): () => void {
  const isInLesson = (name: string): boolean => id === undefined || name.startsWith(`${id}:`)
  const restorers = [
    removeTexts(explorer, 'progress', isInLesson),
    removeTexts(explorer, 'work', isInLesson),
    removeTexts(explorer, 'replies', isInLesson),
    explorer.service(WorkRecorder).forget(isInLesson),
  ]
  return () => restorers.forEach((restore) => restore())
}

/** The scene on show with its result. It is undefined until the solver has an exact result for the set as it stands. */
export function currentAttempt(state: State): Attempt | undefined {
  const analysis = currentResult(state)?.analysis
  if (!analysis?.exact) return undefined
  const { value, kind, cosineVectors } = analysis
  return { ...currentScene(state), value, kind, cosineVectors, findings: findingsOnShow(state) }
}

export function isTaskMet(state: State, task: Task): boolean {
  const attempt = currentAttempt(state)
  return attempt !== undefined && unmetConditions(vocabularyOf(state), task, attempt).length === 0
}

/**
 * Marks the open step as done, with the scene on show as its solution. A scene that comes from the answer, or from a
 * lecture, is not the learner's solution, and leaves a stored one as it is.
 */
function storeSolution(explorer: Explorer, open: OpenStep): void {
  const state = explorer.getState()
  const isLearnersOwn = !demonstrationOnShow(state) && !state.page.presenting
  const stored = solutionAt(lessonsSlice.of(state).progress, open.place)
  markDone(explorer, open.place, (isLearnersOwn && changeOnShow(state, open)) || stored)
}

/**
 * Checks the open step's task at every change of the scene, and keeps the latest scene that met it. A task that is met
 * reveals the answer that its step hides. A question is checked only when it is answered: see replies.ts.
 */
export function watchTask(explorer: Explorer): Cancel {
  function check(): void {
    const state = explorer.getState()
    const open = openStepOf(state)
    const { slow, halted } = state.result
    const isResultAboutToCome = !currentResult(state) && !slow && !halted
    if (!open?.step.task || hasQuestion(open.step.task) || isResultAboutToCome) return
    const isMet = isTaskMet(state, open.step.task)
    if (isMet && !state.view.moving) storeSolution(explorer, open)
    const { taskCheck } = lessonsSlice.of(state)
    const wasMet = taskCheck?.of === open && taskCheck.isMet
    if (isMet !== wasMet) lessonsSlice.update(explorer, { taskCheck: { of: open, isMet } })
    const isAsking = (hidesAnswer(open.step) || open.step.task.toolAfter) && state.revealed !== open
    if (isMet && isAsking && !state.view.moving) revealAnswer(explorer)
  }
  check()
  return cancelAll(
    watch(
      explorer,
      (state) => [openStepOf(state), state.set, state.view, state.result, ...findingsOnShow(state).values()],
      check,
    ),
    () => lessonsSlice.update(explorer, { taskCheck: undefined }),
  )
}

/** The state of a task. It is 'met-before' if it was solved on an earlier visit, and is untouched on this one. */
export type TaskStatus = 'open' | 'met' | 'met-before'

export function taskStatus(state: State, open: OpenStep): TaskStatus {
  const { taskCheck, progress } = lessonsSlice.of(state)
  const reply = replyTo(state, open)
  if (reply) return reply.outcome === 'wrong' ? 'open' : 'met'
  if (taskCheck?.of === open) return taskCheck.isMet ? 'met' : 'open'
  // Present ignores earlier visits, so that a task which the lecturer solved in rehearsal is open in the lecture.
  const wasMet = !state.page.presenting && solutionAt(progress, open.place) !== undefined
  return wasMet && (hasQuestion(open.step.task) || changeOnShow(state, open) === '') ? 'met-before' : 'open'
}

/** Whether a step may show what its task asks for: the task is done, or the answer has been revealed. */
export const isAnswered = (state: State, open: OpenStep): boolean =>
  state.revealed === open || taskStatus(state, open) === 'met'

/** Whether a live value is a part of a hidden answer, or is the number that the open step still asks for. */
export function isKeptBack(state: State, name: string): boolean {
  const open = openStepOf(state)
  if (open?.step.task?.number?.of === name && !isAnswered(state, open)) return true
  return vocabularyOf(state).liveValues[name].isPartOfAnswer === true && isAnswerHidden(state)
}

/** The keys that "Show mine" changes: the learner's solution, or else their unfinished work, if that is not on show. */
export function hiddenOwnChange(state: State, open: OpenStep): string | undefined {
  const solution = solutionAt(lessonsSlice.of(state).progress, open.place)
  const onShow = changeOnShow(state, open)
  const { own, instead } = storedWorkAt(state, open.place)
  const unlessOnShow = (change?: string): string | undefined => (change && change !== onShow ? change : undefined)
  if (demonstrationOnShow(state)) return unlessOnShow(solution || own)
  if (onShow === '') return unlessOnShow(solution || own || instead)
  // While the learner's scene meets the task it is the solution, even in the moment before it is stored.
  return taskStatus(state, open) === 'met' ? undefined : unlessOnShow(solution)
}
