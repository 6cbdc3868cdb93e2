// Showing a lesson's steps. Each is a borrowed scene, so the user's own comes back afterwards.
import { MAX_LINK_LENGTH, textOfKey, type LinkKeys } from '../../../document/codec/link'
import { withLockedPinned } from '../../../document/locks'
import type { Scene } from '../../../document/view'
import { edit, NO_EDITS, replaceSet } from '../../../state/edits'
import type { Explorer, State } from '../../../state/explorer'
import { setPage } from '../../../state/page'
import { viewFormatOf } from '../../../state/registry'
import { revealAnswer } from '../../../state/reveal'
import { showView } from '../../../state/savedView'
import { borrowScene, withHistoryEntry, type Borrowing } from '../../../state/scenes'
import {
  hasQuestion,
  LESSONS_TAB,
  linkToStep,
  locksOf,
  type Lesson,
  type LessonPlace,
  type Step,
  type Task,
} from '../format/lesson'
import { packLesson, unpackLesson } from '../format/packLesson'
import { readLesson } from '../format/readLesson'
import { changedScene, hidesAnswer, startOf } from '../format/scene'
import { conditionsOf, toolOf, vocabularyOf } from '../format/vocabulary'
import { addToLibrary, builtInLessons, isBuiltIn, isDraft, lessonWithId } from './library'
import { isTaskMet, markDone, markUndone, solutionAt, taskStatus } from './progress'
import { recordShown, resumeReply, RevealRecorder, showRightReply } from './replies'
import { lessonsSlice, reloadCollections, storedNameOf, storeText, type OpenStep } from './slice'
import { changeOnShow, demonstrationOnShow, sceneOnShow, storedWorkAt, withNewOrigin, WorkRecorder } from './stepWork'

/** An index beyond any lesson's last step, for measuring the longest link to a lesson. */
const LONGEST_STEP_INDEX = 999

/** The most characters of an unknown lesson's id that a message quotes. */
const MAX_QUOTED_ID_LENGTH = 30

/** The words that the rest of the page uses while a lesson's scene is on show. */
export const BORROWED_SCENE_WORDS: Borrowing['words'] = {
  reminder: 'This is a lesson’s set.',
  leave: 'Leave the lesson',
  link: 'Link to this step of the lesson',
  linkNote:
    'The first link, the frame and the page open the step as its author set it. The second link and the file hold the set as it is now, without the lesson.',
}

function showViewInLesson(explorer: Explorer, scene: Scene): void {
  showView(explorer, { ...scene.view, tab: LESSONS_TAB })
}

function editToScene(explorer: Explorer, scene: Scene, demonstration?: 'answer'): void {
  explorer.batch(() => {
    edit(explorer, withNewOrigin(withLockedPinned(scene.set, explorer.getState().borrowed?.locks), demonstration))
    showViewInLesson(explorer, scene)
  })
}

/** Goes to the scene `start` with the keys of `change` replaced, in one edit that can be undone. */
export const showChangedScene = (explorer: Explorer, start: Scene, change: string): void =>
  editToScene(explorer, changedScene(viewFormatOf(explorer), start, change))

/** Shows the author's answer to the open step's task, in one edit that can be undone. */
export const showAnswer = (explorer: Explorer, { start }: OpenStep, answer: string): void =>
  editToScene(explorer, changedScene(viewFormatOf(explorer), start, answer), 'answer')

/** Whether "Show me" has anything to show. */
export const canShow = (task: Task): boolean => task.answer !== undefined || hasQuestion(task)

/** Does the open step's task in the learner's place: shows the author's scene for it, and answers its question. */
export function showMe(explorer: Explorer, open: OpenStep, task: Task): void {
  explorer.batch(() => {
    recordShown(explorer, open)
    if (task.answer !== undefined) showAnswer(explorer, open, task.answer)
    if (hasQuestion(task)) showRightReply(explorer, open, task)
  })
}

