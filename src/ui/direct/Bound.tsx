import type { ReactNode } from 'react'
import { gradientBound } from '../../math/direct/guarantee'
import { norm } from '../../math/vector'
import { useRun, type Run } from '../../state/directRun'
import { useIsStale, useResult } from '../../state/resultStore'
import type { Analysis } from '../../worker/analyse'
import { countText } from '../common/format'
import { Prose } from '../common/Prose'
import { figure } from './numbers'

/** A sentence, and with it the inequality if there is one. */
function boundText({ problem: { objective }, polls, made, ending }: Run, analysis?: Analysis): [string, string?] {
  const { lipschitz, gradient } = objective
  if (lipschitz === undefined)
    return ['No Lipschitz constant $L$ is known for this $∇f$, so a failed poll bounds nothing.']
  // The poll that Step would make counts too, unless the run has ended.
  const failed = polls.findLastIndex(({ chosen }, number) => number < (ending ? made : made + 1) && chosen < 0)
  const fails = `${countText(failed + 1)} ${failed === made ? 'fails' : 'failed'}`
  if (analysis?.exact && !analysis.spanning) {
    const slope = failed < 0 ? '' : ` Poll ${fails} with $‖∇f‖ = ${figure(norm(gradient(polls[failed].x) ?? []))}$.`
    return [`With $cm ≤ 0$ a failed poll proves nothing.${slope}`]
  }
  if (failed < 0)
    return [
      `No poll has failed yet. With $L = ${figure(lipschitz, 4)}$, one that does will prove`,
      '$‖∇f‖ ≤ LΔ/(2 cm)$',
    ]
  if (!analysis?.exact) return ['The bound needs the exact measure, which is not known yet.']
  const { x, delta, value } = polls[failed]
  const [slope, bound] = [norm(gradient(x) ?? []), gradientBound(lipschitz, delta, analysis.value)]
  const poll = `Where poll ${fails}, $Δ = ${figure(delta)}$`
  // The proof is for exact arithmetic, and a fall of less than f's last digit is lost.
  if (slope > bound && slope * delta * analysis.value < 1e-13 * value)
    return [`${poll}: a step so short that rounding hides its gain.`]
  return [`${poll} and $L = ${figure(lipschitz, 4)}$:`, `$‖∇f‖ = ${figure(slope)}$ $≤ LΔ/(2 cm) = ${figure(bound)}$`]
}

/** What the latest failed poll proves, beside the truth. */
export function Bound(): ReactNode {
  const run = useRun((state) => state.run)
  const solved = useResult((state) => state.solved)
  const stale = useIsStale()
  if (!run) return null
  const [sentence, inequality] = boundText(run, stale ? undefined : solved?.analysis)
  return (
    <div className="bound" data-testid="gradient-bound">
      <p className={inequality ? undefined : 'muted'}>
        <Prose>{sentence}</Prose>
      </p>
      {inequality && (
        <p className="inequality">
          <Prose>{inequality}</Prose>
        </p>
      )}
    </div>
  )
}
