import type { ReactNode } from 'react'
import { BufferGeometry, Points } from 'three'
import type { Palette } from '../model/palette'
import type { Marks, MarkShape } from '../model/types'
import { reserve } from './buffers'
import { flatMaterial, ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

const SHAPES: MarkShape[] = ['disc', 'ring', 'diamond', 'cross']

/** With every layer on, a picture has 11. */
const MAX_GROUPS = 24

const VERTEX = /* glsl */ `
  uniform vec4 styles[${MAX_GROUPS}];
  uniform float shapes[${MAX_GROUPS}];
  attribute float group;
  varying vec3 colour;
  varying float radius, form, depth;
  void main() {
    vec3 point = toView(position);
    vec4 style = styles[int(group)];
    colour = style.rgb;
    radius = style.w * emphasis;
    form = shapes[int(group)];
    depth = point.z;
    gl_PointSize = 2.0 * (radius + 1.0) * pixelRatio;
    gl_Position = toClip(point);
  }
`
const FRAGMENT = /* glsl */ `
  varying vec3 colour;
  varying float radius, form, depth;
  void main() {
    vec2 at = abs(gl_PointCoord - 0.5) * 2.0 * (radius + 1.0);
    float inside = radius - length(at);
    if (form > 2.5) inside = min(inside, 0.17 * radius - 0.707 * abs(at.x - at.y));
    else if (form > 1.5) inside = 0.707 * (radius - at.x - at.y);
    else if (form > 0.5) inside = min(inside, 1.7 * emphasis - inside);
    bool far = depth < -1e-4;
    // Specks fade by opacity, so that those of the far side never blot out those of the near side.
    bool speck = radius < 3.6 * emphasis;
    float strength = far ? FAR_STRENGTH : 1.0;
    gl_FragColor = speck ? vec4(colour, strength * strength * cover(inside)) : vec4(mix(haze, colour, strength), cover(inside));
  }
`

/** Every dot, ring, diamond and cross, in one draw call. */
export function MarkCloud({ marks, palette }: { marks: Marks[]; palette: Palette }): ReactNode {
  const cloud = useDrawable(
    () => {
      const uniforms = {
        styles: { value: new Float32Array(4 * MAX_GROUPS) },
        shapes: { value: new Float32Array(MAX_GROUPS) },
      }
      return new Points(new BufferGeometry(), flatMaterial(VERTEX, FRAGMENT, uniforms))
    },
    ORDER.marks,
    ({ geometry, material: { uniforms } }) => {
      const count = marks.reduce((sum, { points }) => sum + points.length / 3, 0)
      const { position, group } = reserve(geometry, count, { position: 3, group: 1 })
      let first = 0
      marks.forEach(({ points, tone, radius, shape }, index) => {
        uniforms.styles.value.set([...toneRgb(palette, tone), radius], 4 * index)
        uniforms.shapes.value[index] = SHAPES.indexOf(shape)
        position.set(points, 3 * first)
        group.fill(index, first, first + points.length / 3)
        first += points.length / 3
      })
    },
  )
  return <primitive object={cloud} />
}
