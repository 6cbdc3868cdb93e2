import { useMemo } from 'react'
import { create } from 'zustand'
import { makeProjection, type Projection, type Viewport } from '../drawing/model/projection'
import { usePicture } from './pictureStore'
import { useView } from './viewStore'

/** The size of the scene on the page. */
export const useViewport = create<Viewport>(() => ({ width: 0, height: 0 }))

function emphasisFor({ width, height }: Viewport, presenting: boolean): number {
  const side = Math.min(width, height)
  return Math.max(0.8, presenting ? side / 440 : Math.min(1.3, side / 620))
}

export function currentProjection(): Projection {
  const { camera, presenting } = useView.getState()
  const viewport = useViewport.getState()
  return makeProjection(camera, usePicture.getState().picture.body, viewport, emphasisFor(viewport, presenting))
}

export function useProjection(): Projection {
  const camera = useView((state) => state.camera)
  const presenting = useView((state) => state.presenting)
  const body = usePicture((state) => state.picture.body)
  const viewport = useViewport()
  return useMemo(
    () => makeProjection(camera, body, viewport, emphasisFor(viewport, presenting)),
    [camera, body, viewport, presenting],
  )
}
