import type { ReactNode } from 'react'
import type { Palette } from '../model/palette'
import { discMesh } from './discMesh'
import { ORDER, rgb } from './shading'
import { useDrawable } from './useDrawable'

const FRAGMENT = /* glsl */ `
  uniform vec3 lit, shade, outline;
  void main() {
    float light = isFlat ? 0.85 : smoothstep(-0.25, 1.0, dot(nearPoint(), vec3(-0.36, 0.48, 0.8)));
    float edge = cover((isFlat ? 1.0 : 0.5) * emphasis - fromOutline());
    gl_FragColor = vec4(mix(mix(shade, lit, light), outline, 0.85 * edge), cover(fromOutline() + 0.7 * emphasis));
  }
`

/** The unit sphere, or the unit disc. */
export function Body({ palette }: { palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () => discMesh(FRAGMENT, { lit: { value: null }, shade: { value: null }, outline: { value: null } }),
    ORDER.body,
    ({ material: { uniforms } }) => {
      uniforms.lit.value = rgb(palette.sphereLit)
      uniforms.shade.value = rgb(palette.sphereShade)
      uniforms.outline.value = rgb(palette.guide)
    },
  )
  return <primitive object={mesh} />
}
