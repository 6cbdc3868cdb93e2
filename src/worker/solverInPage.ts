import { asProgress } from '../math/interval'
import type { SolveProgress } from '../math/types'
import { analyse, type AnalyseRequest, type Analysis } from './analyse'
import { PAGE_LIMIT_SECONDS, QUICK_LIMIT_MS, withinPageLimits } from './pageLimits'
import { serve, type Port } from './protocol'
import { solverHandler } from './solverJobs'
import { tabulate } from './tabulate'

/** Longer than what is left of `LatestRunner`'s grace after a quick try, so that a newer request ends the job here. */
const PAUSE_MS = 400

/** A quick try comes first. The full time goes only to a set that then stays as it is, so a drag keeps moving. */
async function analyseInTwoTries(
  request: AnalyseRequest,
  report: (progress: SolveProgress) => void,
  ended: AbortSignal,
): Promise<Analysis> {
  const tryFor = (limitMs: number): Analysis =>
    analyse({ ...request, timeLimitMs: Math.min(request.timeLimitMs ?? Infinity, limitMs) }, report)
  const quick = tryFor(QUICK_LIMIT_MS)
  if (quick.exact) return quick
  // The quick try may have ended before its first report.
  report(asProgress(quick))
  await new Promise((resume) => setTimeout(resume, PAUSE_MS))
  return ended.aborted ? quick : tryFor(1000 * PAGE_LIMIT_SECONDS)
}

/** The solver's worker, on the page's thread. */
export function serveInPage(port: Port, ended: AbortSignal): void {
  serve(
    port,
    solverHandler({
      analyse: (request, report) => analyseInTwoTries(request, report, ended),
      tabulate: (request) => tabulate(withinPageLimits(request)),
    }),
  )
}
