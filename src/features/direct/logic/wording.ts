// The sentences that say what a direct search finds, how it ends, and what that proves.
import { dotsWith, indexOfLargest } from '../../../drawing/model/shapes'
import { downhillOf } from '../../../math/direct/curvature'
import { gradientBound, pollPoint, turnAt } from '../../../math/direct/DirectSearch'
import { isAtKnownMinimum } from '../../../math/direct/ending'
import type { Ending } from '../../../math/direct/types'
import { SPANNING_THRESHOLD } from '../../../math/tolerances'
import { dot, norm, subtract } from '../../../math/vector'
import { angleText, counted, countText, namesText, withMinus } from '../../../ui/kit/format'
import type { Analysis } from '../../../worker/analyse'
import type { DirectRun } from './run'

/** The relative amount by which ‖∇f‖ may exceed its bound. The bound can be attained, and both sides are rounded. */
const BOUND_TOLERANCE = 1e-9

/**
 * A number to `digits` significant digits, for use between dollar signs. Below a million, every digit before the point
 * is given. Thousands have no commas, since those could be mistaken for the commas between coordinates.
 */
export function numberText(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return value < 0 ? '−∞' : '∞'
  const size = Math.abs(value)
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))
  if (size === 0 || (size >= 1e-3 && Math.abs(rounded) < 1e6)) return withMinus(rounded)
  const [mantissa, power] = value.toExponential(digits - 1).split('e')
  return withMinus(`${Number(mantissa)}×10^{${Number(power)}}`)
}

/** A point, short enough for one line. Beyond three dimensions, only its first two coordinates are given. */
export function pointText(x: readonly number[]): string {
  const digits = x.length > 2 ? 3 : 4
  const texts = (coordinates: readonly number[]): string[] => coordinates.map((part) => numberText(part, digits))
  const parts = x.length > 3 ? [...texts(x.slice(0, 2)), '…'] : texts(x)
  return `(${parts.join(', ')})`
}

/** The reason why the step along the vector at `index` does not lower f, although it is a descent direction. */
function whyStepFails({ problem, currentPoll, pollsMade }: DirectRun, index: number): string {
  const { units, objective, turnSeed } = problem
  const point = pollPoint(units, index, turnAt(pollsMade, units.dimension, turnSeed), currentPoll)
  if (!Number.isFinite(objective.f(point))) return '$f$ is not finite at its point'
  const descentAtPoint = downhillOf(objective.gradient(point))
  const isIncreasingAtPoint = descentAtPoint && dot(descentAtPoint, subtract(point, currentPoll.x)) < 0
  return isIncreasingAtPoint ? 'a step this long goes too far' : 'the computed $f$ is no lower there'
}

function whyPollFails(run: DirectRun): string {
  const { problem, rows, currentPoll, gradient, descent } = run
  if (currentPoll.notFinite === currentPoll.tried) return '$f$ is not finite at any of its points. $Δ$ will be halved.'
  if (!gradient)
    return 'none of its points is lower, and no gradient can be computed here, as on a kink. $Δ$ will be halved.'
  if (!descent) return 'the computed $∇f$ is 0 here, and no poll point is lower. $Δ$ will be halved.'
  const cosines = dotsWith(problem.units, descent)
  const nearest = indexOfLargest(cosines)
  if (cosines[nearest] <= SPANNING_THRESHOLD)
    return '$−∇f$ is 90° or more from every vector, so **none is a descent direction**.'
  const name = namesText([nearest], rows)
  const angle = angleText(cosines[nearest])
  return `the nearest vector, ${name}, is ${angle} from $−∇f$, but ${whyStepFails(run, nearest)}. $Δ$ will be halved.`
}

const ENDING_WORDS: Partial<Record<Ending, string>> = {
  converged: 'Converged',
  stalled: 'Stalled',
  unbounded: 'Seemingly unbounded',
}

/** How a run ended, in short. */
export const endingWord = (ending: Ending): string => ENDING_WORDS[ending] ?? 'Stopped'

