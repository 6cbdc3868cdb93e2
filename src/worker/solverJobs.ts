import type { SolveProgress, UnitSet } from '../math/types'
import type { AnalyseRequest, Analysis } from './analyse'
import { applyPatch } from './patch'
import type { Handler } from './protocol'
import type { SortedBases, TabulateRequest } from './tabulate'

interface SolverJobs {
  analyse: Handler<AnalyseRequest, Analysis, SolveProgress>
  tabulate: (request: TabulateRequest) => SortedBases
}

/** Hands each request to its job. It keeps the latest set, since the next one may come as a patch. */
export function solverHandler(
  jobs: SolverJobs,
): Handler<AnalyseRequest | TabulateRequest, Analysis | SortedBases, SolveProgress> {
  let latest: UnitSet | undefined
  return (request, report) => {
    latest = applyPatch(request.units, latest)
    return request.job === 'analyse' ? jobs.analyse({ ...request, units: latest }, report) : jobs.tabulate(request)
  }
}
