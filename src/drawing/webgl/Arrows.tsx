import type { ReactNode } from 'react'
import { BufferGeometry, Mesh } from 'three'
import type { ArrowPart } from '../model/depth/arrowParts'
import type { Palette } from '../model/palette'
import { reserve, reserveTriangles, writeQuad } from './buffers'
import { unlitMaterial, PAINT_ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

// Each part of an arrow (a shaft or a head) is one quadrilateral. The attribute `place` of a vertex holds four numbers:
// its distance from the part's start, its distance from the axis, half the part's width there, and 1 if the part is
// dashed.
const VERTEX = /* glsl */ `
  attribute vec4 paint, place;
  varying vec4 colour;
  varying vec4 at;
  void main() {
    colour = paint;
    at = place;
    gl_Position = toClip(position * pixel);
  }
`
const FRAGMENT = /* glsl */ `
  varying vec4 colour;
  varying vec4 at;
  void main() {
    float drawn = at.w > 0.5 ? dash(at.x) : cover(at.x);
    gl_FragColor = vec4(colour.rgb, colour.a * drawn * cover(at.z - abs(at.y)));
  }
`

/** The margin around a part, in pixels, which leaves the shader room to smooth its edge. */
const MARGIN = 1

/** The arrows of one side of the sphere, in one draw call. */
export function Arrows({ parts, far, palette }: { parts: ArrowPart[]; far: boolean; palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () => new Mesh(new BufferGeometry(), unlitMaterial(VERTEX, FRAGMENT)),
    far ? PAINT_ORDER.farArrows : PAINT_ORDER.nearArrows,
    ({ geometry }) => {
      const onThisSide = parts.filter((part) => part.far === far)
      const { position, paint, place } = reserve(geometry, 4 * onThisSide.length, { position: 3, paint: 4, place: 4 })
      const corners = reserveTriangles(geometry, 2 * onThisSide.length)
      onThisSide.forEach(({ start, heading: { x, y }, from, to, widths, tone, opacity, dashed }, k) => {
        const colour = [...toneRgb(palette, tone), opacity]
        for (let corner = 0; corner < 4; corner++) {
          const atStart = corner < 2
          const along = atStart ? from - MARGIN : to
          const half = widths[atStart ? 0 : 1] / 2
          const aside = (corner % 2 ? 1 : -1) * (half + MARGIN)
          const vertex = 4 * k + corner
          position.set([start.x + along * x + aside * y, aside * x - along * y - start.y], 3 * vertex)
          place.set([along - from, aside, half, dashed ? 1 : 0], 4 * vertex)
          paint.set(colour, 4 * vertex)
        }
        writeQuad(corners, k, 4 * k)
      })
    },
  )
  return <primitive object={mesh} />
}
