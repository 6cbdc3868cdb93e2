import type { ReactNode } from 'react'
import { BufferGeometry, Mesh } from 'three'
import type { ArrowPart } from '../model/depth/arrowParts'
import type { Palette } from '../model/palette'
import { reserve, reserveTriangles, writeQuad } from './buffers'
import { flatMaterial, ORDER, toneRgb } from './shading'
import { useDrawable } from './useDrawable'

// A vertex's place is how far it is from the part's start and from its axis, half the width there, and whether it is dashed.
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

/** Pixels around a part, for its smooth edge. */
const MARGIN = 1

/** The arrows of one side of the sphere, in one draw call. */
export function Arrows({ parts, far, palette }: { parts: ArrowPart[]; far: boolean; palette: Palette }): ReactNode {
  const mesh = useDrawable(
    () => new Mesh(new BufferGeometry(), flatMaterial(VERTEX, FRAGMENT)),
    far ? ORDER.farArrows : ORDER.nearArrows,
    ({ geometry }) => {
      const own = parts.filter((part) => part.far === far)
      const { position, paint, place } = reserve(geometry, 4 * own.length, { position: 3, paint: 4, place: 4 })
      const corners = reserveTriangles(geometry, 2 * own.length)
      own.forEach(({ heading: { x, y }, from, to, widths, tone, opacity }, k) => {
        const colour = [...toneRgb(palette, tone), opacity]
        for (let corner = 0; corner < 4; corner++) {
          const [along, half] = corner < 2 ? [from - MARGIN, widths[0] / 2] : [to, widths[1] / 2]
          const aside = (corner % 2 ? 1 : -1) * (half + MARGIN)
          const vertex = 4 * k + corner
          position.set([along * x + aside * y, aside * x - along * y], 3 * vertex)
          place.set([along - from, aside, half, Number(far)], 4 * vertex)
          paint.set(colour, 4 * vertex)
        }
        writeQuad(corners, k, 4 * k)
      })
    },
  )
  return <primitive object={mesh} />
}
