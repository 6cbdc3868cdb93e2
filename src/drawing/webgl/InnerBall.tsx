import type { ReactNode } from 'react'
import type { Palette } from '../model/palette'
import type { Ball } from '../model/types'
import { discMesh } from './discMesh'
import { ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

const FRAGMENT = /* glsl */ `
  uniform vec3 colour;
  void main() {
    float body = isFlat ? 0.16 : 0.36 - 0.26 * dot(nearPoint(), vec3(-0.36, 0.48, 0.8));
    gl_FragColor = vec4(colour, mix(body, 0.9, cover(1.3 * emphasis - fromOutline())) * cover(fromOutline()));
  }
`

export function InnerBall({ ball, palette }: { ball: Ball; palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () => discMesh(FRAGMENT, { colour: { value: null } }),
    ORDER.balls,
    ({ material: { uniforms } }) => {
      uniforms.radius.value = ball.radius
      uniforms.colour.value = toneRgb(palette, ball.tone)
    },
  )
  return <primitive object={mesh} />
}
