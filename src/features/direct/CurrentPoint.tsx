import type { ReactNode } from 'react'
import { plainText } from '../../drawing/text/parseText'
import { isAnswerHidden, shownResult } from '../../state/hiddenAnswer'
import { isResultPending, isResultStale } from '../../state/result'
import { counted, countText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { Swatch } from '../../ui/kit/Swatch'
import { usePage, useSelect, useView } from '../../ui/kit/useExplorer'
import { formulaIn, builtInObjective } from './logic/objectives'
import { playerSlice } from './logic/playback'
import { runOf } from './logic/run'
import { directSettings } from './logic/settings'
import { boundText, endingText, numberText, pointText, pollText } from './logic/wording'

/** The objective as a sentence, for printing. On the screen it is shown in a form, which is not printed. */
function PrintedObjective({ dimension }: { dimension: number }): ReactNode {
  const objective = useView((view) => directSettings(view).objective)
  const builtIn = builtInObjective(objective)
  return (
    <p className="wide">
      The objective is <Prose>$f =$</Prose>{' '}
      {builtIn ? <Prose>{formulaIn(builtIn, dimension)}</Prose> : <code translate="no">{objective}</code>}.
    </p>
  )
}

/** The current x, f and Δ, and the number of evaluations so far. It also announces each poll to screen readers. */
export function CurrentPoint(): ReactNode {
  const run = useSelect(runOf)
  const playing = useSelect((state) => playerSlice.of(state).playing)
  const moving = useView((view) => view.moving)
  const printing = usePage((page) => page.printing)
  if (!run) return null
  const { x, value, delta, evaluations, notFinite, tried } = run.currentPoll
  const isChanging = playing || moving || run.busy
  return (
    <div
      className="current-point on-paper"
      data-testid="direct-search"
      data-x={x.join()}
      data-delta={delta}
      data-evaluations={evaluations}
      data-ending={run.ending}
      aria-busy={run.busy}
    >
      {printing && <PrintedObjective dimension={x.length} />}
      <p className="wide">
        <Prose>{`$x = ${pointText(x)}$`}</Prose>
      </p>
      <p>
        <Prose>{value < Infinity ? `$f = ${numberText(value, 4)}$` : '$f$ is not finite'}</Prose>
      </p>
      <p>
        <Prose>{`$Δ = ${numberText(delta)}$`}</Prose>
      </p>
      <p>{counted(evaluations, 'evaluation')}</p>
      {notFinite > 0 && (
        <p className="wide">
          <Swatch shape="cross" tone="inside" />{' '}
          <Prose>{`$f$ is not finite at ${countText(notFinite)} of this poll’s ${counted(tried, 'point')}. Such a point counts as no better.`}</Prose>
        </p>
      )}
      <p className="unseen" role="status">
        {isChanging ? '' : plainText(endingText(run) ?? pollText(run))}
      </p>
    </div>
  )
}

/** The bound on ‖∇f‖ that the latest failed poll proves, beside the actual value of ‖∇f‖. */
export function GradientBound(): ReactNode {
  const run = useSelect(runOf)
  const solved = useSelect(shownResult)
  const stale = useSelect(isResultStale)
  const pending = useSelect(isResultPending)
  const isHidden = useSelect(isAnswerHidden)
  // The bound is made from the cosine measure.
  if (!run || isHidden) return null
  const [sentence, inequality] = boundText(run, stale ? undefined : solved?.analysis, !pending)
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
