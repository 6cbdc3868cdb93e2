// What a lesson's file must hold. Each message ends a sentence that starts with the field's name.
import * as v from 'valibot'
import { MAX_LINK_LENGTH } from '../../../document/codec/link'
import { RESULT_PARTS } from '../../../drawing/model/subject'
import type { Condition } from '../../../state/teachingAids'
import { KIND_NAMES } from '../../../ui/result/wording'
import { LESSON_LIMITS, type Conditions } from './lesson'
import { memoised } from '../../../document/memoised'
import { conditionsOf, type Vocabulary } from './vocabulary'

const textUpTo = (maxLength: number): v.GenericSchema<string> =>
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
const sceneText = textUpTo(MAX_LINK_LENGTH + MAX_VIEW_LENGTH)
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
  return Object.fromEntries(Object.entries(json).filter(([key]) => !isRemark(key)))
}

/** An object with just these fields, and any remarks. */
const objectWith = (entries: v.ObjectEntries): v.GenericSchema<unknown, object> =>
  v.pipe(v.unknown(), v.transform(withoutRemarks), v.strictObject(entries, objectFaultMessage))

function taskSchema(vocabulary: Vocabulary): v.GenericSchema {
  const conditions = Object.entries(vocabulary.conditions).map(([name, { field }]) => [
    name,
    v.optional(CONDITION_VALUES[field]),
  ])
  return v.pipe(
    objectWith({
      ask: sentences,
      ...Object.fromEntries(conditions),
      locked,
      praise: v.optional(sentences),
      answer: v.optional(sceneText),
    }),
    v.check((task) => conditionsOf(vocabulary, task as Conditions).length > 0, 'needs a condition, such as “cmAbove”'),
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
