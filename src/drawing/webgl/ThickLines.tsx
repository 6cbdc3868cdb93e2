import type { ReactNode } from 'react'
import { Mesh, PlaneGeometry } from 'three'
import type { Palette } from '../model/palette'
import type { Lines } from '../model/types'
import { instanced, reserve } from './buffers'
import { flatMaterial, ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

// Each segment is a strip that faces the viewer. The w of its ends is the length of the path so far, for the dashes.
const VERTEX = /* glsl */ `
  attribute vec4 start, end, paint;
  attribute vec3 style;
  varying vec4 colour;
  varying vec3 look;
  varying float offset, travelled, depth;
  void main() {
    vec3 from = toView(start.xyz), to = toView(end.xyz);
    vec2 heading = normalize(to.xy - from.xy + 1e-9);
    bool atEnd = position.x > 0.0;
    vec3 point = atEnd ? to : from;
    look = vec3(style.x * emphasis, style.yz);
    offset = position.y * (look.x + 2.0);
    colour = paint;
    travelled = (atEnd ? end.w : start.w) / (pixel * emphasis);
    depth = point.z;
    gl_Position = toClip(point + vec3(-heading.y, heading.x, 0.0) * offset * pixel);
  }
`
const FRAGMENT = /* glsl */ `
  varying vec4 colour;
  varying vec3 look;
  varying float offset, travelled, depth;
  void main() {
    bool hidden = look.z > 0.5 && depth < -1e-4;
    float dash = hidden || look.y > 0.5 ? cover(3.2 - abs(mod(travelled, 11.0) - 5.5)) : 1.0;
    float width = hidden ? max(1.0, 0.75 * look.x) : look.x;
    gl_FragColor = vec4(colour.rgb, colour.a * dash * (hidden ? FAR_STRENGTH + 0.1 : 1.0) * cover(0.5 * width - abs(offset)));
  }
`

/** Every line and curve, in one draw call. WebGL's own lines are one pixel wide whatever is asked. */
export function ThickLines({ lines, palette }: { lines: Lines[]; palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () => new Mesh(instanced(new PlaneGeometry()), flatMaterial(VERTEX, FRAGMENT, {}, { depthTest: true })),
    ORDER.lines,
    ({ geometry }) => {
      const count = lines.reduce((sum, { paths }) => paths.reduce((inner, path) => inner + path.length - 1, sum), 0)
      const { start, end, paint, style } = reserve(geometry, count, { start: 4, end: 4, paint: 4, style: 3 })
      let segment = 0
      for (const { paths, tone, width, opacity = 1, dashed, hidden } of lines) {
        const colour = [...toneRgb(palette, tone), opacity]
        const look = [width, dashed ? 1 : 0, hidden === 'never' ? 0 : 1]
        for (const path of paths) {
          let travelled = 0
          for (let i = 1; i < path.length; i++, segment++) {
            let square = 0
            for (let k = 0; k < 3; k++) {
              start[4 * segment + k] = path[i - 1][k]
              end[4 * segment + k] = path[i][k]
              style[3 * segment + k] = look[k]
              square += (path[i][k] - path[i - 1][k]) ** 2
            }
            for (let k = 0; k < 4; k++) paint[4 * segment + k] = colour[k]
            start[4 * segment + 3] = travelled
            end[4 * segment + 3] = travelled += Math.sqrt(square)
          }
        }
      }
    },
  )
  return <primitive object={mesh} />
}
