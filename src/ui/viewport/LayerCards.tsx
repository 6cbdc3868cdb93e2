import { X } from 'lucide-react'
import { Suspense, type ReactNode } from 'react'
import { useShallow } from 'zustand/shallow'
import { settingsIn } from '../../document/view'
import { showsMap } from '../../state/camera'
import type { Layer } from '../../state/feature'
import { isWithheld } from '../../state/hiddenAnswer'
import { MAX_LAYER_VECTORS } from '../../state/Solver'
import { changeSettings, layersOffered, toggleLayer } from '../../state/view'
import { countText } from '../kit/format'
import { IconButton } from '../kit/IconButton'
import { oncePerPress } from '../kit/oncePerPress'
import { Prose } from '../kit/Prose'
import { useExplorer, usePicture, useSelect, useView } from '../kit/useExplorer'
import { LayerEntries } from './Legend'

function LayerReading({ layer: { Reading, settings = {} } }: { layer: Layer }): ReactNode {
  const explorer = useExplorer()
  const values = useView(useShallow((view) => settingsIn(view, settings)))
  return Reading && <Reading values={values} onChange={(change) => changeSettings(explorer, settings, change)} />
}

function LayerCard({ layer }: { layer: Layer }): ReactNode {
  const explorer = useExplorer()
  const { name, title, explanation, explanationOnMap = explanation, needsGeometry } = layer
  const text = useSelect((state) => {
    if (state.set.dimension > 3) return layer.explanationInHighDimensions
    return showsMap(state) ? explanationOnMap : explanation
  })
  const isTooLarge = usePicture(({ subject }) => needsGeometry && subject.units.size > MAX_LAYER_VECTORS)
  const withheld = useSelect((state) => isWithheld(state, layer))
  const reading = isTooLarge ? (
    <p>It is drawn for up to {countText(MAX_LAYER_VECTORS)} vectors.</p>
  ) : (
    <LayerReading layer={layer} />
  )
  return (
    <div className="layer-card">
      <IconButton
        icon={X}
        label={`Hide the layer: ${title}`}
        onClick={oncePerPress(() => toggleLayer(explorer, name))}
      />
      <p>
        <Prose
          linksTerms
        >{`**${title}.** ${withheld ? 'This layer is drawn once the answer is revealed.' : text}`}</Prose>
      </p>
      {!withheld && <Suspense>{reading}</Suspense>}
      <ul className="layer-keys">
        <LayerEntries name={name} />
      </ul>
    </div>
  )
}

/** A card for each layer that is on, which says what it shows and has its scale or its control. */
export function LayerCards(): ReactNode {
  const names = useView((view) => view.layers)
  const allLayers = useSelect(useShallow(layersOffered))
  const dimension = useSelect(({ set }) => set.dimension)
  const layers = names.flatMap((name) => allLayers.filter((layer) => layer.name === name))
  if (layers.length === 0) return null
  return (
    <section className="layer-cards" aria-label="Layers that are on">
      {layers.map((layer) => (
        <LayerCard key={layer.name} layer={layer} />
      ))}
      <Suspense>
        {dimension === 2 && layers.map(({ name, PlaneCard }) => PlaneCard && <PlaneCard key={name} />)}
      </Suspense>
    </section>
  )
}
