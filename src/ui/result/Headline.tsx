import type { ReactNode } from 'react'
import { closedFormOf } from '../../math/closedForm'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { isResultPending, isResultStale } from '../../state/result'
import type { Analysis } from '../../worker/analyse'
import { PAGE_LIMIT_SECONDS } from '../../worker/pageLimits'
import { angleText, cosineText } from '../kit/format'
import { Prose } from '../kit/Prose'
import { TermLink } from '../kit/TermLink'
import { useResult, useSelect, useShows } from '../kit/useExplorer'
import { ClosedForm } from './ClosedForm'
import { HideButton } from './HideButton'
import { SolverStatus } from './SolverStatus'
import { angleBounds, cosineBounds, verdict } from './wording'

/** A value as text. For an interval, `text` is its upper end and `lower` its lower end. */
interface ValueText {
  text: string
  lower?: string
}

type Values = { cm: ValueText; theta?: ValueText }

const HIDDEN: Values = { cm: { text: '?' } }

function valuesOf(analysis: Analysis | undefined): Values {
  if (!analysis) return { cm: { text: '–' } }
  if (analysis.exact) return { cm: { text: cosineText(analysis.value) }, theta: { text: angleText(analysis.value) } }
  const intervalOf = ([lower, text]: string[]): ValueText => ({ lower, text })
  return { cm: intervalOf(cosineBounds(analysis)), theta: intervalOf(angleBounds(analysis)) }
}

/** What stands before a value: "θ =", or "0.29 ≤ cm ≤" before the upper end of an interval. */
function Relation({ lower, name }: { lower?: string; name: string }): ReactNode {
  return (
    <>
      {lower && <span className="math">{lower} ≤ </span>}
      <Prose focusable>{`$${name} ${lower ? '≤' : '='}$`}</Prose>
    </>
  )
}

/** The cosine measure, its angle, and the kind of set, as far as the view on show is about them. */
export function Headline(): ReactNode {
  const { solved, halted, slow, inPage } = useResult((result) => result)
  const outOfDate = useSelect(isResultPending)
  const stale = useSelect(isResultStale)
  const isHidden = useSelect(isAnswerHidden)
  const showsMeasure = useShows('measure')
  const showsAngle = useShows('angle')
  const showsKind = useShows('kind')
  const showsSpanning = useShows('spanning')
  const analysis = solved?.analysis
  const bounded = analysis?.exact === false
  const { cm, theta } = isHidden ? HIDDEN : valuesOf(analysis)
  const hasVerdict = showsSpanning && (analysis ? !stale : !slow && !halted)
  const hasStatus = slow || halted !== undefined || bounded
  const formula = analysis?.exact && !isHidden ? closedFormOf(analysis.value) : undefined
  // Other programs read the value from this element, so it is there even while the page does not show it.
  const value = (
    <span
      className={showsMeasure ? 'math' : 'unseen'}
      data-testid="cosine-measure"
      data-value={analysis?.value}
      data-lower-bound={analysis?.lowerBound}
      data-exact={analysis?.exact ?? false}
      aria-busy={outOfDate}
    >
      {showsMeasure && cm.text}
    </span>
  )
  return (
    <div className="headline" data-stale={stale} data-with-measure={showsMeasure}>
      <p className="figures">
        {showsMeasure && (
          <span className="measure-name">
            <TermLink term="cosine measure">Cosine measure</TermLink>
            <HideButton />
          </span>
        )}{' '}
        <span className="measure" data-long={cm.lower !== undefined || cm.text.length > 8}>
          {showsMeasure && cm.lower && <Relation lower={cm.lower} name="cm" />} {value}
        </span>
      </p>
      <div className="verdict">
        {isHidden && <p className="kind muted">The answer is hidden</p>}
        {hasVerdict && !isHidden && (
          <p className="kind" data-kind={analysis?.kind}>
            {analysis && <Prose linksTerms>{verdict(analysis, showsKind)}</Prose>}
          </p>
        )}
        {!showsMeasure && <HideButton />}
        {theta && showsAngle && (
          <p className="theta">
            <Relation lower={theta.lower} name="θ" /> <span className="math">{theta.text}</span>
          </p>
        )}
      </div>
      {showsMeasure && showsAngle && !hasStatus && (
        <p className="closed-form-line">
          {formula && <ClosedForm symbol="cm" formula={formula} testId="closed-form" />}
        </p>
      )}
      {hasStatus && <SolverStatus />}
      {inPage && (
        <p className="muted in-page" role="status">
          Background workers cannot start here, so the page computes on its own thread, with a time limit of{' '}
          {PAGE_LIMIT_SECONDS} s.
        </p>
      )}
    </div>
  )
}
