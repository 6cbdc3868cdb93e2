import type { ReactNode } from 'react'
import { Guarded } from '../common/Guarded'
import { LayerCards } from '../layers/LayerCards'
import { Caption } from './Caption'
import { Legend } from './Legend'
import { StageTools } from './StageTools'
import { Viewport } from './Viewport'

/** Everything around the viewport has a fixed height, so that no change of words moves the sphere under a drag. */
export function Stage({ withLayerCards }: { withLayerCards: boolean }): ReactNode {
  return (
    <section className="stage" aria-label="Picture">
      <Guarded name="scene">
        <Caption />
        <Viewport />
        <div className="stage-bar">
          <Legend />
          <StageTools />
        </div>
        {withLayerCards && <LayerCards />}
      </Guarded>
    </section>
  )
}
