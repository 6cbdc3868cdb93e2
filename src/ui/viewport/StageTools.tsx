import { Magnet } from 'lucide-react'
import type { ReactNode } from 'react'
import { toVec3 } from '../../math/vec3'
import { face, resetView } from '../../state/cameraMoves'
import { usePicture } from '../../state/pictureStore'
import { setView, useView } from '../../state/viewStore'
import { Prose } from '../common/Prose'
import { LayersMenu } from '../layers/LayersMenu'

/** Turns the view to the centre of the cap that is shown. */
export function faceCap(): void {
  const { solution, trial, units } = usePicture.getState().subject
  const centre = trial?.u ?? solution?.u
  if (centre && units.dimension === 3) face(toVec3(centre))
}

export const toggleSnapping = (): void => setView({ snapping: !useView.getState().snapping })

export function StageTools(): ReactNode {
  const body = usePicture((state) => state.picture.body)
  const inTrial = usePicture((state) => state.subject.trial !== undefined)
  const snapping = useView((state) => state.snapping)
  return (
    <div className="stage-tools">
      {body !== 'chart' && (
        <>
          <button
            type="button"
            aria-pressed={snapping}
            title="Catch axes, diagonals and opposites"
            onClick={toggleSnapping}
          >
            <Magnet aria-hidden /> Snap
          </button>
          <LayersMenu />
        </>
      )}
      {body === 'sphere' && (
        <button type="button" aria-label={inTrial ? 'Face uB' : 'Face u*'} onClick={faceCap}>
          <span>
            <Prose>{inTrial ? 'Face $u_B$' : 'Face $u^*$'}</Prose>
          </span>
        </button>
      )}
      <button type="button" onClick={resetView}>
        Reset view
      </button>
    </div>
  )
}
