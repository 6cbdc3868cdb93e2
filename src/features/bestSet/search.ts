// Runs a search for a better set in its worker, and shows each better set as an edit. A whole search is one undo step.
//
// The worker sends reports, each with its best set so far. They wait in a queue, and a timer shows some at each frame.
import { bestKnown, type BestKnown } from '../../content/bestKnown'
import { withVectors } from '../../document/setEdits'
import { usedSet, usedVectors } from '../../document/usedSet'
import { setFromVectors, type VectorSet } from '../../document/vectorSet'
import type { MaximizeOptions, SearchProgress } from '../../math/search/types'
import { cameraOf } from '../../state/camera'
import { edit } from '../../state/edits'
import { defineSlice, watch, type Explorer } from '../../state/explorer'
import { currentResult } from '../../state/result'
import { showView } from '../../state/savedView'
import { prepareToOpen, withHistoryEntry } from '../../state/scenes'
import { LatestRunner, type Cancel } from '../../worker/LatestRunner'
import { PAGE_LIMIT_SECONDS } from '../../worker/pageLimits'
import type { SearchJob, SearchResult } from '../../worker/searchJobs'

export interface SearchState {
  running: boolean
  /** The points of the plot: the best cosine measure so far, against the time that the worker has spent. */
  trace: { elapsedMs: number; value: number }[]
  /** The number of starting sets that have been tried. */
  starts: number
  /** The best cosine measure known for a set of this dimension and size. */
  target?: BestKnown
  /** A sentence on how the last search ended. */
  outcome?: string
}

export const searchSlice = defineSlice<SearchState>('bestSet', { running: false, trace: [], starts: 0 })

const IMPROVE_TIME_LIMIT_MS = 60_000
/** The time between updates of the page, for about 30 a second. */
const FRAME_MS = 33
/** The share of the queue that an animated search shows at each frame, so that even a quick ascent can be watched. */
const SHARE_PER_FRAME = 1 / 25
/** An animated search merges reports that gain less than this share of 1 − cm, since they look like standing still. */
const MIN_VISIBLE_GAIN = 1e-3
/** A set must beat the user's by more than this to count as better. A smaller gain may be only rounding. */
const MIN_IMPROVEMENT = 1e-13
/** A value this near to a proved optimum counts as having reached it. */
const OPTIMUM_TOLERANCE = 1e-11

const CUT_SHORT_OUTCOME = `Stopped after ${PAGE_LIMIT_SECONDS} s, the limit without a background worker. The best set so far is kept.`

/** What differs between improving a set and searching from scratch. */
interface SearchPlan {
  request: SearchJob
  target?: BestKnown
  /** Makes the set to show from the vectors that the search reports. */
  toSet: (vectors: number[][]) => VectorSet
  /** Sets that do no better than this are not shown. */
  valueToBeat: number
  /** The outcome of a search that runs to its end and finds a better set. */
  successOutcome: string
}

function addToTrace(explorer: Explorer, { elapsedMs, value, starts }: SearchProgress): void {
  const { trace } = searchSlice.of(explorer.getState())
  // While the value stays the same, the plot needs only the first and the latest point.
  const isValueUnchanged = trace.at(-1)?.value === value && trace.at(-2)?.value === value
  const kept = isValueUnchanged ? trace.slice(0, -1) : trace
  searchSlice.update(explorer, { starts, trace: [...kept, { elapsedMs, value }] })
}

/**
 * Watches the set that a search has left on show. If `turnsToCap`, it turns the camera to the cap as soon as the set is
 * solved. When the set next changes, it clears the search's plot and outcome, and stops watching.
 */
function watchAfterSearch(explorer: Explorer, turnsToCap: boolean): Cancel {
  let isAwaitingResult = turnsToCap
  function turnIfSolved(): void {
    if (!isAwaitingResult || !currentResult(explorer.getState())) return
    isAwaitingResult = false
    cameraOf(explorer).followCap()
  }
  const stop = watch(
    explorer,
    ({ set, result }) => [set, result.solved],
    ([set], [setBefore]) => {
      if (set === setBefore) return turnIfSolved()
      stop()
      searchSlice.update(explorer, { trace: [], outcome: undefined })
    },
  )
  turnIfSolved()
  return stop
}

/** The service that runs one search at a time. A search goes on whichever tab is open. */
export class BestSetSearch {
  private readonly runner: LatestRunner<SearchJob, SearchResult, SearchProgress>
  private stopCurrent?: () => void
  private cancelWatchAfterSearch?: Cancel

  constructor(private readonly explorer: Explorer) {
    this.runner = new LatestRunner(explorer.ports.workers.search, explorer.ports.clock)
  }