/** How the run ended, or undefined if it has not. */
export function endingText({ ending, pollsMade, currentPoll, problem }: DirectRun): string | undefined {
  const after = `after ${counted(pollsMade, 'poll')}`
  switch (ending) {
    case undefined:
      return undefined
    case 'converged':
      return isAtKnownMinimum(problem.objective, currentPoll, problem.delta)
        ? `**Converged** ${after}: $Δ$ has shrunk to nearly 0 at the minimum of $f$.`
        : `**Converged** ${after}: $∇f$ is nearly 0 and $f$ curves up in every direction, as at a local minimum.`
    case 'stalled':
      return currentPoll.value === Infinity
        ? `**Stalled** ${after}: $f$ is not finite at the start, nor at any point polled.`
        : `**Stalled** ${after}: $Δ$ has shrunk to nearly 0, yet $f$ is lower at a point nearby.`
    case 'flat':
      return `**Stopped** ${after}: up to rounding, $f$ is the same at every nearby point tried. This need not be a minimum.`
    case 'undecided':
      return `**Stopped** ${after}: no nearby point tried is clearly lower, but that does not prove a minimum.`
    case 'unbounded':
      return `**Unbounded**, it seems: ${after}, $f$ keeps falling and does not level off.`
    case 'out-of-range':
      return `**Stopped** ${after}: the search has gone further than $10^{100}$ from the origin.`
    case 'limit':
      return `**Stopped** at the limit of ${counted(pollsMade, 'poll')}, before $Δ$ had shrunk to nearly 0.`
  }
}

/** What the poll about the current point finds. */
export function pollText(run: DirectRun): string {
  const { pollsMade, currentPoll, rows, problem } = run
  const poll = `Poll ${countText(pollsMade + 1)}`
  if (currentPoll.chosen < 0) return `${poll} **fails**: ${whyPollFails(run)}`
  const which = problem.opportunistic ? 'first lower' : 'lowest'
  const doubling = problem.doubling ? ', and $Δ$ will be doubled' : ''
  return `${poll} **succeeds**: its ${which} point lies along ${namesText([currentPoll.chosen], rows)}. The search will move there${doubling}.`
}

const MEASURE_UNKNOWN = 'The bound needs the exact cosine measure, which is not known yet.'

/** The index of the latest poll that failed, or −1. The poll that Step would make counts, unless the run has ended. */
function latestFailedPoll({ polls, pollsMade, ending }: DirectRun): number {
  const lastCounted = ending ? pollsMade - 1 : pollsMade
  return polls.findLastIndex(({ chosen }, index) => index <= lastCounted && chosen < 0)
}

/**
 * What the latest failed poll proves about ‖∇f‖: a sentence, and the inequality if there is one. During a drag,
 * `analysis` may belong to an earlier set than the run does, and then `isAnalysisCurrent` is false.
 */
export function boundText(
  run: DirectRun,
  analysis: Analysis | undefined,
  isAnalysisCurrent: boolean,
): [sentence: string, inequality?: string] {
  const { problem, polls, pollsMade } = run
  const { lipschitz, gradient } = problem.objective
  if (lipschitz === undefined)
    return ['No Lipschitz constant $L$ is known for this $∇f$, so a failed poll gives no bound on it.']
  if (!analysis?.exact) return [MEASURE_UNKNOWN]

  const failedIndex = latestFailedPoll(run)
  const numberAndVerb = `${countText(failedIndex + 1)} ${failedIndex === pollsMade ? 'fails' : 'failed'}`
  const gradientThere = failedIndex < 0 ? undefined : gradient(polls[failedIndex].x)
  const gradientNorm = gradientThere ? norm(gradientThere) : NaN
  if (!analysis.spanning) {
    const example = Number.isFinite(gradientNorm)
      ? ` Poll ${numberAndVerb} with $‖∇f‖ = ${numberText(gradientNorm)}$.`
      : ''
    return [`With $cm ≤ 0$ a failed poll gives no bound on $∇f$.${example}`]
  }
  const lipschitzText = `$L = ${numberText(lipschitz, 4)}$`
  if (failedIndex < 0)
    return [
      `No poll has failed yet. $∇f$ has the Lipschitz constant ${lipschitzText}, so a failed poll will prove that`,
      '$‖∇f‖ ≤ LΔ/(2 cm)$',
    ]

  const { delta, notFinite } = polls[failedIndex]
  const bound = gradientBound(lipschitz, delta, analysis.value)
  const opening = `Where poll ${numberAndVerb}, $Δ = ${numberText(delta)}$`
  if (gradientNorm <= bound * (1 + BOUND_TOLERANCE))
    return [
      `${opening}. With the Lipschitz constant ${lipschitzText},`,
      `$‖∇f‖ = ${numberText(Math.min(gradientNorm, bound))}$ $≤ LΔ/(2 cm) = ${numberText(bound)}$`,
    ]

  // The inequality is false. Either the measure is that of another set, or floating point has broken the proof.
  if (!isAnalysisCurrent) return [MEASURE_UNKNOWN]
  const cause = notFinite > 0 ? 'overflow' : 'rounding'
  return [`${opening}, but ${cause} hides the decrease in $f$, so the bound does not apply.`]
}
