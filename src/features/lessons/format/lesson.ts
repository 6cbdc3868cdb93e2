// A lesson as its file holds it. docs/teaching.md describes the format.
import { brokenLock, withLockedPinned, type Locks } from '../../../document/locks'
import type { VectorSet } from '../../../document/vectorSet'
import type { ResultPart } from '../../../drawing/model/subject'
import { rowsOf } from '../../../state/view'

export const LESSON_FORMAT = { format: 'cosine-measure-lesson', version: 1 } as const

export const LESSON_LIMITS = {
  bytes: 1_000_000,
  steps: 200,
  /** The characters in a title or a summary, in a learner's typed answer, and in any other text. */
  title: 200,
  answer: 200,
  text: 10_000,
  /** The options of a choice. */
  options: 12,
}

/** The tab in which a lesson is shown, whatever tab its scenes name. */
export const LESSONS_TAB = 'lessons'

/** The numbers of some vectors, counted from 1; or the whole set, which can then gain no vector either. */
export type Locked = number[] | 'all'

/** What a task asks for, under the names of its conditions: `{ cmAbove: 0.45, size: 4 }`. */
export type Conditions = Record<string, unknown>

/** A question whose answer is a number: the live value with the name `of`, or else the fixed value `is`. */
export interface NumberQuestion {
  of?: string
  is?: number
  within?: number
}

export interface Choice {
  options: string[]
  /** The number of the right option, counted from 1. */
  right: number
  /** For each option, a sentence on why it is wrong, or the empty text. */
  feedback?: string[]
}

/** The keys of the three kinds of question. A task has at most one of them. */
export const QUESTION_KEYS = ['number', 'choice', 'guessWithin'] as const

export const hasQuestion = (task: Conditions | undefined): boolean =>
  QUESTION_KEYS.some((key) => task?.[key] !== undefined)

export interface Task extends Conditions {
  /** The sentence that tells the learner what to do. */
  ask: string
  number?: NumberQuestion
  choice?: Choice
  /** The most degrees by which the probe may miss a cosine vector. */
  guessWithin?: number
  /** For a question, a sentence that is shown on request and after a wrong answer. */
  hint?: string
  /** Whether the step's tool waits until the task is done, since it would give the answer away. */
  toolAfter?: boolean
  /** A sentence that is shown while the task is met. For a question it is the explanation. */
  praise?: string
  /** The keys of the scene that "Show me" changes. */
  answer?: string
  locked?: Locked
}

/**
 * One step of a lesson. Its sentences may hold TeX between dollar signs, **strong** words, and placeholders for live
 * values, such as {cm}.
 */
export interface Step {
  /** The scene, as the keys of a link. */
  scene: string
  text: string
  task?: Task
  /** The name of the tool that stands beside the text. */
  tool?: string
  locked?: Locked
  /** Whether the dimension is locked even though no vector is. */
  keepDimension?: boolean
  /** Whether the answer is hidden until the task is done, or it is revealed. */
  hide?: boolean
  /** Whether Present hides the answer until a run of the algorithm reaches it. */
  withhold?: boolean
  /** The parts of the result that the page leaves out, since the lesson has not yet introduced them. */
  omit?: ResultPart[]
}

export interface Lesson {
  title: string
  summary?: string
  steps: Step[]
}

/** A step of a lesson, as a link names it. */
export interface LessonPlace {
  id: string
  /** Counted from 0. */
  step: number
  /** A user's whole lesson, as `packLesson` writes it. A link has it under the key `activity`, and then needs no id. */
  activity?: string
}

export const linkToStep = ({ id, step, activity }: LessonPlace): string =>
  `${activity ? `activity=${activity}` : `lesson=${id}`}&step=${step + 1}`

/** The packed lesson in a text that is a link to one, with or without its address. */
export const packedLessonIn = (text: string): string | undefined =>
  /^\s*(?:[^\s#]*#(?:\S*&)?)?activity=([^&\s]*)\S*\s*$/.exec(text)?.[1]

/** The text of a lesson's file. */
export const writeLesson = ({ title, summary, steps }: Lesson, indent = 0): string =>
  JSON.stringify({ ...LESSON_FORMAT, title, summary, steps }, undefined, indent)

export const lessonTooLarge = (): Error =>
  new Error(`It is larger than the limit for a lesson, ${LESSON_LIMITS.bytes / 1e6} MB.`)

/** The vectors that a step or its task locks: whether that is the whole set, and the numbers of single vectors. */
export function lockedVectorsOf({ locked, task }: Step): { whole: boolean; numbers: number[] } {
  const lists = [locked, task?.locked]
  return { whole: lists.includes('all'), numbers: lists.flatMap((list) => (Array.isArray(list) ? list : [])) }
}

/** The locks on edits of `set` during a step, if it has any. All locks keep the dimension, even those with no rows. */
export function locksOf(step: Step, set: VectorSet): Locks | undefined {
  const { whole, numbers } = lockedVectorsOf(step)
  const rows = new Set(whole ? Array(set.size).keys() : rowsOf(numbers))
  return rows.size > 0 || step.keepDimension ? { rows, whole } : undefined
}

/** A sentence on the lock of a step that is broken by going from its `start` to `set`, if one is. */
export function lockBrokenBy(step: Step, start: VectorSet, set: VectorSet): string | undefined {
  const locks = locksOf(step, start)
  return locks && brokenLock(locks, withLockedPinned(start, locks), withLockedPinned(set, locks))
}

/** The sentences of a step that a learner may see. */
export const sentencesOf = ({ text, task }: Step): (string | undefined)[] => [
  text,
  task?.ask,
  ...(task?.choice?.options ?? []),
  ...(task?.choice?.feedback ?? []),
  task?.hint,
  task?.praise,
]