/** Brings the open step, which shows the author's scene, to where the learner left it. */
function resumeStep(explorer: Explorer, open: OpenStep): void {
  const { place, start } = open
  const visit = explorer.service(WorkRecorder).visitTo(place)
  if (visit) {
    replaceSet(explorer, visit.scene.set, visit.edits)
    return showViewInLesson(explorer, visit.scene)
  }
  const state = explorer.getState()
  const { own = solutionAt(lessonsSlice.of(state).progress, place), instead } = storedWorkAt(state, place)
  if (instead === '') return
  try {
    if (own) showChangedScene(explorer, start, own)
    if (instead) showAnswer(explorer, open, instead)
  } catch {
    // What is stored cannot be shown, so the step has to be done again.
    markUndone(explorer, place)
    storeText(explorer, 'work', storedNameOf(place))
  }
}

function hidingOf(step: Step): Borrowing['hidesAnswer'] {
  if (hidesAnswer(step)) return 'always'
  return step.withhold ? 'in-present' : undefined
}

/** Shows a step as its author made it; or, with `asLeft`, as the learner left it. */
export function showStep(explorer: Explorer, lesson: Lesson, place: LessonPlace, asLeft = false): OpenStep {
  const step = lesson.steps[place.step]
  if (!step) {
    throw new Error(Number.isFinite(place.step) ? `It has no step ${place.step + 1}.` : 'Its step is not a number.')
  }
  const scene = startOf(viewFormatOf(explorer), step)
  const locks = locksOf(step, scene.set)
  const start = { ...scene, set: withLockedPinned(scene.set, locks) }
  const content: OpenStep = { lesson, place, step, start }
  const demonstration = explorer.getState().page.presenting ? 'lecture' : undefined
  reloadCollections(explorer)
  // A recorder starts when it is first asked for.
  explorer.service(WorkRecorder)
  explorer.service(RevealRecorder)
  const vocabulary = vocabularyOf(explorer.getState())
  const borrowing: Borrowing = {
    content,
    link: linkToStep(place),
    locks,
    hidesAnswer: hidingOf(step),
    shutFeature: step.task?.toolAfter ? toolOf(vocabulary, step)?.feature?.name : undefined,
    taskConditions: conditionsOf(vocabulary, step.task ?? {}),
    words: BORROWED_SCENE_WORDS,
  }
  borrowScene(explorer, borrowing, () => {
    // There are no undo steps, so that Undo cannot lead to a set from before the locks.
    replaceSet(explorer, withNewOrigin(start.set, demonstration), NO_EDITS)
    showViewInLesson(explorer, start)
    if (!step.task) markDone(explorer, place)
    if (!asLeft) return
    resumeStep(explorer, content)
    resumeReply(explorer, content)
  })
  return content
}

/**
 * Goes back to the author's scene, as one step that can be undone. If the scene on show is what made the step done, the
 * step is then no longer done.
 */
export function startStepAgain(explorer: Explorer, open: OpenStep): void {
  const { lesson, place } = open
  const state = explorer.getState()
  const solution = solutionAt(lessonsSlice.of(state).progress, place)
  const isSceneOfSolution = hasQuestion(open.step.task) || !solution || solution === changeOnShow(state, open)
  const isSolutionOnShow = taskStatus(state, open) === 'met' && isSceneOfSolution
  explorer.batch(() => {
    const restarted = showStep(explorer, lesson, place)
    if (isSolutionOnShow && !state.page.presenting) markUndone(explorer, place)
    explorer.setState({ edits: { past: [...state.edits.past, sceneOnShow(state)], future: [] } })
    explorer.service(WorkRecorder).recordRestart(restarted, solution)
  })
}

/**
 * A place in a user's lesson. It includes the packed lesson, `activity`, if that fits in a link. Otherwise the link has
 * only the id, which finds the lesson in this browser's library.
 */
function placeInOwnLesson(id: string, step: number, activity: string): LessonPlace {
  const longestLink = linkToStep({ id, step: LONGEST_STEP_INDEX, activity })
  return longestLink.length <= MAX_LINK_LENGTH ? { id, step, activity } : { id, step }
}

/**
 * Opens the step that a link names. A link that is followed anew shows the author's scene, and a return to it by Back,
 * Forward or a reload shows the step as it was left.
 */
