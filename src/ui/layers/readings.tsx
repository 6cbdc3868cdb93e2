import type { ReactNode } from 'react'
import { HEAT_BANDS } from '../../drawing/model/palette'
import { readProbe } from '../../drawing/model/layers/probe'
import type { Subject } from '../../drawing/model/subject'
import { angleOf, DEGREE } from '../../drawing/model/vec3'
import { usePicture } from '../../state/pictureStore'
import { setView, useView } from '../../state/viewStore'
import { angleText, cosineText, countText, namesText } from '../common/format'
import { Prose } from '../common/Prose'

/** Only an exact, current value is quoted. */
const exactValue = ({ solution }: Subject): number | undefined => (solution?.tentative ? undefined : solution?.value)
const useValue = (): number | undefined => usePicture(({ subject }) => exactValue(subject))

export function ColourBar(): ReactNode {
  const value = useValue()
  return (
    <div className="colour-bar">
      <span>{value === undefined ? '…' : cosineText(value)}</span>
      {Array.from({ length: HEAT_BANDS }, (_, band) => (
        <i
          key={band}
          style={{
            background: `color-mix(in srgb, var(--heatHigh) ${(100 * band) / (HEAT_BANDS - 1)}%, var(--heatLow))`,
          }}
        />
      ))}
      <span>1</span>
    </div>
  )
}

export function HullReading(): ReactNode {
  const text = usePicture(({ subject }) => {
    const value = exactValue(subject)
    if (value === undefined) return ''
    if (subject.solution?.spanning) return `It touches the nearest facet, at ${cosineText(value)}.`
    return cosineText(value) === '0'
      ? 'No ball fits: the origin is on the hull’s boundary.'
      : `No ball fits: the origin is ${cosineText(-value)} outside the hull.`
  })
  return <p className="reading">{text}</p>
}

export function CapSlider(): ReactNode {
  const radius = useView((state) => state.capRadius)
  const value = useValue()
  const theta = value === undefined ? undefined : angleOf(value) / DEGREE
  return (
    <div className="cap-slider">
      <input
        type="range"
        aria-label="Radius of the caps, in degrees"
        min={0}
        max={180}
        step={0.25}
        value={radius}
        onChange={(event) => setView({ capRadius: event.target.valueAsNumber })}
      />
      <span className="reading">
        {radius.toFixed(2)}° {theta !== undefined && (radius >= theta - 1e-9 ? 'covers all' : 'leaves gaps')}
      </span>
      <button
        type="button"
        className="outlined"
        disabled={value === undefined}
        title={value === undefined ? undefined : `Set the radius to ${angleText(value)}`}
        onClick={() => setView({ capRadius: theta })}
      >
        <Prose>$θ$</Prose>
      </button>
    </div>
  )
}

export function ProbeReading(): ReactNode {
  const text = usePicture(({ subject }) => {
    if (subject.units.size === 0) return ''
    const { descending, best, cosine } = readProbe(subject.units, subject.probe)
    const value = exactValue(subject)
    const count =
      descending.length === 1 ? '1 descends' : `${descending.length ? countText(descending.length) : 'None'} descend`
    const bound = value === undefined ? '' : ` $≥ cm =$ ${cosineText(value)}`
    return `${count}. Best: ${namesText([best], subject.rows)}, with cosine **${cosineText(cosine)}**${bound}.`
  })
  return (
    <p className="reading" data-testid="probe-reading">
      <Prose>{text}</Prose>
    </p>
  )
}
