import type { ReactNode } from 'react'
import { drawFigure } from '../../drawing/export/drawMap'
import { project, type Projection } from '../../drawing/model/projection'
import { angleOf, toVec3 } from '../../math/vec3'
import { currentProjection } from '../../state/camera'
import { currentPicture, pictureFor } from '../../state/picture'
import { usePicture } from '../kit/useExplorer'
import { LiveFigure, type Painter } from './LiveFigure'

/** An element over the cap's disc, for tests and other programs to measure. */
function CapBox({ projection }: { projection: Projection }): ReactNode {
  const { units, trial, solution } = usePicture((drawn) => drawn.subject)
  const cap = trial ? { u: trial.u, value: trial.gamma } : solution
  if (!cap) return null
  const { x, y } = project(projection, units.dimension === 3 ? toVec3(cap.u) : projection.toward)
  const size = (2 * projection.radius * angleOf(cap.value)) / Math.PI
  return (
    <div className="map-cap" data-testid="map-cap" style={{ translate: `${x}px ${y}px`, width: size, height: size }} />
  )
}

const MAP_PAINTER: Painter = {
  draw(explorer, palette) {
    const projection = currentProjection(explorer)
    return drawFigure(pictureFor(projection, currentPicture(explorer)), projection, palette, { maxMarks: Infinity })
  },
}

/** The map of the whole sphere, when it is the large picture. */
export function MapPicture({ projection }: { projection: Projection }): ReactNode {
  return (
    <div className="renderer" aria-hidden>
      <LiveFigure painter={MAP_PAINTER} withOmissions />
      <CapBox projection={projection} />
    </div>
  )
}