export async function openLinkedStep(explorer: Explorer, keys: LinkKeys, isReturn = false): Promise<void> {
  const step = Number(textOfKey(keys, 'step') ?? 1) - 1
  const activity = keys.get('activity')
  setPage(explorer, { coveredTab: undefined })
  if (activity !== undefined) {
    const lesson = readLesson(vocabularyOf(explorer.getState()), await unpackLesson(activity))
    const place = placeInOwnLesson(addToLibrary(explorer, lesson), step, activity)
    showStep(explorer, lesson, place, isReturn)
    return
  }
  const id = textOfKey(keys, 'lesson') ?? ''
  const lesson = lessonWithId(explorer, id)
  if (!lesson) throw new Error(`There is no lesson called “${id.slice(0, MAX_QUOTED_ID_LENGTH)}” here.`)
  showStep(explorer, lesson, { id, step }, isReturn)
}

/** Opens a lesson that the user has chosen or brought, with an entry in the browser's history. */
export async function openLesson(
  explorer: Explorer,
  lesson: Lesson,
  id: string,
  step = 0,
  asLeft = false,
): Promise<void> {
  // A draft is named by its id. A packed copy would go out of date, and would open as a lesson that was received.
  const place = isBuiltIn(id) || isDraft(id) ? { id, step } : placeInOwnLesson(id, step, await packLesson(lesson))
  withHistoryEntry(explorer, () => showStep(explorer, lesson, place, asLeft))
}

/**
 * The step after (1) or before (−1) this one. The last step of a built-in lesson is followed by the first of the next,
 * except in a frame, which keeps to the lesson that its link names.
 */
export function adjacentStep(
  state: State,
  { lesson, place }: OpenStep,
  direction: number,
): Pick<OpenStep, 'lesson' | 'place'> | undefined {
  const step = place.step + direction
  if (lesson.steps[step]) return { lesson, place: { ...place, step } }
  if (!isBuiltIn(place.id) || state.page.embedded) return undefined
  const builtIn = builtInLessons(state)
  const lessonIndex = builtIn.findIndex(({ id }) => id === place.id)
  const adjacent = builtIn[lessonIndex + direction]
  if (!adjacent) return undefined
  const nearestStep = direction > 0 ? 0 : adjacent.steps.length - 1
  return { lesson: adjacent, place: { id: adjacent.id, step: nearestStep } }
}

/**
 * Goes to the next (1) or the previous (−1) step, if there is one. It is shown as the learner left it, except on
 * going forward in Present, where a task must start unsolved however often it has been rehearsed.
 */
export function goToAdjacentStep(explorer: Explorer, open: OpenStep, direction: number): void {
  const state = explorer.getState()
  const adjacent = adjacentStep(state, open, direction)
  const asLeft = direction < 0 || !state.page.presenting
  if (adjacent) showStep(explorer, adjacent.lesson, adjacent.place, asLeft)
}

/** Whether a clicker has a task's answer still to show. It shows it only once, even if that answer fails the task. */
function isLeftToShow(state: State, open: OpenStep, task: Task): boolean {
  if (hasQuestion(task)) return taskStatus(state, open) !== 'met'
  return canShow(task) && demonstrationOnShow(state) !== 'answer' && !isTaskMet(state, task)
}

/** In Present, shows the task's answer, or else reveals a hidden answer. Returns false if neither is left to do. */
function showNextAnswer(explorer: Explorer, open: OpenStep): boolean {
  const state = explorer.getState()
  const { task } = open.step
  if (task && isLeftToShow(state, open, task)) showMe(explorer, open, task)
  else if (state.view.answerHidden || (hidesAnswer(open.step) && state.revealed !== open)) revealAnswer(explorer)
  else return false
  return true
}

/** Whether a step has posed a question and revealed its answer. Going back in Present then poses it again. */
const canAskAgain = (state: State, open: OpenStep): boolean =>
  state.revealed === open && (hidesAnswer(open.step) || hasQuestion(open.step.task))

/** Handles a clicker or an arrow key. A run that the task needs is stepped first, and the page is turned last. */
export function onStepKey(explorer: Explorer, open: OpenStep, direction: number): void {
  const { task } = open.step
  const state = explorer.getState()
  const vocabulary = vocabularyOf(state)
  for (const name of task ? conditionsOf(vocabulary, task) : []) {
    if (vocabulary.conditions[name].step?.(explorer, direction)) return
  }
  const { presenting } = state.page
  if (presenting && direction > 0 && showNextAnswer(explorer, open)) return
  if (presenting && direction < 0 && canAskAgain(state, open)) showStep(explorer, open.lesson, open.place)
  else goToAdjacentStep(explorer, open, direction)
}
