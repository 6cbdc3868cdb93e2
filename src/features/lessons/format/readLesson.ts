// Reads and checks a lesson's file. Every error tells the author where the fault is.
import * as v from 'valibot'
import { messageOf } from '../../../document/messageOf'
import { LESSON_FORMAT, LESSON_LIMITS, lessonTooLarge, type Lesson, type Step } from './lesson'
import { changedScene, readScene } from './scene'
import { LESSON_SCHEMA, stepSchema } from './schema'
import type { Vocabulary } from './vocabulary'

/** The most characters of a key that a message quotes. */
const MAX_QUOTED_KEY_LENGTH = 30

/** The place of a fault that is in no step. */
export const WHOLE_LESSON = 'The lesson'

/** A fault in one field of a lesson's file. Its message names the field by its key: "Step 2: “task.cmAbove” must be…". */
export class FieldError extends Error {
  constructor(
    /** `WHOLE_LESSON`, or a step such as "Step 2". */
    readonly place: string,
    readonly field: string,
    /** The rest of a sentence that starts with the field's name. */
    readonly complaint: string,
  ) {
    super(`${place}: “${field}” ${complaint}`)
  }
}

/** The JSON if it fits the schema. Else it throws a message that starts with `place`. */
function checkAgainst<Output>(schema: v.GenericSchema<unknown, Output>, json: unknown, place: string): Output {
  const result = v.safeParse(schema, json, { abortEarly: true })
  if (result.success) return result.output
  const [{ path = [], message }] = result.issues
  const keys = path.map(({ key }) => key).filter((key) => typeof key === 'string')
  const field = keys.map((key) => key.slice(0, MAX_QUOTED_KEY_LENGTH)).join('.')
  throw field ? new FieldError(place, field, `${message}.`) : new Error(`${place} ${message}.`)
}

/** The step at this index. Throws, naming the step and the field, unless it can be opened. */
export function checkStep(vocabulary: Vocabulary, json: unknown, index: number): Step {
  const place = `Step ${index + 1}`
  const step = checkAgainst(stepSchema(vocabulary), json, place) as Step
  function readField<Result>(field: string, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw new FieldError(place, field, `cannot be read. ${messageOf(error)}`)
    }
  }
  const scene = readField('scene', () => readScene(vocabulary.viewFormat, step.scene))
  const answerScene = readField('task.answer', () =>
    changedScene(vocabulary.viewFormat, scene, step.task?.answer ?? ''),
  )
  // Each row is a field that names vectors, the numbers in it, and the size of the set that they must be in.
  const vectorLists = [
    ['scene', scene.view.basis, scene.set.size],
    ['locked', step.locked, scene.set.size],
    ['task.locked', step.task?.locked, scene.set.size],
    ['task.basis', step.task?.basis, Math.max(scene.set.size, answerScene.set.size)],
  ] as const
  for (const [field, numbers, size] of vectorLists) {
    const missingNumber = Array.isArray(numbers) && numbers.find((number) => number > size)
    if (missingNumber) throw new FieldError(place, field, `names vector ${missingNumber}, but the scene has ${size}.`)
  }
  return step
}

/**
 * The lesson in this JSON, from a file, a link or the built-in ones. Throws, naming the place, unless it can be opened.
 */
export function checkLesson(vocabulary: Vocabulary, json: unknown): Lesson {
  const { format, version } = Object(json) as Record<string, unknown>
  if (format !== LESSON_FORMAT.format) throw new Error(`Its “format” must be “${LESSON_FORMAT.format}”.`)
  if (version !== LESSON_FORMAT.version) {
    throw new Error(
      typeof version === 'number' && version > LESSON_FORMAT.version
        ? `It has version ${version}, from a newer release; this one reads version ${LESSON_FORMAT.version}.`
        : `Its “version” must be ${LESSON_FORMAT.version}.`,
    )
  }
  const { steps, ...heading } = checkAgainst(LESSON_SCHEMA, json, WHOLE_LESSON)
  return { ...heading, steps: steps.map((step, index) => checkStep(vocabulary, step, index)) }
}

/** Parses a lesson's JSON. To say in which step a syntax error is, it counts the "scene" keys before the error. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1]
    const stepNumber = position && text.slice(0, Number(position)).match(/"scene"\s*:/g)?.length
    const where = stepNumber ? ` near step ${stepNumber}` : ''
    throw new Error(`It is damaged or cut short${where} (${messageOf(error)}).`, { cause: error })
  }
}

export function readLesson(vocabulary: Vocabulary, text: string): Lesson {
  if (text.length > LESSON_LIMITS.bytes || new Blob([text]).size > LESSON_LIMITS.bytes) throw lessonTooLarge()
  return checkLesson(vocabulary, parseJson(text.trim()))
}
