import type { ReactNode } from 'react'
import { hasProbeCap, readProbe } from '../../drawing/model/probe'
import { dotsWith } from '../../drawing/model/shapes'
import { exactValue, shows, type Subject } from '../../drawing/model/subject'
import { emptyCapAbout, isLocalMinimum } from '../../math/descent'
import { TIE_TOLERANCE } from '../../math/tolerances'
import { DotProductBars } from '../../ui/kit/DotProductBars'
import { cosineText, countText, namesText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { useExplorer, usePicture } from '../../ui/kit/useExplorer'
import { Settler } from './Settler'

function descendingText(count: number): string {
  if (count > 1) return `${countText(count)} vectors are descent directions`
  return `${count === 1 ? 'one' : 'no'} vector is a descent direction`
}

/** The cosine measure, if it may be quoted. */
const measureOf = (subject: Subject): number | undefined =>
  shows(subject, 'measure') ? exactValue(subject) : undefined

/** What the probe says as a negative gradient. */
function gradientText(subject: Subject): string {
  const { descending, best, cosine } = readProbe(subject.units, subject.probe)
  const value = measureOf(subject)
  const bound = value === undefined ? '' : `, which is at least $cm =$ ${cosineText(value)}`
  const start = hasProbeCap(subject) ? 'If $u = −∇f$, ' : 'For this $−∇f$, '
  return `${start}${descendingText(descending.length)}. The nearest is ${namesText([best], subject.rows)}, with cosine **${cosineText(cosine)}**${bound}.`
}

/** What the probe says at a local minimum of h. */
function minimumText(subject: Subject, cosine: number): string {
  const local = `This is a **local minimum** of the largest cosine, which is **${cosineText(cosine)}** here.`
  const value = measureOf(subject)
  if (value === undefined) return local
  return cosine - value <= TIE_TOLERANCE
    ? `${local} That equals $cm$, so $u$ is a cosine vector.`
    : `${local} But $cm =$ ${cosineText(value)} is less, so $u$ is not a cosine vector.`
}

/** The probe's sentence; and with its cap, the bars of its dot products and the button that lets it settle. */
export default function ProbeReading(): ReactNode {
  const explorer = useExplorer()
  const subject = usePicture((drawn) => drawn.subject)
  const { units, rows, probe } = subject
  if (units.size === 0) return <p className="reading" data-testid="probe-reading" />
  const hasCap = hasProbeCap(subject)
  const { cosine, rim } = emptyCapAbout(units, probe)
  const isSettled = hasCap && isLocalMinimum(units, probe)
  return (
    <>
      {hasCap && (
        <div className="probe-tools">
          <DotProductBars
            dots={dotsWith(units, probe)}
            rows={rows}
            level={{ value: cosine, symbol: 'max' }}
            toneOf={(index) => (rim.includes(index) ? 'probe' : 'vector')}
            label="The probe’s dot products as bars"
            width={260}
          />
          <button
            type="button"
            className="outlined"
            title="Let the probe run down to a local minimum"
            onClick={() => explorer.service(Settler).start()}
          >
            Settle
          </button>
        </div>
      )}
      <p className="reading" data-testid="probe-reading" data-value={cosine}>
        <Prose linksTerms>{isSettled ? minimumText(subject, cosine) : gradientText(subject)}</Prose>
      </p>
    </>
  )
}
