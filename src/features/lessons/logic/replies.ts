// What a learner replies to a question, and the record of it that is kept for handing in. Unlike a condition, a question
// is judged once, on the scene as it is then. So a learner who has answered can go on to drag the vectors.
import * as v from 'valibot'
import { toVec3 } from '../../../math/vec3'
import { areSame, watch, type Explorer, type State } from '../../../state/explorer'
import { revealAnswer } from '../../../state/reveal'
import { setView } from '../../../state/view'
import type { Cancel } from '../../../worker/LatestRunner'
import { MAX_PROBE_DIMENSION } from '../format/basicAids'
import { hasQuestion, type LessonPlace, type Task } from '../format/lesson'
import { judge, missOfProbe, missText } from '../format/questions'
import { vocabularyOf } from '../format/vocabulary'
import { currentAttempt, markDone, solutionAt, taskStatus } from './progress'
import { lessonsSlice, openStepOf, storedNameOf, storeText, type OpenStep } from './slice'
import { changeOnShow } from './stepWork'

/** What is stored of the learner's replies to a step. It changes no more once it has a right answer. */
const STORED_REPLY = v.partial(
  v.object({
    /** The latest answer that was checked, and the keys in which its scene differed from the author's. */
    given: v.string(),
    scene: v.string(),
    /** The verdict on that answer. */
    isRight: v.boolean(),
    remark: v.string(),
    /** The number of answers that were checked. */
    tries: v.number(),
    /** Whether the learner saw the author's answer, or revealed the hidden one, before they had the task right. */
    wasShown: v.boolean(),
  }),
)

type StoredReply = v.InferOutput<typeof STORED_REPLY>

/** The record for a step. It is empty if there is none, or if it is damaged. */
export function storedReplyAt(state: State, place: LessonPlace): StoredReply {
  try {
    return v.parse(STORED_REPLY, JSON.parse(lessonsSlice.of(state).replies.get(storedNameOf(place)) ?? '{}'))
  } catch {
    return {}
  }
}

/** Adds to the record for a step. */
function record(explorer: Explorer, place: LessonPlace, change: StoredReply): void {
  const stored = storedReplyAt(explorer.getState(), place)
  if (stored.isRight) return
  storeText(explorer, 'replies', storedNameOf(place), JSON.stringify({ ...stored, ...change }))
}

/** Records that the learner has seen the answer of a step, unless they had solved it before. */
export function recordShown(explorer: Explorer, { place, step }: OpenStep): void {
  const solution = solutionAt(lessonsSlice.of(explorer.getState()).progress, place)
  if (hasQuestion(step.task) || !solution) record(explorer, place, { wasShown: true })
}

/** The service that records each answer that is revealed before its question is answered, whichever tab is open. */
export class RevealRecorder {
  constructor(explorer: Explorer) {
    watch(
      explorer,
      ({ revealed }) => [revealed],
      ([revealed]) => {
        const state = explorer.getState()
        const open = openStepOf(state)
        if (!open || open !== revealed || !hasQuestion(open.step.task)) return
        if (taskStatus(state, open) !== 'met') recordShown(explorer, open)
      },
    )
  }
}

/** Marks the step as done and reveals its answer. After a guess, the cap on show is the one nearest to the probe. */
function finishQuestion(explorer: Explorer, { place, step }: OpenStep, solution?: string): void {
  const state = explorer.getState()
  markDone(explorer, place, solutionAt(lessonsSlice.of(state).progress, place) || solution)
  if (step.task?.guessWithin !== undefined)
    setView(explorer, { capNear: state.view.probe.slice(0, state.set.dimension) })
  revealAnswer(explorer)
}

/** Judges the learner's answer. Throws a sentence if it cannot be read or checked, and that counts as no try. */
export function checkReply(explorer: Explorer, open: OpenStep, task: Task, given: string): void {
  const state = explorer.getState()
  const { isRight, remark } = judge(vocabularyOf(state), task, given, currentAttempt(state))
  const scene = changeOnShow(state, open)
  const { tries = 0 } = storedReplyAt(state, open.place)
  explorer.batch(() => {
    lessonsSlice.update(explorer, { reply: { of: open, given, outcome: isRight ? 'right' : 'wrong', remark } })
    // What is answered in a lecture is not the learner's work, but they have seen it.
    const { presenting } = state.page
    if (!presenting) record(explorer, open.place, { given, scene, isRight, remark, tries: tries + 1 })
    else if (isRight) recordShown(explorer, open)
    if (isRight) finishQuestion(explorer, open, presenting ? undefined : scene)
  })
}

/** Gives the right answer in the learner's place. A guess stays where it is, to be compared; an untouched probe goes to u*. */
export function showRightReply(explorer: Explorer, open: OpenStep, task: Task): void {
  const attempt = currentAttempt(explorer.getState())
  const hasProbe = task.guessWithin !== undefined && attempt && attempt.set.dimension <= MAX_PROBE_DIMENSION
  const miss = hasProbe ? missOfProbe(attempt) : undefined
  const isUntouched = areSame(explorer.getState().view.probe, open.start.view.probe)
  const remark = miss && !isUntouched ? missText(miss.degrees) : undefined
  explorer.batch(() => {
    lessonsSlice.update(explorer, { reply: { of: open, given: '', outcome: 'shown', remark } })
    if (miss && isUntouched) setView(explorer, { probe: [...toVec3(miss.u)] })
    finishQuestion(explorer, open)
  })
}

/** Brings back the reply to a step to which the learner returns. A right one is left out if they have started again. */
export function resumeReply(explorer: Explorer, open: OpenStep): void {
  const state = explorer.getState()
  const { given, isRight, remark, wasShown } = storedReplyAt(state, open.place)
  const isDone = solutionAt(lessonsSlice.of(state).progress, open.place) !== undefined
  if (state.page.presenting || !hasQuestion(open.step.task)) return
  if (isDone && (isRight || wasShown)) {
    const outcome = isRight ? 'right' : 'shown'
    lessonsSlice.update(explorer, { reply: { of: open, given: given ?? '', outcome, remark: isRight ? remark : '' } })
    explorer.setState({ revealed: open })
  } else if (given !== undefined && !isRight) {
    lessonsSlice.update(explorer, { reply: { of: open, given, outcome: 'wrong', remark } })
  }
}

/**
 * Accepts a guess as soon as the probe is let go near enough, as any other task is done once it holds. In Present it
 * waits for Check or the clicker, since the lecturer may still be taking the room's advice.
 */
export function watchGuess(explorer: Explorer): Cancel {
  return watch(
    explorer,
    ({ view }) => [view.moving],
    ([moving]) => {
      const state = explorer.getState()
      const open = openStepOf(state)
      const task = open?.step.task
      if (moving || state.page.presenting || !open || task?.guessWithin === undefined) return
      const attempt = currentAttempt(state)
      if (!attempt || attempt.set.dimension > MAX_PROBE_DIMENSION || taskStatus(state, open) === 'met') return
      if (judge(vocabularyOf(state), task, '', attempt).isRight) checkReply(explorer, open, task, '')
    },
  )
}
