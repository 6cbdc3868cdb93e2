// A run of Algorithm 1, as a sequence of moments: four for each basis, and then two for step 2. With two bases:
//
//   moment   −1       0    1    2    3      4    5    6    7      8    9
//   line     none     1.1  1.2  1.3  1.4    1.1  1.2  1.3  1.4    2.1  2.2
//   basis    none     the first             the second            none
//
// The view holds the basis and the line, and the moment follows from them.
import { LINE } from '../../document/view'
import { clamp } from '../../math/vector'
import { areSame, cancelAll, defineSlice, watch, type Explorer, type State } from '../../state/explorer'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { askAgain, revealAnswer } from '../../state/reveal'
import { isInRun, NO_BASIS, setView, type View } from '../../state/view'
import type { Cancel } from '../../worker/LatestRunner'
import { basesOf, chosenPosition, positionOfLeast, rowsAt, type Bases } from './table'

/** Lines 1.1 to 1.4 are run once for each basis. */
export const LINES_PER_BASIS = LINE.lastOfBasis

/** The moment before the first line of the first basis. */
const BEFORE_START = -1

/** The most often that a playing run is advanced. At higher speeds it takes several lines at each tick. */
const MAX_TICKS_PER_SECOND = 16

export const playerSlice = defineSlice('algorithmPlayer', { linesPerSecond: 1 })

/** The moment of line 2.2, which is 4·2 + 1 = 9 above. A run with no basis never starts. */
const lastMoment = ({ table }: Bases): number => (table.count > 0 ? LINES_PER_BASIS * table.count + 1 : BEFORE_START)

/** The moment that the view shows. Above, line 1.3 of the basis at position 1 is the moment 4·1 + 3 − 1 = 6. */
function momentOf(bases: Bases, view: View): number {
  const isInStep2 = view.line >= LINE.measure
  if (isInStep2) {
    const linesLeft = LINE.last - view.line
    return lastMoment(bases) - linesLeft
  }
  const position = chosenPosition(bases, view)
  return position < 0 ? BEFORE_START : LINES_PER_BASIS * position + view.line - 1
}

/** Whether this moment is line 1.4 of some basis, as 3 and 7 are above. */
function isEndOfBasis(moment: number, { table }: Bases): boolean {
  const isInStep1 = moment >= 0 && moment < LINES_PER_BASIS * table.count
  return isInStep1 && (moment + 1) % LINES_PER_BASIS === 0
}

/**
 * The numbers of the vectors in these rows, for `view.basis`. If that basis is chosen already, the view's own array is
 * returned, so that it does not count as a change.
 */
function basisOfRows(view: View, rows: number[]): number[] {
  const numbers = rows.map((row) => row + 1)
  return view.basis && areSame(view.basis, numbers) ? view.basis : numbers
}

/** The part of the view that says where the run stands at this moment. It is the inverse of `momentOf`. */
function viewAt(moment: number, bases: Bases, view: View): Partial<View> {
  if (moment < 0) return NO_BASIS
  const playback = view.playback === 'playing' ? 'playing' : 'paused'
  const position = Math.floor(moment / LINES_PER_BASIS)
  if (position >= bases.table.count) {
    const linesLeft = lastMoment(bases) - moment
    return { ...NO_BASIS, line: LINE.last - linesLeft, playback }
  }
  const basis = basisOfRows(view, rowsAt(bases, position))
  return { ...NO_BASIS, basis, line: (moment % LINES_PER_BASIS) + 1, playback }
}

const isInStep1 = (view: View): boolean => isInRun(view) && view.line < LINE.measure

/** Shows another moment of the run. Reaching step 2 reveals the answer, and in Present entering step 1 hides it again. */
function moveRun(explorer: Explorer, change: Partial<View>): void {
  const { view: before, page } = explorer.getState()
  const after = { ...before, ...change }
  explorer.batch(() => {
    if (after.line >= LINE.measure && before.line < LINE.measure) revealAnswer(explorer)
    if (page.presenting && isInStep1(after) && !isInStep1(before)) askAgain(explorer)
    setView(explorer, change)
  })
}

/** Moves the run by so many lines, backwards if negative. Returns false if it was already at that end. */
export function stepRun(explorer: Explorer, lines: number): boolean {
  const state = explorer.getState()
  const bases = basesOf(state)
  if (!bases) return false
  const from = momentOf(bases, state.view)
  const to = clamp(from + lines, BEFORE_START, lastMoment(bases))
  moveRun(explorer, viewAt(to, bases, state.view))
  return to !== from
}

