// The solver's result, and the selectors that say whether it belongs to the set on show.
import { usedIndex, type UsedSet } from '../document/usedSet'
import type { VectorSet } from '../document/vectorSet'
import { USUAL_CAMERA } from '../drawing/model/chooseView'
import { towardOf } from '../drawing/model/projection'
import type { CosineVector, SolveProgress } from '../math/types'
import type { Analysis } from '../worker/analyse'
import type { State } from './explorer'
import { shownResult } from './hiddenAnswer'

/** Something that was computed for a set, and that carries that set so that it cannot pass for another's. */
export interface Computed {
  source: VectorSet
  used: UsedSet
}

export interface Solved extends Computed {
  analysis: Analysis
}

export interface ResultState {
  /**
   * The latest answer, which may be for an earlier set. While the solver takes long, and after it was cut short, the
   * answer is not exact: it holds the best direction found and the interval proved.
   */
  solved?: Solved
  /** Why there is no exact answer and none is coming. */
  halted?: { reason: 'empty' | 'cancelled' | 'failed'; message: string }
  /** Whether the solver has been at work for long enough to notice. */
  slow: boolean
  progress?: SolveProgress
  /** Whether the latest answer was computed on the page's thread, since no worker would start. */
  inPage: boolean
}

/** Whether this was computed for the very set on show. It is the one test of that: nothing else compares the two. */
export const isCurrent = (state: State, computed: Computed | undefined): boolean => computed?.source === state.set

/** The answer for the set on show, if it has come. */
export const currentResult = (state: State): Solved | undefined =>
  isCurrent(state, state.result.solved) ? state.result.solved : undefined

/** The exact answer that a sentence may quote. After an edit the last one stands for the moment that the next one takes. */
export function quotableResult(state: State): Analysis | undefined {
  const solved = shownResult(state)
  const isRecent = solved?.source.origin === state.set.origin && !state.result.slow
  return isRecent && solved.analysis.exact ? solved.analysis : undefined
}

/** Whether a better answer for the set on show is on its way. */
export const isResultPending = (state: State): boolean =>
  !state.result.halted && (state.result.slow || !currentResult(state))

/** Whether the latest answer is for an earlier set, and has been so for long enough to notice. */
export const isResultStale = (state: State): boolean => state.result.slow && !currentResult(state)

/** The vectors outside the positive span of the others, by the latest result, unless that is noticeably out of date. */
export function independentIn(state: State): number[] | undefined {
  const solved = shownResult(state)
  return !state.result.slow && solved?.source.size === state.set.size ? solved.analysis.independent : undefined
}

/** Whether the vector in this row is known to lie in the positive span of the others. */
export function isRowDependent(state: State, row: number): boolean {
  const independent = independentIn(state)
  const index = state.result.solved ? usedIndex(state.result.solved.used, row) : -1
  return independent !== undefined && index >= 0 && !independent.includes(index)
}

/** The index in `cosineVectors` of the one nearest to `direction`, or else to the viewer in the usual view. */
export function nearestCosineVector(
  cosineVectors: CosineVector[],
  direction: readonly number[] = towardOf(USUAL_CAMERA),
): number {
  const closeness = cosineVectors.map(({ u }) => u.reduce((sum, x, k) => sum + x * (direction[k] ?? 0), 0))
  return closeness.indexOf(Math.max(...closeness))
}
