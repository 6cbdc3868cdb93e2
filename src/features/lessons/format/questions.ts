// A question is a task that the learner answers with a number, an option or a guess. This file judges such an answer,
// for the learner's page and for the teacher's alike.
import { evaluateExpression } from '../../../document/expression'
import { halfWidth } from '../../../document/formula/halfWidth'
import { usedSet } from '../../../document/usedSet'
import { unitProbe } from '../../../drawing/model/probe'
import { angleToCosineVectors } from '../../../math/cone/angleToCosineVectors'
import { DEGREE } from '../../../math/vec3'
import { clamp } from '../../../math/vector'
import type { Attempt } from '../../../state/teachingAids'
import { fixed, withMinus } from '../../../ui/kit/format'
import { MAX_PROBE_DIMENSION } from './basicAids'
import type { Choice, NumberQuestion, Task } from './lesson'
import { askedValueOf, conditionsOf, unmetConditions, type Vocabulary } from './vocabulary'

export interface Verdict {
  isRight: boolean
  /** A sentence on the answer, which helps if it is wrong. It may be the author's. */
  remark?: string
}

/** The tolerance of a number whose author gives none. It is relative for a value above 1 that is not whole. */
const USUAL_TOLERANCE = 0.001
/** The relative error that is put down to rounding, so that a number just at the tolerance passes. */
const ROUNDING = 1e-12
/** A number that misses by less than this many tolerances is called close. */
const CLOSE = 10

/** A sine, a cosine or a tangent of 10 or more, with no degree sign or factor. Such an angle was meant in degrees. */
const LARGE_ANGLE = /(?:sin|cos|tan)\s*\(\s*\d{2,}(?:\.\d+)?\s*(?:\/\s*2\s*)?\)/

/** Whether judging a task needs the solver's result. A choice and a fixed number do not. */
export const needsResult = (vocabulary: Vocabulary, task: Task): boolean =>
  task.number?.of !== undefined || task.guessWithin !== undefined || conditionsOf(vocabulary, task).length > 0

/** The attempt, which must have been solved. Throws a sentence if it has not. */
function solvedAttempt(attempt: Attempt | undefined): Attempt {
  if (!attempt) throw new Error('This cannot be checked until the set has been solved exactly.')
  return attempt
}

/** The number that a question asks for. Throws a sentence if the scene does not have it. */
export function rightNumber({ liveValues }: Vocabulary, { of, is }: NumberQuestion, attempt?: Attempt): number {
  const value = of === undefined ? is : liveValues[of].valueIn?.(solvedAttempt(attempt))
  if (value === undefined || !Number.isFinite(value))
    throw new Error('The number asked for has no value in this scene.')
  return value
}

const toleranceOf = ({ within }: NumberQuestion, value: number): number =>
  within ?? USUAL_TOLERANCE * (Number.isInteger(value) ? 1 : Math.max(1, Math.abs(value)))

/** The right number as a learner could type it, with enough digits to pass. */
export function rightNumberText(vocabulary: Vocabulary, question: NumberQuestion, attempt?: Attempt): string {
  const value = rightNumber(vocabulary, question, attempt)
  const isAngle = askedValueOf(vocabulary, question)?.quantity === 'angle'
  const decimals = clamp(Math.ceil(-Math.log10(toleranceOf(question, value))), isAngle ? 2 : 4, 15)
  return `${withMinus(Number(value.toFixed(decimals)))}${isAngle ? '°' : ''}`
}

/** The value of a typed answer. It may start as “cm =” does, and a lone number of degrees stays in degrees. */
const typedNumber = (given: string): number =>
  evaluateExpression(
    halfWidth(given)
      .replace(/^\s*[\p{L}_]*\s*[=≈]/u, '')
      .replace(/^\s*([-−]?[\d.,]+)\s*°\s*$/, '$1'),
  )

/** The label of another value of the scene that the learner may have worked out in place of the one asked for. */
function mistakenFor(vocabulary: Vocabulary, typed: number, attempt: Attempt): string | undefined {
  return Object.values(vocabulary.liveValues).find(({ quantity, valueIn }) => {
    const value = quantity ? valueIn?.(attempt) : undefined
    return value !== undefined && Math.abs(typed - value) <= toleranceOf({}, value)
  })?.label
}

