import type { ReactNode } from 'react'
import type { Palette } from '../model/palette'
import type { Cap } from '../model/types'
import { discMesh } from './discMesh'
import { ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

const FRAGMENT = /* glsl */ `
  uniform vec3 centre, colour;
  uniform float cosine, opacity;
  float inCap(vec3 point) {
    float height = dot(point, toView(centre)) - cosine;
    return clamp(height / max(fwidth(height), 1e-6) + 0.5, 0.0, 1.0);
  }
  void main() {
    vec3 point = isFlat ? vec3(normalize(spot), 0.0) : nearPoint();
    float front = opacity * inCap(point);
    float back = isFlat ? 0.0 : opacity * FAR_STRENGTH * inCap(vec3(point.xy, -point.z));
    gl_FragColor = vec4(colour, (front + back - front * back) * cover(fromOutline()));
  }
`

export function CapFill({ cap, palette }: { cap: Cap; palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () =>
      discMesh(FRAGMENT, {
        centre: { value: null },
        colour: { value: null },
        cosine: { value: 0 },
        opacity: { value: 0 },
      }),
    ORDER.caps,
    ({ material: { uniforms } }) => {
      uniforms.centre.value = cap.centre
      uniforms.colour.value = toneRgb(palette, cap.tone)
      uniforms.cosine.value = cap.cosine
      uniforms.opacity.value = cap.opacity
    },
  )
  return <primitive object={mesh} />
}
