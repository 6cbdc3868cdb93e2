import type { ReactNode } from 'react'
import { showsLocalMinima, hasProbeCap, readProbe } from '../../drawing/model/probe'
import { dotsWith } from '../../drawing/model/shapes'
import { exactValue, shows, type Subject } from '../../drawing/model/subject'
import { emptyCapAbout, isLocalMinimum } from '../../math/descent'
import { TIE_TOLERANCE } from '../../math/tolerances'
import { DotProductBars } from '../../ui/kit/DotProductBars'
import { cosineText, countText, namesText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { usePicture } from '../../ui/kit/useExplorer'

function descendingText(count: number): string {
  if (count > 1) return `${countText(count)} vectors are descent directions`
  return `${count === 1 ? 'one' : 'no'} vector is a descent direction`
}

/** The cosine measure, if it may be quoted. */
const measureOf = (subject: Subject): number | undefined =>
  shows(subject, 'measure') ? exactValue(subject) : undefined

/** What the probe says of its nearest vector, and as a negative gradient. */
function gradientText(subject: Subject, cosine: number, rim: number[]): string {
  const { descending } = readProbe(subject.units, subject.probe)
  const nearest = `The nearest ${rim.length > 1 ? 'vectors are' : 'vector is'} ${namesText(rim, subject.rows, 4)}`
  const value = measureOf(subject)
  const bound = value === undefined ? '' : `, which is at least $cm =$ ${cosineText(value)}`
  const start = hasProbeCap(subject) ? 'If $u$ is $−∇f$ for a function $f$, then' : 'For this $−∇f$,'
  const descent = shows(subject, 'descent') ? `${start} ${descendingText(descending.length)}. ` : ''
  return `${descent}${nearest}, with cosine **${cosineText(cosine)}**${bound}.`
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

/** The probe's sentence; and with its cap, the bars of its dot products. */
export default function ProbeReading(): ReactNode {
  const subject = usePicture((drawn) => drawn.subject)
  const { units, rows, probe } = subject
  if (units.size === 0) return <p className="reading" data-testid="probe-reading" />
  const hasCap = hasProbeCap(subject)
  const { cosine, rim } = emptyCapAbout(units, probe)
  const isSettled = showsLocalMinima(subject) && isLocalMinimum(units, probe)
  return (
    <>
      {hasCap && (
        <div className="probe-bars">
          <DotProductBars
            dots={dotsWith(units, probe)}
            rows={rows}
            level={{ value: cosine, symbol: 'max' }}
            toneOf={(index) => (rim.includes(index) ? 'probe' : 'vector')}
            label="The probe’s dot products as bars"
            width={320}
          />
        </div>
      )}
      <p className="reading" data-testid="probe-reading" data-value={cosine}>
        <Prose linksTerms>{isSettled ? minimumText(subject, cosine) : gradientText(subject, cosine, rim)}</Prose>
      </p>
    </>
  )
}
