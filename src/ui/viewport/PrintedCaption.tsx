import type { ReactNode } from 'react'
import { useProjection } from '../../state/currentProjection'
import { usePicture } from '../../state/pictureStore'
import { Prose } from '../common/Prose'
import { captionOf } from './captionText'

/** The sentence over the picture, without its invitation to drag. */
export function PrintedCaption(): ReactNode {
  const subject = usePicture((state) => state.subject)
  const projection = useProjection()
  return (
    <p className="caption">
      <span>
        <Prose>{captionOf(subject, projection, false)}</Prose>
      </span>
    </p>
  )
}
