import type { ReactNode } from 'react'
import { BufferGeometry, Mesh, NoBlending, type ShaderMaterial } from 'three'
import { shallow } from 'zustand/shallow'
import type { Palette } from '../model/palette'
import type { Projection } from '../model/projection'
import type { Cap, Cell, Field } from '../model/types'
import { dot3, ORIGIN } from '../../math/vec3'
import { reserve, reserveTriangles } from './buffers'
import { nearPolygon, triangulate } from './nearPolygons'
import { unlitMaterial, PAINT_ORDER, rgb, toneRgb } from './shading'
import { FRAGMENT, VERTEX } from './surfaceShader'
import { useDrawable } from './useDrawable'

interface SurfaceProps {
  field?: Field
  caps: Cap[]
  projection: Projection
  palette: Palette
}

/** A single cell that covers the sphere, for a picture with neither a heat map nor a covering. */
const WHOLE_SPHERE: Cell[] = [{ site: ORIGIN, corners: [], neighbours: [] }]

/** Each colour uniform of the shader, with the palette's name for its colour. */
const COLOUR_UNIFORMS = {
  lit: 'sphereLit',
  shade: 'sphereShade',
  guide: 'guide',
  page: 'background',
  low: 'heatLow',
  high: 'heatHigh',
  covered: 'vector',
} as const

/**
 * Fills the geometry with the near part of each cell. Every vertex carries its cell's site, from which the shader finds
 * h.
 */
function fillWithCells(geometry: BufferGeometry, cells: Cell[], projection: Projection): void {
  const polygons = cells.map((cell) => nearPolygon(cell, projection))
  const count = polygons.reduce((sum, { length }) => sum + length, 0)
  const { position, site } = reserve(geometry, count, { position: 3, site: 3 })
  const corners: number[] = []
  let vertex = 0
  polygons.forEach((polygon, k) => {
    if (polygon.length < 3) return
    for (const corner of triangulate(polygon)) corners.push(vertex + corner)
    for (const point of polygon) {
      position.set(point, 3 * vertex)
      site.set(cells[k].site, 3 * vertex)
      vertex++
    }
  })
  reserveTriangles(geometry, corners.length / 3).set(corners)
}

/**
 * The names of the uniforms for the shape and the colour of each cap. There are at most two caps: the one on show, and
 * one that a layer draws. They are not an array in the shader, since in software rendering a loop over uniforms costs
 * more than all the rest.
 */
const CAP_UNIFORMS = [
  ['cap', 'tint'],
  ['secondCap', 'secondTint'],
]

/** The preprocessor flags of the shader, with which only the parts that are on show are compiled. */
const definesFor = ({ field, caps }: SurfaceProps): Record<string, boolean> => ({
  HEAT: field?.heat !== undefined,
  COVERING: field?.coveringCosine !== undefined,
  CAP: caps.length > 0,
  SECOND_CAP: caps.length > 1,
})

function makeSurface(): Mesh<BufferGeometry, ShaderMaterial> {
  const names = [...Object.keys(COLOUR_UNIFORMS), ...CAP_UNIFORMS.flat(), 'lowest', 'coveringCosine']
  const uniforms = Object.fromEntries(names.map((name) => [name, { value: null }]))
  return new Mesh(new BufferGeometry(), unlitMaterial(VERTEX, FRAGMENT, uniforms, { blending: NoBlending }))
}

/** The unit sphere or disc with its heat map, covering and caps. Each pixel is painted once. */
export function Surface(props: SurfaceProps): ReactNode {
  const { field, caps, projection, palette } = props
  const mesh = useDrawable(makeSurface, PAINT_ORDER.surface, ({ geometry, material }) => {
    const { uniforms } = material
    const defines = definesFor(props)
    // A material keeps the programs that it has used, so each is compiled once.
    if (!shallow(defines, material.defines)) Object.assign(material, { defines, needsUpdate: true })
    fillWithCells(geometry, field?.cells.length ? field.cells : WHOLE_SPHERE, projection)
    for (const [name, colour] of Object.entries(COLOUR_UNIFORMS)) uniforms[name].value = rgb(palette[colour])
    uniforms.lowest.value = field?.heat?.lowest ?? -1
    uniforms.coveringCosine.value = field?.coveringCosine ?? 1
    const { right, up, toward } = projection
    caps.slice(0, CAP_UNIFORMS.length).forEach(({ centre, cosine, tone, opacity }, k) => {
      const [capName, tintName] = CAP_UNIFORMS[k]
      uniforms[capName].value = [dot3(centre, right), dot3(centre, up), dot3(centre, toward), cosine]
      uniforms[tintName].value = [...toneRgb(palette, tone), opacity]
    })
  })
  return <primitive object={mesh} />
}
