// The WebGL view of a picture: the canvas, its camera, and one component for each kind of thing that is drawn.
import { createRoot, useFrame, useThree, type ReconcilerRoot } from '@react-three/fiber'
import { memo, useEffect, useLayoutEffect, useRef, useSyncExternalStore, type ReactNode } from 'react'
import { ErrorBoundary, useErrorBoundary } from 'react-error-boundary'
import type { OrthographicCamera } from 'three'
import { arrowParts } from '../model/depth/arrowParts'
import { seenFaces } from '../model/depth/solids'
import type { Palette } from '../model/palette'
import type { Projection, Viewport } from '../model/projection'
import type { Picture } from '../model/types'
import { Arrows } from './Arrows'
import { FaceFills } from './FaceFills'
import { InnerBall } from './InnerBall'
import { MarkCloud } from './MarkCloud'
import { RegionFills } from './RegionFills'
import { sharedUniforms } from './shading'
import { Surface } from './Surface'
import { ThickLines } from './ThickLines'

export interface SceneProps {
  /** The source of the current picture. Passing the picture itself would render the canvas again at each step of a drag. */
  pictures: { subscribe: (listener: () => void) => () => void; current: () => { picture: Picture } }
  projection: Projection
  palette: Palette
  /** Called when the canvas has its first picture. */
  onFirstFrame: () => void
  onContextLost: () => void
}

type DrawingProps = Pick<SceneProps, 'pictures' | 'projection' | 'palette'>

const Drawing = memo(function Drawing({ pictures, projection, palette }: DrawingProps): ReactNode {
  const { field, caps, regions, faces, balls, arrows, lines, marks } = useSyncExternalStore(
    pictures.subscribe,
    () => pictures.current().picture,
  )
  const parts = arrowParts(projection, arrows)
  const toward = lines.some(({ normals }) => normals) ? projection.toward : undefined
  return (
    <>
      <Surface field={field} caps={caps} projection={projection} palette={palette} />
      {regions.length > 0 && <RegionFills regions={regions} projection={projection} palette={palette} />}
      {balls.map((ball, index) => (
        <InnerBall key={index} ball={ball} palette={palette} />
      ))}
      <FaceFills faces={seenFaces(faces, projection)} palette={palette} />
      <Arrows far parts={parts} palette={palette} />
      <MarkCloud far marks={marks} palette={palette} />
      <ThickLines lines={lines} toward={toward} palette={palette} />
      <Arrows far={false} parts={parts} palette={palette} />
      <MarkCloud far={false} marks={marks} palette={palette} />
    </>
  )
})

const CANVAS_SETTINGS = {
  orthographic: true,
  flat: true,
  frameloop: 'demand',
  camera: { manual: true },
  // The shaders smooth their own edges, and the order of painting is fixed: multisampling and depth would only cost
  // time.
  gl: { alpha: false, antialias: false, depth: false, stencil: false, powerPreference: 'default' },
} as const

/**
 * A canvas on which react-three-fiber draws `children`. That library's own `Canvas` registers every class of three.js
 * as an element, which keeps the unused ones in the first load. The scene needs only <primitive>.
 */
function SceneCanvas({ width, height, children }: Viewport & { children: ReactNode }): ReactNode {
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
      ?.configure({ ...CANVAS_SETTINGS, size: { width, height, top: 0, left: 0 } })
      .then(() => root.current?.render(scene))
      .catch(showBoundary)
  }, [width, height, children, showBoundary])

  return <canvas ref={canvas} className="figure-canvas" />
}

const CAMERA_DISTANCE = 5

interface ViewpointProps {
  projection: Projection
  flat: boolean
  palette: Palette
}

function aimCamera(camera: OrthographicCamera, { toward, up, width, height, radius }: Projection): void {
  const right = width / radius / 2
  const top = height / radius / 2
  Object.assign(camera, {
    left: -right,
    right,
    top,
    bottom: -top,
    near: CAMERA_DISTANCE - 2,
    far: CAMERA_DISTANCE + 2,
    zoom: 1,
  })
  camera.position.set(...toward).multiplyScalar(CAMERA_DISTANCE)
  camera.up.set(...up)
  camera.lookAt(0, 0, 0)
  camera.updateProjectionMatrix()
}

/** Matches the camera and the shared uniforms to the projection, which also places the labels and reads the pointer. */
function Viewpoint({ projection, flat, palette }: ViewpointProps): null {
  const camera = useThree((state) => state.camera) as OrthographicCamera
  const gl = useThree((state) => state.gl)
  const pixelRatio = useThree((state) => state.viewport.dpr)
  const invalidate = useThree((state) => state.invalidate)
  useLayoutEffect(() => {
    aimCamera(camera, projection)
    sharedUniforms.pixel.value = 1 / projection.radius
    sharedUniforms.pixelRatio.value = pixelRatio
    sharedUniforms.emphasis.value = projection.emphasis
    sharedUniforms.isFlat.value = flat
    gl.setClearColor(palette.background)
    invalidate()
  }, [camera, gl, invalidate, pixelRatio, projection, flat, palette])
  return null
}

/** Calls `onLost` when the browser takes the WebGL context away. */
function ContextWatch({ onLost }: { onLost: () => void }): null {
  const canvas = useThree((state) => state.gl.domElement)
  useEffect(() => {
    canvas.addEventListener('webglcontextlost', onLost)
    return () => canvas.removeEventListener('webglcontextlost', onLost)
  }, [canvas, onLost])
  return null
}

/** Calls `onFirst` as the first frame is drawn. */
function FrameWatch({ onFirst }: { onFirst: () => void }): null {
  const hasDrawn = useRef(false)
  useFrame(() => {
    if (!hasDrawn.current) onFirst()
    hasDrawn.current = true
  })
  return null
}

export default function Scene({ pictures, projection, palette, onFirstFrame, onContextLost }: SceneProps): ReactNode {
  const flat = useSyncExternalStore(pictures.subscribe, () => pictures.current().picture.body !== 'sphere')
  return (
    <SceneCanvas width={projection.width} height={projection.height}>
      <Viewpoint projection={projection} flat={flat} palette={palette} />
      <Drawing pictures={pictures} projection={projection} palette={palette} />
      <FrameWatch onFirst={onFirstFrame} />
      <ContextWatch onLost={onContextLost} />
    </SceneCanvas>
  )
}
