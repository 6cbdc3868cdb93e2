// What a lesson's file must hold. Each message ends a sentence that starts with the field's name.
import * as v from 'valibot'
import { MAX_LINK_LENGTH } from '../../../document/codec/link'
import { RESULT_PARTS } from '../../../drawing/model/subject'
import type { Condition } from '../../../state/teachingAids'
import { KIND_NAMES } from '../../../ui/result/wording'
import { hasQuestion, LESSON_LIMITS, QUESTION_KEYS, type Choice, type Conditions } from './lesson'
import { memoised } from '../../../document/memoised'
import { conditionsOf, type Vocabulary } from './vocabulary'

export const textUpTo = (maxLength: number): v.GenericSchema<string> =>
  v.pipe(
    v.string('must be text'),
    v.maxLength(maxLength, `is over the limit of ${maxLength.toLocaleString('en')} characters`),
  )

const MUST_BE_COSINE = 'must be a number from −1 to 1'
const MUST_BE_COUNT = 'must be a whole number, 1 or more'
const KINDS = Object.keys(KIND_NAMES)
const PARTS = Object.keys(RESULT_PARTS)
const MUST_LIST_PARTS = `must be a list of any of ${PARTS.join(', ')}`

const count = v.pipe(v.number(MUST_BE_COUNT), v.integer(MUST_BE_COUNT), v.minValue(1, MUST_BE_COUNT))
const yesOrNo = v.boolean('must be true or false')
const vectorNumbers = v.array(count, 'must be a list of vectors’ numbers, such as [1, 3]')
const resultParts = v.array(v.picklist(PARTS, MUST_LIST_PARTS), MUST_LIST_PARTS)
const sentences = textUpTo(LESSON_LIMITS.text)
/** The characters that a scene may have for its view, besides a whole link's length for its vectors. */
const MAX_VIEW_LENGTH = 8000
export const MAX_SCENE_LENGTH = MAX_LINK_LENGTH + MAX_VIEW_LENGTH
const sceneText = textUpTo(MAX_SCENE_LENGTH)
const locked = v.optional(
  v.union([vectorNumbers, v.literal('all')], 'must list vectors from 1, as in [1, 3], or be "all"'),
)

/** What a condition's value must be, by the kind of its field. */
const CONDITION_VALUES: Record<Condition['field'], v.GenericSchema> = {
  cosine: v.pipe(v.number(MUST_BE_COSINE), v.minValue(-1, MUST_BE_COSINE), v.maxValue(1, MUST_BE_COSINE)),
  count,
  number: v.number('must be a number'),
  vectors: vectorNumbers,
  kind: v.picklist(KINDS, `must be one of ${KINDS.join(', ')}`),
  'yes-no': yesOrNo,
  nothing: v.literal(true, 'must be true, or be left out'),
}

/** The message for a value that is no object, or for an object's unknown or missing key. */
function objectFaultMessage({ expected }: v.BaseIssue<unknown>): string {
  if (expected === 'Object') return 'must be an object, in braces'
  return expected === 'never' ? 'is not a known key' : 'is missing'
}

/**
 * Whether a key is an author's remark, which is ignored: it starts with _, $ or x-, or is a word such as "comment". Any
 * other unknown key is refused, since it may be a misspelt condition or lock.
 */
const isRemark = (key: string): boolean => /^(?:[_$]|x-|(?:id|name|title|comments?|notes?|hints?)$)/.test(key)

function withoutRemarks(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json
  // Only a question has a hint. Anywhere else that key is a remark, which its author has not meant learners to read.
  const isKept = (key: string): boolean => !isRemark(key) || (key === 'hint' && hasQuestion(json as Conditions))
  return Object.fromEntries(Object.entries(json).filter(([key]) => isKept(key)))
}

/** An object with just these fields, and any remarks. */
const objectWith = (entries: v.ObjectEntries): v.GenericSchema<unknown, object> =>
  v.pipe(v.unknown(), v.transform(withoutRemarks), v.strictObject(entries, objectFaultMessage))

const MUST_BE_TOLERANCE = 'must be a number, 0 or more'
const MUST_BE_DEGREES = 'must be a number of degrees, above 0 and at most 180'
const MUST_LIST_OPTIONS = `must be a list of 2 to ${LESSON_LIMITS.options} texts`

