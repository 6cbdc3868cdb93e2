import { usedSet } from '../document/usedSet'
import { SPANNING_THRESHOLD } from '../math/tolerances'
import type { SolveProgress } from '../math/types'
import type { AnalyseRequest, Analysis } from '../worker/analyse'
import { LatestRunner, type Cancel } from '../worker/LatestRunner'
import { patchOrWhole } from '../worker/patch'
import { watch, wouldChange, type Explorer, type State } from './explorer'
import { notify } from './notices'
import { currentResult, isCurrent, type Computed, type ResultState, type Solved } from './result'
import { layersOn } from './view'

export const TIME_LIMIT_SECONDS = 20
/** Past this size the Voronoi cells are smaller than a few pixels, and building them would hold up a drag. */
export const MAX_LAYER_VECTORS = 20_000
/** Shorter waits are not shown, since they would flicker through every drag. */
const NOTICEABLE_MS = 250
/** An interval on show changes no more often than this, so that it can be read and the page has time for Cancel. */
const INTERVAL_REFRESH_MS = 500

/** Whether a layer that is on is drawn from the convex hull and the Voronoi cells. */
const needsGeometry = (state: State): boolean =>
  state.set.dimension <= 3 && layersOn(state).some((layer) => layer.needsGeometry)

/** What the solver has proved so far, in the form of a result that is not exact. Undefined until it has a direction. */
function analysisSoFar({ best, lowerBound, basesVisited }: SolveProgress): Analysis | undefined {
  if (!best) return undefined
  const { value, u, active } = best
  return {
    value,
    lowerBound,
    exact: false,
    spanning: lowerBound > SPANNING_THRESHOLD,
    cosineVectors: [{ u, active }],
    allListed: false,
    method: 'not finished',
    basesVisited,
    removable: { count: 0, first: [] },
  }
}

/** The most that two answers for one set prove together, so that solving again never widens the interval. */
function tightest(earlier: Analysis, later: Analysis): Analysis {
  if (later.exact) return later
  if (earlier.exact) return earlier
  const { value, cosineVectors } = earlier.value <= later.value ? earlier : later
  const { kind, removable, independent } = later.kind ? later : earlier
  const lowerBound = Math.max(earlier.lowerBound, later.lowerBound)
  return {
    ...later,
    value,
    cosineVectors,
    kind,
    removable,
    independent,
    lowerBound,
    spanning: earlier.spanning || later.spanning,
  }
}

/** The service that sends each set to the solver's worker, and puts the answers into the state's `result`. */
export class Solver {
  private readonly runner: LatestRunner<AnalyseRequest, Analysis, SolveProgress>
  private cancelSlowTimer?: Cancel
  /** The time before which a tighter interval is not shown. */
  private nextRefresh = 0

  constructor(private readonly explorer: Explorer) {
    const { workers, clock } = explorer.ports
    this.runner = new LatestRunner(workers.solver, clock, (request, lastSent) => ({
      ...request,
      units: patchOrWhole(request.units, lastSent?.units),
    }))
  }

  /** Solves now, after every change of the set, and when a layer comes to need the geometry. */
  start(): void {
    watch(
      this.explorer,
      (state) => [state.set, needsGeometry(state)],
      ([set, withGeometry], [setBefore]) => {
        if (set !== setBefore || withGeometry) this.solve()
      },
    )
    this.solve()
  }

  /** With `unlimited` there is no time limit. `afterCrash` marks the one further try that a crash of the worker gets. */
  solve({ unlimited = false, afterCrash = false } = {}): void {
    const state = this.explorer.getState()
    const asked: Computed = { source: state.set, used: usedSet(state.set) }
    const { units } = asked.used
    if (units.size === 0) {
      this.runner.cancel()
      return this.finish({ solved: undefined, halted: { reason: 'empty', message: 'No vector is switched on.' } })
    }
    this.update({ halted: undefined, progress: undefined })
    this.nextRefresh = 0
    this.startSlowTimer()
    const isStillCurrent = (): boolean => isCurrent(this.explorer.getState(), asked)
    this.runner.run({
      request: {
        job: 'analyse',
        units,
        withGeometry: units.size <= MAX_LAYER_VECTORS && needsGeometry(state),
        timeLimitMs: unlimited ? undefined : 1000 * TIME_LIMIT_SECONDS,
      },
      onProgress: (progress) => {
        if (isStillCurrent()) this.showProgress(progress)
      },
      onDone: (analysis) => this.showAnswer({ ...asked, analysis }),
      onFail: (message, crashed) => {
        const triesAgain = crashed && !afterCrash
        if (triesAgain) notify(this.explorer, { text: `The solver crashed and was restarted (${message}).` })
        if (!isStillCurrent()) return
        if (triesAgain) this.solve({ unlimited, afterCrash: true })
        else this.halt({ reason: 'failed', message: crashed ? `The solver crashed again (${message}).` : message })
      },
    })
  }

  cancel(): void {
    this.runner.cancel()
    this.halt({ reason: 'cancelled', message: 'The solver was stopped before the end.' })
  }

  private get result(): ResultState {
    return this.explorer.getState().result
  }

  private update(change: Partial<ResultState>): void {
    if (wouldChange(this.result, change)) this.explorer.setState({ result: { ...this.result, ...change } })
  }

  private startSlowTimer(): void {
    this.cancelSlowTimer ??= this.explorer.ports.clock.after(NOTICEABLE_MS, () => this.update({ slow: true }))
  }

  /** Makes this change, and ends the wait for an answer. */
  private finish(change: Partial<ResultState>): void {
    this.cancelSlowTimer?.()
    this.cancelSlowTimer = undefined
    this.update({ slow: false, progress: undefined, ...change })
  }

  private halt(halted: ResultState['halted']): void {
    this.finish({ solved: this.answerSoFar(), halted })
  }

  /** This answer, tightened by the one before it if that is for the same set. */
  private withEarlierBounds(answer: Solved): Solved {
    const { solved } = this.result
    if (solved?.source !== answer.source) return answer
    return { ...answer, analysis: tightest(solved.analysis, answer.analysis) }
  }

  /** All that is known of the set on show, from the work under way and from earlier tries. */
  private answerSoFar(): Solved | undefined {
    const state = this.explorer.getState()
    const analysis = state.result.progress && analysisSoFar(state.result.progress)
    if (!analysis) return currentResult(state)
    return this.withEarlierBounds({ source: state.set, used: usedSet(state.set), analysis })
  }

  private showProgress(progress: SolveProgress): void {
    this.update({ progress })
    const now = this.explorer.ports.clock.now()
    if (!this.result.slow || now < this.nextRefresh) return
    const solved = this.answerSoFar()
    if (!solved) return
    this.update({ solved })
    this.nextRefresh = now + INTERVAL_REFRESH_MS
  }

  private showAnswer(answer: Solved): void {
    const change = { solved: this.withEarlierBounds(answer), inPage: this.runner.inPage }
    if (isCurrent(this.explorer.getState(), answer)) return this.finish(change)
    // The answer is for an earlier set. Behind a slow solver it stays marked as stale.
    if (this.result.slow) return this.update(change)
    // In a quick drag it is one move behind, which is as good as current, so the wait starts afresh.
    this.finish(change)
    this.startSlowTimer()
  }
}
