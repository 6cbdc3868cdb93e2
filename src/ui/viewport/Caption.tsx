import { useSyncExternalStore, type ReactNode } from 'react'
import { currentProjection } from '../../state/currentProjection'
import { useLocks } from '../../state/locks'
import { usePicture } from '../../state/pictureStore'
import { useView } from '../../state/viewStore'
import { Prose } from '../common/Prose'
import { captionOf } from './captionText'

function subscribe(onChange: () => void): () => void {
  const links = [usePicture, useView, useLocks].map((store) => store.subscribe(onChange))
  return () => links.forEach((unsubscribe) => unsubscribe())
}

const currentCaption = (): string =>
  captionOf(usePicture.getState().subject, currentProjection(), !useLocks.getState().locks?.whole)

export function Caption(): ReactNode {
  return (
    <p className="caption">
      <span>
        <Prose>{useSyncExternalStore(subscribe, currentCaption)}</Prose>
      </span>
    </p>
  )
}
