import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { useProjection, useViewport } from '../../state/currentProjection'
import { usePicture } from '../../state/pictureStore'
import { Labels } from './Labels'
import { Renderer } from './Renderer'
import { Tips } from './Tips'
import { usePointers } from './usePointers'
import { useStageKeys } from './useStageKeys'

export function Viewport(): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const projection = useProjection()
  const body = usePicture((state) => state.picture.body)
  const keys = useStageKeys()
  usePointers(element)
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      useViewport.setState({ width: contentRect.width, height: contentRect.height }),
    )
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [])
  return (
    <div
      ref={element}
      className="viewport"
      data-testid="scene"
      data-body={body}
      role="application"
      aria-label="Scene"
      aria-describedby="scene-description"
      tabIndex={0}
      {...keys}
    >
      {projection.radius > 0 && (
        <>
          <Renderer projection={projection} />
          <Labels projection={projection} />
          <Tips projection={projection} />
        </>
      )}
      <p id="tip-help" hidden>
        Arrow keys move it: with Alt finely, with Shift coarsely. The bracket keys go to the other tips.
      </p>
    </div>
  )
}
