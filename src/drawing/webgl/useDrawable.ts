import { useThree } from '@react-three/fiber'
import { useEffect, useLayoutEffect, useState } from 'react'
import type { BufferGeometry, Mesh, Points, ShaderMaterial } from 'three'

export type Drawable = Mesh<BufferGeometry, ShaderMaterial> | Points<BufferGeometry, ShaderMaterial>

/** Makes an object once, updates it in place on each render, asks for a frame, and frees it at the end. */
export function useDrawable<Made extends Drawable>(
  make: () => Made,
  order: number,
  update: (made: Made) => void,
): Made {
  const invalidate = useThree((state) => state.invalidate)
  const [made] = useState(() => Object.assign(make(), { renderOrder: order, frustumCulled: false }))
  useLayoutEffect(() => {
    update(made)
    invalidate()
  })
  useEffect(
    () => () => {
      made.geometry.dispose()
      made.material.dispose()
      invalidate()
    },
    [made, invalidate],
  )
  return made
}