function judgeNumber(vocabulary: Vocabulary, question: NumberQuestion, given: string, attempt?: Attempt): Verdict {
  const typed = typedNumber(given)
  const value = rightNumber(vocabulary, question, attempt)
  const tolerance = toleranceOf(question, value) + ROUNDING * Math.max(1, Math.abs(value))
  const passes = (number: number): boolean => Math.abs(number - value) <= tolerance
  if (passes(typed)) return { isRight: true }
  const asked = askedValueOf(vocabulary, question)
  const wrong = (remark: string): Verdict => ({ isRight: false, remark })
  if (passes(-typed)) return wrong('Check the sign.')
  if (asked?.quantity === 'angle' && passes(typed / DEGREE))
    return wrong('That is in radians. Give the angle in degrees.')
  if (LARGE_ANGLE.test(given)) return wrong('An angle in a formula is in radians, unless it has a degree sign.')
  const direction = typed > value ? 'too large' : 'too small'
  const miss = Math.abs(typed - value)
  if (miss < CLOSE * tolerance && miss < Math.abs(value) / CLOSE && !Number.isInteger(value)) {
    return wrong(`That is close, but a little ${direction}.`)
  }
  const other = asked?.quantity && attempt && mistakenFor(vocabulary, typed, attempt)
  if (other && other !== asked.label) return wrong(`That is ${other}, but the question asks for ${asked.label}.`)
  if (asked?.quantity === 'cosine' && Math.abs(typed) > 1) return wrong('A cosine lies between −1 and 1.')
  return wrong(`That is ${direction}.`)
}

function judgeChoice({ options, right, feedback }: Choice, given: string): Verdict {
  const index = options.findIndex((_, k) => String(k + 1) === given)
  if (index < 0) throw new Error('Choose one of the options.')
  if (index + 1 === right) return { isRight: true }
  return { isRight: false, remark: feedback?.[index] || 'Look at the picture again, and try another option.' }
}

/** The cosine vector that is nearest to the probe, and its angle from the probe in degrees. */
export function missOfProbe(attempt: Attempt | undefined): { u: number[]; degrees: number } {
  const { set, view, ...result } = solvedAttempt(attempt)
  const { dimension } = set
  if (dimension > MAX_PROBE_DIMENSION) throw new Error(`There is no probe to guess with in ${dimension} dimensions.`)
  const probe = unitProbe(dimension, view.probe).slice(0, dimension)
  const { u, angle } = angleToCosineVectors(usedSet(set).units, result, probe)
  return { u, degrees: angle / DEGREE }
}

export const missText = (degrees: number): string => `The guess was ${fixed(degrees, 1)}° off.`

/** The error of an angle that is found from its cosine, in degrees. */
const ANGLE_ROUNDING = 1e-5

function judgeGuess(within: number, attempt?: Attempt): Verdict {
  const { degrees } = missOfProbe(attempt)
  const isRight = degrees <= within + ANGLE_ROUNDING
  // A miss is never rounded onto the limit itself.
  const shown = isRight ? degrees : Math.max(degrees, within + 0.1)
  const miss = missText(shown)
  return { isRight, remark: isRight ? miss : `${miss} It must be within ${within}°.` }
}

function judgeQuestion(vocabulary: Vocabulary, task: Task, given: string, attempt?: Attempt): Verdict {
  if (task.number) return judgeNumber(vocabulary, task.number, given, attempt)
  if (task.choice) return judgeChoice(task.choice, given)
  return judgeGuess(task.guessWithin ?? 0, attempt)
}

/**
 * Judges an answer to a task that has a question. `given` is the typed text, or the option's number; a guess is the
 * scene's probe. Throws a sentence if the answer cannot be read or checked, which does not make it wrong.
 */
export function judge(vocabulary: Vocabulary, task: Task, given: string, attempt?: Attempt): Verdict {
  const verdict = judgeQuestion(vocabulary, task, given, attempt)
  const hasConditions = conditionsOf(vocabulary, task).length > 0
  if (!verdict.isRight || !hasConditions || unmetConditions(vocabulary, task, solvedAttempt(attempt)).length === 0)
    return verdict
  return { isRight: false, remark: 'The answer is right, but the scene is not yet as the task asks.' }
}
