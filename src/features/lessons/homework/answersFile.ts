// The file that a learner hands in. It says what they did at each step, and never whether that is right.
// docs/homework.md describes the format.
import * as v from 'valibot'
import type { State } from '../../../state/explorer'
import { hasQuestion, LESSON_LIMITS, type Lesson, type LessonPlace, type Step } from '../format/lesson'
import { MAX_SCENE_LENGTH, textUpTo } from '../format/schema'
import { fingerprintOf } from '../logic/library'
import { solutionAt } from '../logic/progress'
import { storedReplyAt } from '../logic/replies'
import { lessonsSlice } from '../logic/slice'
import { storedWorkAt } from '../logic/stepWork'

export const ANSWERS_FORMAT = { format: 'cosine-measure-answers', version: 1 } as const

/** The most characters in a name, and bytes in a file. The largest scenes of the longest lesson fit in that. */
export const ANSWERS_LIMITS = { name: 100, bytes: 10_000_000 }

const wholeFrom = (least: number): v.GenericSchema<number> => v.pipe(v.number(), v.safeInteger(), v.minValue(least))

const STEP_ENTRY = v.object({
  /** Counted from 1. */
  step: wholeFrom(1),
  /** The keys in which the learner's scene differs from the author's. */
  scene: v.optional(textUpTo(MAX_SCENE_LENGTH)),
  /** For a question: the typed text, the option's number, or for a guess the empty text. */
  answer: v.optional(textUpTo(LESSON_LIMITS.answer)),
  // The rest cannot be checked, and is only passed on to the teacher as the file's word.
  seen: v.optional(v.boolean()),
  tries: v.optional(wholeFrom(0)),
  sawAnswer: v.optional(v.boolean()),
})

const ANSWERS = v.object({
  name: v.pipe(textUpTo(ANSWERS_LIMITS.name), v.trim(), v.nonEmpty()),
  lesson: v.object({ title: textUpTo(LESSON_LIMITS.title), fingerprint: textUpTo(LESSON_LIMITS.title) }),
  /** By the learner's clock. It only helps to tell two of their files apart. */
  savedAt: v.fallback(v.optional(v.pipe(v.string(), v.isoTimestamp())), undefined),
  steps: v.pipe(v.array(STEP_ENTRY), v.maxLength(LESSON_LIMITS.steps)),
})

export type StepEntry = v.InferOutput<typeof STEP_ENTRY>
export type Answers = v.InferOutput<typeof ANSWERS>

/** The entry for the step with this index, which is counted from 0. A file need not have one. */
export const entryFor = ({ steps }: Answers, index: number): StepEntry | undefined =>
  steps.find(({ step }) => step === index + 1)

/** What the learner has done at a step: their solution, or else their latest try. */
function entryAt(state: State, { task }: Step, place: LessonPlace): StepEntry {
  const step = place.step + 1
  const solution = solutionAt(lessonsSlice.of(state).progress, place)
  if (!task) return { step, seen: solution !== undefined }
  const { given, scene, tries, wasShown: sawAnswer } = storedReplyAt(state, place)
  if (hasQuestion(task)) return { step, scene, answer: given, tries, sawAnswer }
  return { step, scene: solution || storedWorkAt(state, place).own, sawAnswer }
}

/** What the learner with this name has done in the lesson whose progress is stored under `id`. */
export const answersIn = (state: State, lesson: Lesson, id: string, name: string): Answers => ({
  name: name.trim(),
  lesson: { title: lesson.title, fingerprint: fingerprintOf(lesson) },
  steps: lesson.steps.map((step, index) => entryAt(state, step, { id, step: index })),
})

export const writeAnswers = (answers: Answers, savedAt: Date): string =>
  `${JSON.stringify({ ...ANSWERS_FORMAT, savedAt, ...answers }, undefined, 2)}\n`

/** A sentence on the field of a file that does not fit the format. */
function faultText({ path, input }: v.BaseIssue<unknown>): string {
  const keys = path?.map(({ key }) => key) ?? []
  const [first, index, field] = keys
  const isInEntry = first === 'steps' && typeof index === 'number'
  const name = isInEntry ? field : keys.join('.')
  const place = isInEntry ? ` in entry ${index + 1} of its steps` : ''
  if (!name) return `It is damaged${place}.`
  return `It is damaged: “${name}”${place} is ${input === undefined || input === '' ? 'missing' : 'not valid'}.`
}

/** Throws a sentence with the cause unless the text is a whole file of answers. Unknown keys are passed over. */
export function readAnswers(text: string): Answers {
  if (text.trim() === '') throw new Error('It is empty.')
  const isAnswers = text.includes(ANSWERS_FORMAT.format)
  if (!isAnswers) throw new Error('It is not a file of answers, or its start is damaged.')
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw new Error('It is damaged or cut short.', { cause: error })
  }
  const { format, version } = Object(json) as Record<string, unknown>
  if (format !== ANSWERS_FORMAT.format) throw new Error('It is not a file of answers.')
  if (version !== ANSWERS_FORMAT.version) {
    const isNewer = typeof version === 'number' && version > ANSWERS_FORMAT.version
    throw new Error(isNewer ? 'It is from a newer release of the explorer.' : 'It is damaged: “version” must be 1.')
  }
  const result = v.safeParse(ANSWERS, json, { abortEarly: true })
  if (!result.success) throw new Error(faultText(result.issues[0]))
  const numbers = result.output.steps.map(({ step }) => step)
  const repeated = numbers.find((number, index) => numbers.indexOf(number) < index)
  if (repeated) throw new Error(`It is damaged: it has step ${repeated} twice.`)
  return result.output
}
