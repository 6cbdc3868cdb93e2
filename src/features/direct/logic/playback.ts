// Stepping and playing the direct search. Both only change the setting `polls`, which the run then follows.
import { cancelAll, defineSlice, watch, type Explorer } from '../../../state/explorer'
import type { Cancel } from '../../../worker/LatestRunner'
import { runOf, runSlice } from './run'
import { pollsRequested, setDirectSettings } from './settings'

/** Whether Play is on. */
export const playerSlice = defineSlice('directPlayer', { playing: false })

const MIN_POLLS_PER_SECOND = 2
/** Play adds this fraction of the polls made so far each second, so it starts slowly and still reaches ten thousand. */
const GROWTH_PER_SECOND = 0.3
/** The shortest time between two ticks of Play. At higher speeds, one tick makes several polls. */
const MIN_TICK_MS = 100

const requestPolls = (explorer: Explorer, count: number): void =>
  setDirectSettings(explorer, { polls: count > 0 ? count : undefined })

const pause = (explorer: Explorer): void => playerSlice.update(explorer, { playing: false })

/** Moves forward by `count` polls, or back if it is negative. Returns false if the run was already at that end. */
function moveBy(explorer: Explorer, count: number): boolean {
  const state = explorer.getState()
  const run = runOf(state)
  // A run that has ended may have fewer polls than were requested.
  const from = run?.ending ? run.pollsMade : pollsRequested(state.view)
  const canGoForward = run !== undefined && run.ending === undefined
  const canMove = count > 0 ? canGoForward : from !== 0
  if (canMove) requestPolls(explorer, from + count)
  return canMove
}

export function goToPoll(explorer: Explorer, count: number): void {
  pause(explorer)
  requestPolls(explorer, count)
}

/** Pauses and moves by `count` polls. Returns false if the run was already at that end. */
export function stepPolls(explorer: Explorer, count: number): boolean {
  pause(explorer)
  return moveBy(explorer, count)
}

/** Pauses, or plays on from the current poll. A run that has ended starts again. */
export function togglePlay(explorer: Explorer): void {
  const state = explorer.getState()
  if (playerSlice.of(state).playing) return pause(explorer)
  if (runOf(state)?.ending) requestPolls(explorer, 0)
  playerSlice.update(explorer, { playing: true })
}

/** Makes polls whenever the search is playing. Cancelling also pauses it. */
export function startPlayer(explorer: Explorer): Cancel {
  const { clock } = explorer.ports
  let cancelTick: Cancel | undefined

  function tick(): void {
    const { run, fault } = runSlice.of(explorer.getState())
    const pollsPerSecond = Math.max(MIN_POLLS_PER_SECOND, GROWTH_PER_SECOND * (run?.pollsMade ?? 0))
    const count = Math.ceil((pollsPerSecond * MIN_TICK_MS) / 1000)
    if (run && !run.busy) moveBy(explorer, count)
    if (fault || runOf(explorer.getState())?.ending) return pause(explorer)
    const requested = pollsRequested(explorer.getState().view)
    cancelTick = clock.after((1000 * count) / pollsPerSecond, () => {
      // If the number has changed since this tick, another scene has been opened, and that should not start playing.
      if (pollsRequested(explorer.getState().view) === requested) tick()
      else pause(explorer)
    })
  }

  function startOrStop([playing]: readonly [boolean]): void {
    cancelTick?.()
    if (playing) cancelTick = clock.after(0, tick)
  }

  return cancelAll(
    watch(explorer, (state) => [playerSlice.of(state).playing], startOrStop),
    () => pause(explorer),
    () => cancelTick?.(),
  )
}
