// The limits on a job that runs on the page's thread, which can neither draw nor take input until the job ends.
import type { TabulateRequest } from './tabulate'

/** For a result or a search. */
export const PAGE_LIMIT_SECONDS = 1
/** For work that is done again at every move of a drag. */
export const QUICK_LIMIT_MS = 200
/** The readers have no clock. This much takes them about a second. */
export const MAX_PAGE_READ_MB = 5
/** Sorting and writing have no clock either. */
const MAX_PAGE_TABLE_ROWS = 50_000

export function withinPageLimits(request: TabulateRequest): TabulateRequest {
  const maxRows = Math.min(request.limits.maxRows, MAX_PAGE_TABLE_ROWS)
  const timeLimitMs = Math.min(request.limits.timeLimitMs, QUICK_LIMIT_MS)
  return { ...request, limits: { maxRows, timeLimitMs } }
}
