// A lesson as its file holds it. docs/teaching.md describes the format.
import type { Locks } from '../../../document/locks'
import type { VectorSet } from '../../../document/vectorSet'
import type { ResultPart } from '../../../drawing/model/subject'
import { rowsOf } from '../../../state/view'

export const LESSON_FORMAT = { format: 'cosine-measure-lesson', version: 1 } as const

/** The most bytes in a file, steps in a lesson, characters in a title or summary, and characters in any other text. */
export const LESSON_LIMITS = { bytes: 1_000_000, steps: 200, title: 200, text: 10_000 }

/** The tab in which a lesson is shown, whatever tab its scenes name. */
export const LESSONS_TAB = 'lessons'

/** The numbers of some vectors, counted from 1; or the whole set, which can then gain no vector either. */
export type Locked = number[] | 'all'

/** What a task asks for, under the names of its conditions: `{ cmAbove: 0.45, size: 4 }`. */
export type Conditions = Record<string, unknown>

export interface Task extends Conditions {
  /** The sentence that tells the learner what to do. */
  ask: string
  /** A sentence that is shown while the task is met. */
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
  /** Whether Present hides the cosine measure until a run of the algorithm reaches it. */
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

/** The sentences of a step that a learner may see. */
export const sentencesOf = ({ text, task }: Step): (string | undefined)[] => [text, task?.ask, task?.praise]
