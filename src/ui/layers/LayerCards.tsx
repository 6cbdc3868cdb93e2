import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { LAYER_TEXTS } from '../../document/layers'
import type { Layer } from '../../document/view'
import { usePicture } from '../../state/pictureStore'
import { MAX_LAYER_VECTORS } from '../../state/solving'
import { toggleLayer, useView } from '../../state/viewStore'
import { countText } from '../common/format'
import { IconButton } from '../common/IconButton'
import { Prose } from '../common/Prose'
import { EnvelopeGraph } from './EnvelopeGraph'
import { CapSlider, ColourBar, HullReading, ProbeReading } from './readings'

const READINGS: Partial<Record<Layer, () => ReactNode>> = {
  heat: ColourBar,
  hull: HullReading,
  caps: CapSlider,
  probe: ProbeReading,
}

function LayerCard({ layer }: { layer: Layer }): ReactNode {
  const { title, explanation } = LAYER_TEXTS[layer]
  const tooMany = usePicture(({ subject }) => layer !== 'probe' && subject.units.size > MAX_LAYER_VECTORS)
  const Reading = READINGS[layer]
  return (
    <div className="layer-card">
      <IconButton icon={X} label={`Hide the layer: ${title}`} onClick={() => toggleLayer(layer)} />
      <p>
        <Prose>{`**${title}.** ${explanation}`}</Prose>
      </p>
      {tooMany ? <p>It is drawn for up to {countText(MAX_LAYER_VECTORS)} vectors.</p> : Reading && <Reading />}
    </div>
  )
}

/** What each layer that is on shows, with its scale or its control. */
export function LayerCards(): ReactNode {
  const layers = useView((state) => state.layers)
  const body = usePicture((state) => state.picture.body)
  if (layers.length === 0 || body === 'chart') return null
  return (
    <section className="layer-cards" aria-label="Layers that are on">
      {layers.map((layer) => (
        <LayerCard key={layer} layer={layer} />
      ))}
      {body === 'circle' && layers.includes('heat') && <EnvelopeGraph />}
    </section>
  )
}
