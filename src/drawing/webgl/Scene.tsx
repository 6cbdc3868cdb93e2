import { Canvas, useThree } from '@react-three/fiber'
import { memo, useEffect, type ReactNode } from 'react'
import { useStore, type StoreApi } from 'zustand'
import type { Palette } from '../model/palette'
import type { Projection } from '../model/projection'
import type { Picture } from '../model/types'
import { Arrows } from './Arrows'
import { Body } from './Body'
import { CapFill } from './CapFill'
import { FaceFills } from './FaceFills'
import { FieldColours, fieldDetail } from './FieldColours'
import { InnerBall } from './InnerBall'
import { MarkCloud } from './MarkCloud'
import { ThickLines } from './ThickLines'
import { Viewpoint } from './Viewpoint'

export interface SceneProps {
  /** A store and not a picture, so that a drag does not render the canvas's own component again. */
  pictures: StoreApi<{ picture: Picture }>
  projection: Projection
  palette: Palette
  onContextLost: () => void
}

const Drawing = memo(function Drawing({ pictures, palette }: Pick<SceneProps, 'pictures' | 'palette'>): ReactNode {
  const { body, field, caps, faces, balls, arrows, lines, marks } = useStore(pictures, (state) => state.picture)
  return (
    <>
      {body !== 'chart' && <Body palette={palette} />}
      {field && <FieldColours key={fieldDetail(field)} detail={fieldDetail(field)} field={field} palette={palette} />}
      {caps.map((cap, index) => (
        <CapFill key={index} cap={cap} palette={palette} />
      ))}
      <FaceFills faces={faces} palette={palette} />
      {balls.map((ball, index) => (
        <InnerBall key={index} ball={ball} palette={palette} />
      ))}
      <Arrows arrows={arrows} palette={palette} />
      <ThickLines lines={lines} palette={palette} />
      <MarkCloud marks={marks} palette={palette} />
    </>
  )
})

function ContextWatch({ onLost }: { onLost: () => void }): null {
  const canvas = useThree((state) => state.gl.domElement)
  useEffect(() => {
    canvas.addEventListener('webglcontextlost', onLost)
    return () => canvas.removeEventListener('webglcontextlost', onLost)
  }, [canvas, onLost])
  return null
}

const CAMERA = { manual: true }
const RENDERER = { alpha: false, antialias: true, powerPreference: 'default' } as const

export default function Scene({ pictures, projection, palette, onContextLost }: SceneProps): ReactNode {
  const flat = useStore(pictures, (state) => state.picture.body !== 'sphere')
  return (
    <Canvas orthographic flat frameloop="demand" camera={CAMERA} gl={RENDERER} resize={{ scroll: false }}>
      <Viewpoint projection={projection} flat={flat} palette={palette} />
      <Drawing pictures={pictures} palette={palette} />
      <ContextWatch onLost={onContextLost} />
    </Canvas>
  )
}