function numberSchema({ liveValues }: Vocabulary): v.GenericSchema {
  const names = Object.keys(liveValues).filter((name) => liveValues[name].valueIn)
  return v.pipe(
    objectWith({
      of: v.optional(v.picklist(names, `must be one of ${names.join(', ')}`)),
      is: v.optional(v.pipe(v.number('must be a number'), v.finite('must be a number'))),
      within: v.optional(
        v.pipe(v.number(MUST_BE_TOLERANCE), v.finite(MUST_BE_TOLERANCE), v.minValue(0, MUST_BE_TOLERANCE)),
      ),
    }),
    v.check((question) => 'of' in question !== 'is' in question, 'needs either “of” or “is”'),
  )
}

const CHOICE_SCHEMA = v.pipe(
  objectWith({
    options: v.pipe(
      v.array(sentences, MUST_LIST_OPTIONS),
      v.minLength(2, MUST_LIST_OPTIONS),
      v.maxLength(LESSON_LIMITS.options, MUST_LIST_OPTIONS),
    ),
    right: count,
    feedback: v.optional(v.array(sentences, 'must be a list of texts, one for each option')),
  }),
  v.check(
    (choice) => (choice as Choice).right <= (choice as Choice).options.length,
    'has no option with the number “right”',
  ),
)

/** The task with its `explanation` as its `praise`. They are two names for one field, and a task may use either. */
function withExplanationAsPraise(json: unknown): unknown {
  const { explanation, ...task } = Object(json) as Conditions
  return explanation === undefined || task.praise !== undefined ? json : { ...task, praise: explanation }
}

function taskSchema(vocabulary: Vocabulary): v.GenericSchema {
  const conditions = Object.entries(vocabulary.conditions).map(([name, { field }]) => [
    name,
    v.optional(CONDITION_VALUES[field]),
  ])
  return v.pipe(
    v.unknown(),
    v.transform(withExplanationAsPraise),
    objectWith({
      ask: sentences,
      ...Object.fromEntries(conditions),
      locked,
      praise: v.optional(sentences),
      answer: v.optional(sceneText),
      number: v.optional(numberSchema(vocabulary)),
      choice: v.optional(CHOICE_SCHEMA),
      guessWithin: v.optional(
        v.pipe(v.number(MUST_BE_DEGREES), v.gtValue(0, MUST_BE_DEGREES), v.maxValue(180, MUST_BE_DEGREES)),
      ),
      hint: v.optional(sentences),
      toolAfter: v.optional(yesOrNo),
    }),
    v.transform((task) => task as Conditions),
    v.check(
      (task) => hasQuestion(task) || conditionsOf(vocabulary, task).length > 0,
      'needs a condition, such as “cmAbove”, or a question, such as “number”',
    ),
    v.check((task) => QUESTION_KEYS.filter((key) => key in task).length <= 1, 'may ask only one question'),
  )
}

export const stepSchema = memoised((vocabulary: Vocabulary) => {
  const toolNames = Object.keys(vocabulary.tools)
  return objectWith({
    scene: sceneText,
    text: sentences,
    tool: v.optional(v.picklist(toolNames, `must be one of ${toolNames.join(', ')}`)),
    locked,
    keepDimension: v.optional(yesOrNo),
    hide: v.optional(yesOrNo),
    withhold: v.optional(yesOrNo),
    omit: v.optional(resultParts),
    task: v.optional(taskSchema(vocabulary)),
  })
})

/** The lesson without the contents of its steps, which are checked one by one so that a message can name the step. */
export const LESSON_SCHEMA = v.object(
  {
    title: v.pipe(textUpTo(LESSON_LIMITS.title), v.regex(/\S/, 'is empty')),
    summary: v.optional(textUpTo(LESSON_LIMITS.title)),
    steps: v.pipe(
      v.array(v.unknown(), 'must be a list'),
      v.minLength(1, 'is empty'),
      v.maxLength(LESSON_LIMITS.steps, `is over the limit of ${LESSON_LIMITS.steps} steps`),
    ),
  },
  objectFaultMessage,
)
