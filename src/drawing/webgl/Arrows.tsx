import type { ReactNode } from 'react'
import { FrontSide, LatheGeometry, Mesh, Vector2 } from 'three'
import { ARROW_HEAD, type Palette } from '../model/palette'
import type { Arrow } from '../model/types'
import { instanced, reserve } from './buffers'
import { flatMaterial, ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

// Radius in shaft widths, and a station: 0 at the origin, 1 at the base of the head, 2 at the tip.
const PROFILE = [
  [0, 0],
  [0.5, 0],
  [0.5, 1],
  [ARROW_HEAD.width / 2, 1],
  [0, 2],
].map(([radius, station]) => new Vector2(radius, station))

const VERTEX = /* glsl */ `
  attribute vec3 tip;
  attribute vec4 style;
  varying vec3 colour, across;
  varying float tipDepth;
  void main() {
    vec3 along = toView(tip);
    vec3 side = normalize(cross(along, abs(along.z) < 0.9 ? vec3(0, 0, 1) : vec3(1, 0, 0)));
    float width = style.w * emphasis * pixel;
    float neck = 1.0 - min(0.4, ${ARROW_HEAD.length.toFixed(1)} * width);
    float reach = position.y < 0.5 ? 0.0 : position.y < 1.5 ? neck : 1.0;
    across = position.x * side + position.z * cross(side, along);
    colour = style.rgb;
    tipDepth = along.z;
    gl_Position = toClip(reach * along + width * across);
  }
`
const FRAGMENT = /* glsl */ `
  varying vec3 colour, across;
  varying float tipDepth;
  void main() {
    float light = isFlat ? 0.0 : dot(normalize(across + vec3(0, 0, 1e-4)), vec3(-0.5, 0.7, 0.5));
    vec3 shaded = light > 0.0 ? mix(colour, vec3(1), 0.26 * light * light) : colour * (1.0 + 0.25 * light);
    gl_FragColor = vec4(mix(shaded, haze, (1.0 - FAR_STRENGTH) * smoothstep(0.0, 0.06, -tipDepth)), 1.0);
  }
`

/** Every arrow, in one draw call. */
export function Arrows({ arrows, palette }: { arrows: Arrow[]; palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () =>
      new Mesh(
        instanced(new LatheGeometry(PROFILE, 16)),
        flatMaterial(VERTEX, FRAGMENT, {}, { side: FrontSide, depthTest: true, depthWrite: true }),
      ),
    ORDER.arrows,
    ({ geometry }) => {
      const { tip, style } = reserve(geometry, arrows.length, { tip: 3, style: 4 })
      arrows.forEach((arrow, index) => {
        tip.set(arrow.tip, 3 * index)
        style.set([...toneRgb(palette, arrow.tone), arrow.width], 4 * index)
      })
    },
  )
  return <primitive object={mesh} />
}
