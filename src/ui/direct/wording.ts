import { dotsWith, indexOfLargest } from '../../drawing/model/shapes'
import { SPANNING_THRESHOLD } from '../../math/tolerances'
import type { Run } from '../../state/directRun'
import { angleText, counted, countText, namesText } from '../common/format'

function whyItFails({ problem, rows, now, gradient, downhill }: Run): string {
  if (now.notFinite === now.tried) return '$f$ is not finite at any of its points. $Δ$ will be halved.'
  if (!gradient) return '$f$ has no gradient here, as on a kink, and no poll point is lower. $Δ$ will be halved.'
  if (!downhill) return '$∇f = 0$ here, and no poll point is lower. $Δ$ will be halved.'
  const dots = dotsWith(problem.units, downhill)
  const nearest = indexOfLargest(dots)
  if (dots[nearest] <= SPANNING_THRESHOLD)
    return '$−∇f$ lies in the gap, 90° or more from every vector, so **none leads downhill**.'
  return `the nearest vector, ${namesText([nearest], rows)}, is ${angleText(dots[nearest])} from $−∇f$, but a step this long overshoots. $Δ$ will be halved.`
}

export function endingText({ ending, made, now }: Run): string | undefined {
  const after = `after ${counted(made, 'poll')}`
  if (ending === 'converged')
    return `**Converged** ${after}: $Δ$ has vanished, and no nearby point was found to be lower.`
  if (ending === 'unbounded') return `**Unbounded**, to all appearances: ${after} $f$ falls with no sign of a floor.`
  if (ending === 'limit') return `**Stopped** at the limit of ${counted(made, 'poll')}, with $Δ$ not yet small.`
  if (ending !== 'stalled') return undefined
  return now.value === Infinity
    ? `**Stalled** ${after}: $f$ is not finite at the start, nor at any point tried.`
    : `**Stalled** ${after}: $Δ$ has vanished, yet $f$ still falls from here in a direction that was not polled.`
}

/** What the poll about the current point finds. */
export function pollText(run: Run): string {
  const { made, now, rows, problem } = run
  const poll = `Poll ${countText(made + 1)}`
  if (now.chosen < 0) return `${poll} **fails**: ${whyItFails(run)}`
  const which = problem.opportunistic ? 'first lower' : 'lowest'
  const then = problem.doubling ? ', and $Δ$ will be doubled' : ''
  return `${poll} **succeeds**: the ${which} point lies along ${namesText([now.chosen], rows)}. The search will move there${then}.`
}
