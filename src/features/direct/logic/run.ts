// The run of direct search that the page shows. It is computed from the set and the settings on the page's own thread,
// in batches of a few milliseconds, so that the page stays responsive.
import { usedSet } from '../../../document/usedSet'
import type { Scene } from '../../../document/view'
import { downhillOf } from '../../../math/direct/curvature'
import { coordinateSet, DirectSearch, regularSimplex, turnAt, turnedBack } from '../../../math/direct/DirectSearch'
import type { DirectProblem, Ending, Poll } from '../../../math/direct/types'
import { norm } from '../../../math/vector'
import { areSame, cancelAll, defineSlice, watch, type Explorer, type State } from '../../../state/explorer'
import { reportFailure } from '../../../state/failures'
import type { Cancel } from '../../../worker/LatestRunner'
import { directSettings, pollsRequested, type DirectSettings } from './settings'
import { setUpOf, type Fault, type SetUp } from './setUp'

/** The part of a search that is shown: the entries 0 to `pollsMade` of `polls`. */
export interface ShownPolls {
  /** Entry k is the state after k polls, and the outcome of the next. It may go on beyond the entries shown. */
  polls: readonly Poll[]
  pollsMade: number
  /** The reason why the search stopped, if it stopped at the last entry shown. */
  ending?: Ending
}

/** What a lesson's tasks and texts ask about a search. */
export interface SearchStatus {
  /** f at the current point. */
  value: number
  pollsMade: number
  evaluations: number
  delta: number
  /** ‖∇f‖ at the current point, if the gradient exists there. */
  slope?: number
  ending?: Ending
  /** The number of polls that failed before the first success. */
  failuresBeforeFirstMove: number
}

export interface DirectRun extends ShownPolls {
  /** The set and the settings that it was computed from, as `inputsOf` lists them. */
  inputs: unknown[]
  problem: DirectProblem
  /** The row of the set that each vector comes from. */
  rows: Int32Array
  /** This is `polls[pollsMade]`: the current point, and the poll about it that Step would make next. */
  currentPoll: Poll
  /** ∇f at the current point, if it exists there. */
  gradient?: number[]
  /**
   * The direction of steepest descent, −∇f / ‖∇f‖. If the poll rotates the set, this has the inverse rotation applied,
   * so that its angles to the unrotated set are those of the poll.
   */
  descent?: number[]
  /** The same search with ±eᵢ and with the regular simplex, each for at most as many evaluations as this run. */
  comparisons: ShownPolls[]
  status: SearchStatus
  /** Whether more polls are still being computed. */
  busy: boolean
}

/** The run, or the fault that prevents one. Both are absent while the feature is off, and until the first poll ends. */
export const runSlice = defineSlice<{ run?: DirectRun; fault?: Fault }>('directRun', {})

export const runOf = (state: State): DirectRun | undefined => runSlice.of(state).run

/** Everything that a run depends on. */
const inputsOf = ({ set, view }: Scene): unknown[] => [set, ...Object.values(directSettings(view))]

/** The run, unless it is still that of the scene before, as it is for a listener that hears of a change first. */
export function currentRun(state: State): DirectRun | undefined {
  const run = runOf(state)
  return run && areSame(run.inputs, inputsOf(state)) ? run : undefined
}

export const NO_VECTOR: Fault = { message: 'No vector is switched on.' }

/** The time for which one batch of polls may block the page. */
export const BATCH_MS = 8
/** An unfinished run is redrawn only once in this many batches, since drawing it costs more than a batch. */
const BATCHES_PER_REDRAW = 12

const shownUpTo = ({ polls, ending }: DirectSearch, pollsMade: number): ShownPolls => ({
  polls,
  pollsMade,
  ending: pollsMade === polls.length - 1 ? ending : undefined,
})

/** ∇f at the point that a search has reached after `pollsMade` polls, if it exists there. */
function gradientAfter({ polls, problem }: DirectSearch, pollsMade: number): number[] | undefined {
  const { x, value } = polls[pollsMade]
  return value < Infinity ? problem.objective.gradient(x) : undefined
}

/** The status of a search after `pollsMade` polls. A caller that has the gradient there passes it on. */
export function statusAfter(
  search: DirectSearch,
  pollsMade: number,
  gradient = gradientAfter(search, pollsMade),
): SearchStatus {
  const { polls, ending } = shownUpTo(search, pollsMade)
  const failuresBeforeFirstMove = polls.findIndex(({ chosen }, index) => chosen >= 0 || index === pollsMade)
  const { value, evaluations, delta } = polls[pollsMade]
  return { value, pollsMade, evaluations, delta, slope: gradient && norm(gradient), ending, failuresBeforeFirstMove }
}

