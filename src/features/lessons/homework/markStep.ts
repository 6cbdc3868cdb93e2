// Marks what a learner did at one step, against the teacher's copy of that step.
import { messageOf } from '../../../document/messageOf'
import { usedSet } from '../../../document/usedSet'
import type { Scene } from '../../../document/view'
import { plainText } from '../../../drawing/text/parseText'
import { hasQuestion, lockBrokenBy, type Step, type Task } from '../format/lesson'
import { judge, needsResult } from '../format/questions'
import { changedScene } from '../format/scene'
import { askedValueOf, conditionsOf, unmetConditions, type Vocabulary } from '../format/vocabulary'
import { conditionText } from '../logic/review'
import type { SceneSolver } from '../logic/SceneSolver'
import type { StepEntry } from './answersFile'

/** The outcomes with their words. A step with no task can only be seen or not. */
export const OUTCOMES = {
  right: 'right',
  wrong: 'wrong',
  blank: 'no answer',
  unchecked: 'not checked',
  seen: 'seen',
  unseen: 'not seen',
}

export interface Mark {
  outcome: keyof typeof OUTCOMES
  /** A sentence on why, as plain text. It may quote the learner's file. */
  reason?: string
}

export interface MarkingAids {
  vocabulary: Vocabulary
  solver: SceneSolver
}

/** Whether a task is about a direct search, which takes long to run and so is run for no other. */
function needsFindings(vocabulary: Vocabulary, task: Task): boolean {
  const asked = askedValueOf(vocabulary, task.number)
  return asked?.needsTool || conditionsOf(vocabulary, task).some((name) => vocabulary.conditions[name].needsFeature)
}

async function markScene({ vocabulary, solver }: MarkingAids, task: Task, scene: Scene, given: string): Promise<Mark> {
  const isSolved = needsResult(vocabulary, task)
  const attempt = isSolved ? await solver.solve(scene, needsFindings(vocabulary, task)) : undefined
  if (isSolved && !attempt) return { outcome: 'unchecked', reason: 'The set could not be solved exactly in time.' }
  const [unmet] = attempt ? unmetConditions(vocabulary, task, attempt) : []
  if (unmet) {
    return { outcome: 'wrong', reason: `The scene fails ${conditionText(vocabulary.conditions[unmet], task[unmet])}.` }
  }
  if (!hasQuestion(task)) return { outcome: 'right' }
  try {
    const { isRight, remark } = judge(vocabulary, task, given, attempt)
    // What is said of a wrong option is advice to the learner.
    return { outcome: isRight ? 'right' : 'wrong', reason: remark && !task.choice ? plainText(remark) : undefined }
  } catch (error) {
    const cause = task.choice ? 'It is not one of the options.' : messageOf(error)
    return { outcome: 'wrong', reason: `The answer cannot be used. ${cause}` }
  }
}

/** The mark for an entry of a learner's file. `start` is the scene in which the step starts. */
export async function markStep(aids: MarkingAids, step: Step, start: Scene, entry?: StepEntry): Promise<Mark> {
  const { task } = step
  if (!task) return { outcome: entry?.seen ? 'seen' : 'unseen' }
  if (hasQuestion(task) && (entry?.answer === undefined || entry.scene === undefined)) return { outcome: 'blank' }
  let scene: Scene
  try {
    scene = changedScene(aids.vocabulary.viewFormat, start, entry?.scene ?? '')
  } catch (error) {
    return { outcome: 'wrong', reason: `The scene in the file cannot be read. ${messageOf(error)}` }
  }
  const broken = lockBrokenBy(step, start.set, scene.set)
  if (broken)
    return { outcome: 'wrong', reason: `The scene breaks a lock, which the explorer does not allow. ${broken}` }
  if (usedSet(scene.set).units.size === 0) return { outcome: 'wrong', reason: 'No vector is switched on.' }
  const mark = await markScene(aids, task, scene, entry?.answer ?? '')
  return entry?.scene === undefined && mark.outcome !== 'right' ? { outcome: 'blank' } : mark
}
