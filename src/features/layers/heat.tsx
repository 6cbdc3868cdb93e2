// The layer that colours each direction u by h(u) = max u·dᵢ, whose least value is the cosine measure.
import type { ReactNode } from 'react'
import { cellsOf } from '../../drawing/model/cells'
import { HEAT_BANDS } from '../../drawing/model/palette'
import { exactValue, type PicturePart, type Subject } from '../../drawing/model/subject'
import { defineLayer } from '../../state/feature'
import { cosineText } from '../../ui/kit/format'
import { lazyPart } from '../../ui/kit/lazyPart'
import { usePicture } from '../../ui/kit/useExplorer'

function drawHeat({ geometry, solution }: Subject): PicturePart {
  if (!geometry || !solution) return {}
  return { field: { cells: cellsOf(geometry), heat: { lowest: solution.value } } }
}

function ColourBar(): ReactNode {
  const value = usePicture(({ subject }) => exactValue(subject))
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

export const heat = defineLayer({
  name: 'heat',
  title: 'Heat map',
  order: 1,
  explanation:
    'The colour shows $h(u) = max u·d_i/‖d_i‖$, the cosine of the angle from $u$ to its nearest vector. The least value of $h$ is $cm$.',
  needsGeometry: true,
  coloursSurface: true,
  draw: drawHeat,
  Reading: ColourBar,
  PlaneCard: lazyPart(() => import('./EnvelopeGraph')),
})
