// The layer that draws a cap of one radius around every vector. The least radius that covers the sphere is θ.
import type { ReactNode } from 'react'
import { isWithin, settingsIn, type Settings } from '../../document/view'
import { cellsOf } from '../../drawing/model/cells'
import { capRim } from '../../drawing/model/shapes'
import {
  exactValue,
  MAX_ARROWS,
  MAX_WITH_HIDDEN_LINES,
  type PicturePart,
  type Subject,
} from '../../drawing/model/subject'
import { angleOf, DEGREE, pointAt } from '../../math/vec3'
import { defineLayer, type ReadingProps } from '../../state/feature'
import { simpleCondition, type Attempt } from '../../state/teachingAids'
import { angleText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { usePicture } from '../../ui/kit/useExplorer'

interface CapSettings {
  /** The radius of the caps, in degrees. */
  capRadius: number
}

const SETTINGS: Settings<CapSettings> = {
  capRadius: { linkKey: 'radius', initial: 45, isValid: (stored) => isWithin(stored, 0, 180), fromLink: parseFloat },
}

function drawCaps({ geometry, units }: Subject, { capRadius }: CapSettings): PicturePart {
  if (!geometry) return {}
  const coveringCosine = Math.cos(capRadius * DEGREE)
  const field = { cells: cellsOf(geometry), coveringCosine }
  if (units.dimension !== 3 || units.size > MAX_ARROWS) return { field }
  const many = units.size > MAX_WITH_HIDDEN_LINES
  const paths = Array.from({ length: units.size }, (_, i) =>
    capRim(pointAt(units.coordinates, i), coveringCosine, many ? 3 : 1),
  )
  return { field, lines: [{ paths, tone: 'vector', width: 1, opacity: many ? 0.25 : 0.45, nearOnly: many }] }
}

function RadiusSlider({ values, onChange }: ReadingProps<CapSettings>): ReactNode {
  const radius = values.capRadius
  const value = usePicture(({ subject }) => exactValue(subject))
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
        onChange={(event) => onChange({ capRadius: event.target.valueAsNumber })}
      />
      <span className="reading">
        {radius.toFixed(2)}° {theta !== undefined && (radius >= theta - 1e-9 ? 'leaves no gap' : 'leaves gaps')}
      </span>
      <button
        type="button"
        className="outlined"
        disabled={value === undefined}
        title={value === undefined ? undefined : `Set the radius to ${angleText(value)}`}
        onClick={() => onChange({ capRadius: theta })}
      >
        <Prose>$θ$</Prose>
      </button>
    </div>
  )
}

/** Whether the caps cover the whole sphere, for a lesson's task. */
const leavesNoGap = ({ view, value }: Attempt): boolean =>
  Math.cos((settingsIn(view, SETTINGS).capRadius * Math.PI) / 180) <= value + 1e-9

export const caps = defineLayer({
  name: 'caps',
  title: 'Covering caps',
  order: 4,
  explanation: 'Every vector has a cap of the same radius. The caps cover all directions once that radius reaches $θ$.',
  needsGeometry: true,
  coloursSurface: true,
  settings: SETTINGS,
  draw: drawCaps,
  legend: (_subject, _onMap, { capRadius }) => [
    ['cap', 'vector', `within ${Number(capRadius.toFixed(2))}° of a vector`],
  ],
  Reading: RadiusSlider,
  conditions: { capsCover: { ...simpleCondition('the caps leave no gap', leavesNoGap), needsLayer: 'caps' } },
})
