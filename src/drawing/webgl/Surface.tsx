import type { ReactNode } from 'react'
import { BufferGeometry, Mesh, NoBlending, ShapeUtils, Vector2 } from 'three'
import type { Palette } from '../model/palette'
import type { Projection } from '../model/projection'
import type { Cap, Cell, Field } from '../model/types'
import { dot3, ORIGIN } from '../../math/vec3'
import { reserve, reserveTriangles } from './buffers'
import { nearPolygon } from './nearPolygons'
import { flatMaterial, ORDER, rgb, toneRgb } from './shading'
import { FRAGMENT, MAX_CAPS, VERTEX } from './surfaceShader'
import { useDrawable } from './useDrawable'

interface SurfaceProps {
  field?: Field
  caps: Cap[]
  projection: Projection
  palette: Palette
}

const WHOLE: Cell[] = [{ site: ORIGIN, corners: [], neighbours: [] }]

/** The palette's colour for each of the shader's. */
const COLOURS = {
  lit: 'sphereLit',
  shade: 'sphereShade',
  guide: 'guide',
  page: 'background',
  low: 'heatLow',
  high: 'heatHigh',
  covered: 'vector',
} as const

function tile(geometry: BufferGeometry, cells: Cell[], projection: Projection): void {
  const polygons = cells.map((cell) => nearPolygon(cell, projection))
  const count = polygons.reduce((sum, { length }) => sum + length, 0)
  const { position, site } = reserve(geometry, count, { position: 3, site: 3 })
  const corners: number[] = []
  let vertex = 0
  polygons.forEach((polygon, k) => {
    if (polygon.length < 3) return
    const contour = polygon.map(([x, y]) => new Vector2(x, y))
    for (const [a, b, c] of ShapeUtils.triangulateShape(contour, [])) corners.push(vertex + a, vertex + b, vertex + c)
    for (const spot of polygon) {
      position.set(spot, 3 * vertex)
      site.set(cells[k].site, 3 * vertex++)
    }
  })
  reserveTriangles(geometry, corners.length / 3).set(corners)
}

function makeSurface(field: Field | undefined) {
  const uniforms = {
    ...Object.fromEntries(
      [...Object.keys(COLOURS), 'capCount', 'lowest', 'coveringCosine'].map((name) => [name, { value: null }]),
    ),
    caps: { value: new Float32Array(4 * MAX_CAPS) },
    tints: { value: new Float32Array(4 * MAX_CAPS) },
  }
  const defines = { HEAT: field?.heat !== undefined, COVERING: field?.coveringCosine !== undefined }
  return new Mesh(new BufferGeometry(), flatMaterial(VERTEX, FRAGMENT, uniforms, { defines, blending: NoBlending }))
}

function Painted({ field, caps, projection, palette }: SurfaceProps): ReactNode {
  const mesh = useDrawable(
    () => makeSurface(field),
    ORDER.surface,
    ({ geometry, material: { uniforms } }) => {
      tile(geometry, field?.cells.length ? field.cells : WHOLE, projection)
      for (const [name, colour] of Object.entries(COLOURS)) uniforms[name].value = rgb(palette[colour])
      uniforms.lowest.value = field?.heat?.lowest ?? -1
      uniforms.coveringCosine.value = field?.coveringCosine ?? 1
      uniforms.capCount.value = Math.min(MAX_CAPS, caps.length)
      const { right, up, toward } = projection
      caps.slice(0, MAX_CAPS).forEach(({ centre, cosine, tone, opacity }, k) => {
        uniforms.caps.value.set([dot3(centre, right), dot3(centre, up), dot3(centre, toward), cosine], 4 * k)
        uniforms.tints.value.set([...toneRgb(palette, tone), opacity], 4 * k)
      })
    },
  )
  return <primitive object={mesh} />
}

/** The unit sphere or disc with its heat map, covering and caps. Each pixel is painted once. */
export function Surface(props: SurfaceProps): ReactNode {
  // The shader holds only what is on show, so it is made again when that changes.
  return <Painted key={`${!props.field?.heat} ${props.field?.coveringCosine === undefined}`} {...props} />
}
