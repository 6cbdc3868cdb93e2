import { randomUnitVector, seededRandom } from '../random'
import { add, norm, scale, subtract } from '../vector'
import type { Ending, Objective, Poll, RealFunction } from './types'

/** Fewer in high dimensions, since every point of the path is kept. */
const mostPolls = (dimension: number): number => Math.min(100_000, Math.floor(2e6 / dimension))
/** Δ has vanished below this, or below this share of a first Δ that is less than 1. */
export const LEAST_DELTA = 1e-12
const FAR = 1e100
const LOOK_AHEAD_EVERY = 100

/** Whether f keeps falling along the ray, and without levelling off, as the distance doubles again and again. */
function fallsAlong(f: RealFunction, { x, value }: Poll, heading: number[]): boolean {
  let [last, firstFall, fall] = [value, 0, 0]
  for (let reach = 1; reach < FAR && last > -FAR; reach *= 2) {
    const next = f(add(x, scale(heading, reach)))
    fall = last - next
    if (!(fall > 0)) return false
    firstFall ||= fall
    last = next
  }
  return fall > firstFall / 2
}

/** With a fixed Δ a run never gets far, so the way ahead is tried: as it heads, and without its sideways drift. */
function runsAway(polls: Poll[], f: RealFunction): boolean {
  const now = polls[polls.length - 1]
  const heading = subtract(now.x, polls[polls.length - LOOK_AHEAD_EVERY / 2].x)
  const drift = norm(heading) / 10
  return [heading, heading.map((part) => (Math.abs(part) < drift ? 0 : part))].some((way) => fallsAlong(f, now, way))
}

/** Near a pole, as of log x, each thousandth of Δ gains as much as the one before. */
function fallsIntoPole(polls: Poll[]): boolean {
  const { delta, value } = polls[polls.length - 1]
  const [earlier, later] = [1e6, 1e3].map(
    (times) => polls.findLast((poll) => poll.delta >= times * delta)?.value ?? NaN,
  )
  return earlier - later > 0.01 && later - value > (earlier - later) / 2
}

/** Whether a short step down the gradient, or in one of many other directions, gains more than rounding could. */
function canDescend({ f, gradient }: Objective, { x, value }: Poll): boolean {
  const random = seededRandom(1)
  const uphill = gradient(x) ?? x
  const ways = [
    scale(uphill, -1 / norm(uphill)),
    ...Array.from({ length: 200 }, () => randomUnitVector(x.length, random)),
  ]
  const step = 1e-5 * Math.max(1, norm(x))
  return ways.some((way) => f(add(x, scale(way, step))) < value - 1e-13 * Math.abs(value))
}

/** Why the run stops at its latest entry, if it does. What is tried here is not counted among the evaluations. */
export function endingOf(polls: Poll[], objective: Objective): Ending | undefined {
  const made = polls.length - 1
  const now = polls[made]
  if (made === 0) return undefined
  if (now.value < -FAR || (made % LOOK_AHEAD_EVERY === 0 && runsAway(polls, objective.f))) return 'unbounded'
  if (now.delta < LEAST_DELTA * Math.min(1, polls[0].delta)) {
    if (fallsIntoPole(polls)) return 'unbounded'
    return now.value === Infinity || canDescend(objective, now) ? 'stalled' : 'converged'
  }
  return made >= mostPolls(now.x.length) ? 'limit' : undefined
}