function pauseRun(explorer: Explorer): void {
  if (explorer.getState().view.playback === 'playing') setView(explorer, { playback: 'paused' })
}

/** Takes a step that the user asks for, and pauses the run if it is playing. Returns false if it cannot move. */
export function pauseAndStep(explorer: Explorer, lines: number): boolean {
  pauseRun(explorer)
  return stepRun(explorer, lines)
}

/**
 * Takes one step of a presenter's clicker, forwards (1) or back (−1). It goes from the end of one basis straight to the
 * end of the next, and otherwise by one line. Above, it visits the moments 0, 1, 2, 3, 7, 8 and 9.
 */
export function stepByClicker(explorer: Explorer, direction: number): boolean {
  const state = explorer.getState()
  const bases = basesOf(state)
  if (!bases) return false
  const moment = momentOf(bases, state.view)
  const wholeBasis = direction * LINES_PER_BASIS
  const takesWholeBasis = isEndOfBasis(moment, bases) && isEndOfBasis(moment + wholeBasis, bases)
  return pauseAndStep(explorer, takesWholeBasis ? wholeBasis : direction)
}

/** Pauses, or plays on from where the run stands. A run that has ended starts again. */
export function togglePlaying(explorer: Explorer): void {
  const state = explorer.getState()
  const { view } = state
  const bases = basesOf(state)
  if (view.playback === 'playing') return pauseRun(explorer)
  if (!bases) return
  const moment = view.line === LINE.last ? 0 : Math.max(0, momentOf(bases, view))
  moveRun(explorer, { ...viewAt(moment, bases, view), playback: 'playing' })
}

/** Ends the run, and reveals the answer if it is hidden. */
export function stopAndReveal(explorer: Explorer): void {
  explorer.batch(() => {
    setView(explorer, NO_BASIS)
    revealAnswer(explorer)
  })
}

/** Shows the basis in these rows with all its lines worked out, outside a run. */
export function chooseBasis(explorer: Explorer, rows: number[]): void {
  const basis = basisOfRows(explorer.getState().view, rows)
  setView(explorer, { ...NO_BASIS, basis, line: LINE.lastOfBasis })
}

/** Shows the plane of the singular subset in these rows, in place of any basis. */
export function chooseSingular(explorer: Explorer, rows: number[]): void {
  setView(explorer, { ...NO_BASIS, singular: rows.map((row) => row + 1) })
}

/** The position of the last basis for which the run has reached line 1.4. It is negative if there is none. */
function lastFinishedPosition(bases: Bases, view: View): number {
  if (view.line >= LINE.measure) return bases.table.count - 1
  const position = chosenPosition(bases, view)
  return view.line < LINE.lastOfBasis ? position - 1 : position
}

/** The position of the basis with the least p̊_B that the run has computed so far, or −1 if it has computed none. */
export function bestPositionSoFar(state: State): number {
  const { view } = state
  const bases = basesOf(state)
  if (!bases || !isInRun(view)) return -1
  // The best of all the bases is the answer.
  if (view.line >= LINE.measure && isAnswerHidden(state)) return -1
  const last = lastFinishedPosition(bases, view)
  return last < 0 ? -1 : positionOfLeast(bases.table.maxDot, last)
}

/** Steps the run whenever it is playing. Cancelling also pauses it. */
export function startPlayer(explorer: Explorer): Cancel {
  let cancelTick: Cancel | undefined
  function scheduleTick(): void {
    cancelTick?.()
    const state = explorer.getState()
    if (state.view.playback !== 'playing') return
    const { linesPerSecond } = playerSlice.of(state)
    const ticksPerSecond = Math.min(linesPerSecond, MAX_TICKS_PER_SECOND)
    cancelTick = explorer.ports.clock.after(1000 / ticksPerSecond, () => {
      scheduleTick()
      const hasMoved = stepRun(explorer, linesPerSecond / ticksPerSecond)
      if (!hasMoved) pauseRun(explorer)
    })
  }
  return cancelAll(
    watch(explorer, (state) => [state.view.playback, playerSlice.of(state)], scheduleTick),
    () => cancelTick?.(),
    () => pauseRun(explorer),
  )
}
