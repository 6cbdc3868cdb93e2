import type { ReactNode } from 'react'
import { LAYER_TEXTS } from '../../document/layers'
import { LAYERS } from '../../document/view'
import { toggleLayer, useView } from '../../state/viewStore'
import { Menu } from '../common/Menu'
import { Prose } from '../common/Prose'

export function LayersMenu(): ReactNode {
  const layers = useView((state) => state.layers)
  return (
    <Menu label="Layers" className="layers-menu">
      {LAYERS.map((layer) => (
        <label key={layer}>
          <input type="checkbox" checked={layers.includes(layer)} onChange={() => toggleLayer(layer)} />
          <span>
            {LAYER_TEXTS[layer].title}
            <small>
              <Prose>{LAYER_TEXTS[layer].explanation}</Prose>
            </small>
          </span>
        </label>
      ))}
    </Menu>
  )
}