/** The longest part of a search that takes at most this many evaluations. */
function shownWithin(search: DirectSearch, maxEvaluations: number): ShownPolls {
  const pollsMade = search.polls.findLastIndex(({ evaluations }) => evaluations <= maxEvaluations)
  return shownUpTo(search, pollsMade)
}

/** The run as it is after `pollsMade` polls of `search`. */
function runAfter(
  search: DirectSearch,
  pollsMade: number,
  comparisons: DirectSearch[],
): Omit<DirectRun, 'inputs' | 'rows' | 'busy'> {
  const { problem } = search
  const currentPoll = search.polls[pollsMade]
  const gradient = gradientAfter(search, pollsMade)
  const descent = downhillOf(gradient)
  return {
    ...shownUpTo(search, pollsMade),
    problem,
    currentPoll,
    gradient,
    descent: descent && turnedBack(turnAt(pollsMade, currentPoll.x.length, problem.turnSeed), descent),
    comparisons: comparisons.map((comparison) => shownWithin(comparison, currentPoll.evaluations)),
    status: statusAfter(search, pollsMade, gradient),
  }
}

/** The searches computed so far. They are kept so that a step computes one poll, and an edit reruns one search. */
interface SearchCache {
  /** The dimension, and every setting but the number of polls. The cache is valid while these stay the same. */
  key: unknown[]
  setUp: SetUp | Fault
  comparisons: DirectSearch[]
  /** The search with the user's set. It is replaced whenever the set is edited. */
  search?: DirectSearch
}

function createCache(key: unknown[], settings: DirectSettings, dimension: number): SearchCache {
  const setUp = setUpOf(settings, dimension)
  if ('message' in setUp) return { key, setUp, comparisons: [] }
  const sets = [coordinateSet(dimension), regularSimplex(dimension)]
  return { key, setUp, comparisons: sets.map((units) => new DirectSearch({ ...setUp, units })) }
}

/** Makes the run follow the set and the settings, until it is cancelled. */
export function keepSearchUpToDate(explorer: Explorer): Cancel {
  const { clock } = explorer.ports
  let cache: SearchCache | undefined
  let cancelNextBatch: Cancel | undefined

  const show = (run?: DirectRun, fault?: Fault): void => runSlice.update(explorer, { run, fault })

  /** Computes one batch of polls, and schedules the next batch if the searches have not got far enough. */
  function computeBatch(search: DirectSearch, comparisons: DirectSearch[], batchNumber = 0): void {
    const { set, view } = explorer.getState()
    const requested = pollsRequested(view)
    const deadline = clock.now() + BATCH_MS
    const isLate = (): boolean => clock.now() > deadline

    let isDone = search.advance((polls) => polls.length > requested, isLate)
    // This is −1 if the batch was too short for even the first poll.
    const pollsMade = Math.min(requested, search.polls.length - 1)
    const evaluations = search.polls[pollsMade]?.evaluations ?? 0
    const hasCaughtUp = (polls: readonly Poll[]): boolean => (polls.at(-1)?.evaluations ?? 0) > evaluations
    for (const comparison of comparisons) {
      if (isDone) isDone = comparison.advance(hasCaughtUp, isLate)
    }

    if (!isDone) {
      cancelNextBatch = clock.after(0, () => computeBatch(search, comparisons, batchNumber + 1))
      if (batchNumber % BATCHES_PER_REDRAW > 0) return
    }
    if (pollsMade < 0) return show(undefined)
    const inputs = inputsOf({ set, view })
    show({ ...runAfter(search, pollsMade, comparisons), inputs, rows: usedSet(set).rows, busy: !isDone })
  }

  function rerun(): void {
    const { set, view } = explorer.getState()
    const { units } = usedSet(set)
    const settings = directSettings(view)
    const { polls: _, ...problemSettings } = settings
    const key = [units.dimension, ...Object.values(problemSettings)]
    if (!cache || !areSame(key, cache.key)) cache = createCache(key, settings, units.dimension)
    const { setUp, comparisons } = cache
    if ('message' in setUp) return show(undefined, setUp)
    if (cache.search?.problem.units !== units) cache.search = new DirectSearch({ ...setUp, units })
    if (units.size === 0) return show(undefined, NO_VECTOR)
    computeBatch(cache.search, comparisons)
  }

  function rerunOrReportFailure(): void {
    cancelNextBatch?.()
    try {
      rerun()
    } catch (error) {
      // The previous run must be removed, since it belongs to other settings.
      cache = undefined
      show(undefined, { message: 'The search could not be run.' })
      reportFailure(explorer, error)
    }
  }

  const stopWatching = watch(explorer, inputsOf, rerunOrReportFailure)
  rerunOrReportFailure()
  const clearRun = (): void => show(undefined)
  return cancelAll(stopWatching, () => cancelNextBatch?.(), clearRun)
}