  /** Improves the set on show, whose cosine measure is `value`. Pinned vectors stay. */
  improve(value: number): void {
    const { set } = this.explorer.getState()
    const { rows, units } = usedSet(set)
    const isPinned = (index: number): boolean => Boolean(set.notes.get(rows[index])?.pinned)
    const pinned = [...rows.keys()].filter(isPinned)
    function withUnpinnedMoved(vectors: number[][]): VectorSet {
      const unpinned = [...vectors.keys()].filter((index) => !isPinned(index))
      const changes = unpinned.map((index) => [rows[index], { values: vectors[index] }] as const)
      return withVectors(set, changes)
    }
    this.start({
      request: { job: 'improve', vectors: usedVectors(set), pinned, timeLimitMs: IMPROVE_TIME_LIMIT_MS },
      target: bestKnown(units),
      toSet: withUnpinnedMoved,
      valueToBeat: value + MIN_IMPROVEMENT,
      successOutcome: 'The search has finished. Undo gives back the set as it was.',
    })
  }

  /** Searches from scratch, as new work. */
  findBest(options: MaximizeOptions): void {
    const { explorer } = this
    withHistoryEntry(explorer, () => prepareToOpen(explorer))
    // All the sets that this search shows share one origin, so that they count as edits of one piece of work.
    const origin = {}
    this.start({
      request: { job: 'maximize', ...options },
      target: bestKnown(options),
      toSet: (vectors) => ({ ...setFromVectors(vectors), origin }),
      valueToBeat: -Infinity,
      successOutcome: 'Time is up. This is the best set found.',
    })
  }

  /** Stops the search under way, if there is one, and keeps its best set. */
  stop(): void {
    this.stopCurrent?.()
  }

  private start({ request, target, toSet, valueToBeat, successOutcome }: SearchPlan): void {
    const { explorer } = this
    const { clock, page } = explorer.ports
    this.stop()
    this.cancelWatchAfterSearch?.()
    /** All the edits of this search share this gesture, which makes them one undo step. */
    const gesture = {}
    const isAnimated = request.job === 'improve' && !page.prefersReducedMotion()
    /** The reports that have come from the worker and are not shown yet. */
    let queue: SearchProgress[] = []
    let lastReport = { elapsedMs: 0, starts: 0 }
    let shownValue = valueToBeat
    /** The sentence to end with. It is set when the worker finishes, and shown once the queue is empty. */
    let outcome: string | undefined

    /** Takes so many reports off the queue and plots them. The last one's set is shown if it is better. */
    function showReports(count: number): void {
      const reports = queue.slice(0, count)
      queue = queue.slice(count)
      for (const report of reports) addToTrace(explorer, report)
      const latest = reports.at(-1)
      if (!latest || !(latest.value > shownValue)) return
      shownValue = latest.value
      const set = toSet(latest.vectors)
      const isNewWork = set.origin !== explorer.getState().set.origin
      explorer.batch(() => {
        edit(explorer, set, gesture)
        if (isNewWork) showView(explorer)
      })
    }

    const end = (sentence: string): void => {
      this.runner.cancel()
      cancelFrame()
      stopWatchingEdits()
      this.stopCurrent = undefined
      searchSlice.update(explorer, { running: false, outcome: sentence })
      const isFoundSetOnShow = explorer.getState().edits.gesture === gesture
      this.cancelWatchAfterSearch = watchAfterSearch(explorer, isFoundSetOnShow)
    }

    function showFrame(): void {
      cancelFrame = clock.after(FRAME_MS, showFrame)
      showReports(isAnimated ? Math.ceil(queue.length * SHARE_PER_FRAME) : Infinity)
      const isOptimal = target?.proved && shownValue >= target.value - OPTIMUM_TOLERANCE
      if (isOptimal && !isAnimated) end('The search has reached the best possible value.')
      else if (outcome && queue.length === 0) end(outcome)
    }

    let cancelFrame = clock.after(FRAME_MS, showFrame)
    const stopWatchingEdits = watch(
      explorer,
      ({ set, edits }) => [edits.gesture, set],
      ([latestGesture]) => {
        if (latestGesture !== gesture) end('Your edit has stopped the search.')
      },
    )
    this.stopCurrent = () => {
      showReports(Infinity)
      end('The search was stopped. The best set so far is kept.')
    }

    searchSlice.update(explorer, { running: true, trace: [], starts: 0, target, outcome: undefined })
    this.runner.run({
      request,
      onProgress: (progress) => {
        lastReport = progress
        // The gain is measured from the last report but one. If it is too small to see, this report replaces the last.
        const gain = progress.value - (queue.at(-2)?.value ?? -Infinity)
        if (isAnimated && gain < MIN_VISIBLE_GAIN * (1 - progress.value)) queue.pop()
        queue.push(progress)
      },
      onDone: (result) => {
        queue.push({ ...lastReport, ...result })
        if (result.cutShort) outcome = CUT_SHORT_OUTCOME
        else if (result.value > valueToBeat) outcome = successOutcome
        else outcome = 'No small move of the unpinned vectors improves this set.'
      },
      onFail: (message) => {
        outcome = `The search failed: ${message}`
      },
    })
  }
}
