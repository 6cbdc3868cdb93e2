import type { ReactNode } from 'react'
import { BufferGeometry, Mesh } from 'three'
import { sidesOf } from '../../math/cone/coneShape'
import { combine3, dot3, plus3, unit3 } from '../../math/vec3'
import type { Palette } from '../model/palette'
import type { Projection } from '../model/projection'
import type { Region, Vec3 } from '../model/types'
import { reserve } from './buffers'
import { nearPart, triangulate, type DiscPoint } from './nearPolygons'
import { PAINT_ORDER, toneRgb, unlitMaterial } from './shading'
import { useDrawable } from './useDrawable'

// A vertex's position is its spot on the screen, and then 1 if it belongs to the far side.
const VERTEX = /* glsl */ `
  attribute vec4 paint;
  varying vec4 colour;
  varying vec3 spot;
  void main() {
    colour = paint;
    spot = position;
    gl_Position = toClip(vec3(position.xy, 0.0));
  }
`
const FRAGMENT = /* glsl */ `
  varying vec4 colour;
  varying vec3 spot;
  void main() {
    float strength = spot.z > 0.5 ? hatching(spot.xy) : 1.0;
    gl_FragColor = vec4(colour.rgb, colour.a * strength * cover((1.0 - length(spot.xy)) / pixel));
  }
`

/** The near and the far part of a convex polygon of the sphere, as they lie on the screen. */
function partsOnScreen(polygon: Vec3[], projection: Projection): DiscPoint[][] {
  const { toward } = projection
  // `nearPart` takes sides of at most a quarter turn.
  const corners = sidesOf(polygon).flatMap(([a, b]) => (dot3(a, b) < 0 ? [a, unit3(plus3(a, b))] : [a]))
  // The far part is the near part of the polygon's mirror image.
  const mirrored = corners.map((corner) => combine3(1, corner, -2 * dot3(corner, toward), toward)).toReversed()
  return [nearPart(corners, projection), corners.length > 0 ? nearPart(mirrored, projection) : []]
}

interface RegionFillsProps {
  regions: Region[]
  projection: Projection
  palette: Palette
}

/** Every region of the sphere, in one draw call. */
export function RegionFills({ regions, projection, palette }: RegionFillsProps): ReactNode {
  const mesh = useDrawable(
    () => new Mesh(new BufferGeometry(), unlitMaterial(VERTEX, FRAGMENT)),
    PAINT_ORDER.regions,
    ({ geometry }) => {
      const positions: number[] = []
      const paints: number[] = []
      for (const { polygons, tone, opacity } of regions) {
        for (const [side, part] of polygons.flatMap((polygon) => [...partsOnScreen(polygon, projection).entries()])) {
          for (const corner of part.length < 3 ? [] : triangulate(part)) {
            positions.push(...part[corner], side)
            paints.push(...toneRgb(palette, tone), opacity)
          }
        }
      }
      const { position, paint } = reserve(geometry, positions.length / 3, { position: 3, paint: 4 })
      position.set(positions)
      paint.set(paints)
    },
  )
  return <primitive object={mesh} />
}
