import { createRoot, type ReconcilerRoot } from '@react-three/fiber'
import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { ErrorBoundary, useErrorBoundary } from 'react-error-boundary'
import type { Viewport } from '../model/projection'

const SETTINGS = {
  orthographic: true,
  flat: true,
  frameloop: 'demand',
  camera: { manual: true },
  // The shaders smooth their own edges, and the order of painting is fixed: multisampling and depth would only cost time.
  gl: { alpha: false, antialias: false, depth: false, stencil: false, powerPreference: 'default' },
} as const

/**
 * A canvas on which react-three-fiber draws `children`. That library's own `Canvas` registers every class of three.js
 * as an element, which keeps the unused ones in the first load. The scene needs only <primitive>.
 */
export function SceneCanvas({ width, height, children }: Viewport & { children: ReactNode }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const root = useRef<ReconcilerRoot<HTMLCanvasElement>>(undefined)
  // The scene is a React tree of its own, so its errors have to be passed up by hand.
  const { showBoundary } = useErrorBoundary()

  useLayoutEffect(() => {
    root.current = canvas.current ? createRoot(canvas.current) : undefined
    return () => {
      root.current?.unmount()
      root.current = undefined
    }
  }, [])

  useLayoutEffect(() => {
    const scene = (
      <ErrorBoundary fallback={null} onError={showBoundary}>
        {children}
      </ErrorBoundary>
    )
    root.current
      ?.configure({ ...SETTINGS, size: { width, height, top: 0, left: 0 } })
      .then(() => root.current?.render(scene))
      .catch(showBoundary)
  }, [width, height, children, showBoundary])

  return <canvas ref={canvas} className="figure-canvas" />
}
