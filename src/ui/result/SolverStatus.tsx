import type { ReactNode } from 'react'
import { isResultStale } from '../../state/result'
import { Solver, TIME_LIMIT_SECONDS } from '../../state/Solver'
import { PAGE_LIMIT_SECONDS } from '../../worker/pageLimits'
import { counted } from '../kit/format'
import { useExplorer, useResult, useSelect } from '../kit/useExplorer'

/** Says why the number shown is not the exact, current one, and what can be done about it. */
export function SolverStatus(): ReactNode {
  const { solved, halted, slow, progress, inPage } = useResult((result) => result)
  const stale = useSelect(isResultStale)
  const solver = useExplorer().service(Solver)
  const button = (label: string, onClick: () => void): ReactNode => (
    <button type="button" className="outlined" onClick={onClick}>
      {label}
    </button>
  )
  if (slow) {
    return (
      <div className="run-status">
        <label>
          {solved && stale ? 'Out of date. ' : ''}Computing
          {progress ? `: ${counted(progress.basesVisited, 'basis', 'bases')} tried` : '…'}
          <progress value={progress?.fraction} />
        </label>
        {button('Cancel', () => solver.cancel())}
      </div>
    )
  }
  if (halted) {
    return (
      <div className="run-status">
        <p role="alert">
          {halted.message} {solved?.analysis.exact === false && 'Both bounds are proved.'}
        </p>
        {halted.reason !== 'empty' && button('Run again', () => solver.solve())}
      </div>
    )
  }
  // A run to the end would freeze the page, with no way to cancel it.
  if (inPage) {
    return (
      <div className="run-status">
        <p>
          No exact value was found in {PAGE_LIMIT_SECONDS} s, the limit without a background worker. Both bounds are
          proved.
        </p>
      </div>
    )
  }
  return (
    <div className="run-status">
      <p>No exact value was found in {TIME_LIMIT_SECONDS} s. Both bounds are proved.</p>
      {button('Run to the end', () => solver.solve({ unlimited: true }))}
    </div>
  )
}
