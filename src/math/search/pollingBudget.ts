import type { Budget } from '../types'
import type { Poll } from './types'

/** Multiplications between polls while a hull is built: a fraction of a millisecond. */
const WORK_PER_POLL = 100_000

export function pollingBudget(poll: Poll): Budget {
  let done = 0
  return {
    spend(work) {
      if ((done += work) < WORK_PER_POLL) return
      done = 0
      poll()
    },
  }
}
