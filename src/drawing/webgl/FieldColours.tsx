import type { ReactNode } from 'react'
import { Mesh, PlaneGeometry } from 'three'
import { COVERING_OPACITY, FIELD_INNER_RADIUS, HEAT_BANDS, type Palette } from '../model/palette'
import type { Field, Vec3 } from '../model/types'
import { instanced, reserve } from './buffers'
import { flatMaterial, ORDER, rgb } from './shading'
import { useDrawable } from './useDrawable'

// In the Voronoi cell of d, f(u) is just u·d. So the sphere is drawn as wedges from each d to the arcs of its cell,
// and the cost of a pixel does not grow with the set.
const VERTEX = /* glsl */ `
  attribute vec3 site, from, to;
  varying vec3 point, nearest;
  void main() {
    vec3 edge = normalize(mix(from, to, uv.x));
    vec3 aside = edge - dot(edge, site) * site;
    float angle = uv.y * atan(length(aside), dot(edge, site));
    nearest = toView(site);
    point = toView(cos(angle) * site + sin(angle) * aside / max(length(aside), 1e-12));
    gl_Position = toClip(point);
  }
`
const FRAGMENT = /* glsl */ `
  uniform vec3 low, high, contour, covered;
  uniform float lowest, coveringCosine;
  uniform bool withHeat, withCovering;
  varying vec3 point, nearest;
  const float BANDS = ${HEAT_BANDS.toFixed(1)};
  void main() {
    vec3 u = normalize(isFlat ? vec3(point.xy, 0.0) : point);
    float f = dot(u, nearest);
    float level = BANDS * (f - lowest) / (1.0 - lowest);
    float line = clamp(floor(level + 0.5), 1.0, BANDS - 1.0);
    float onContour = 1.0 - smoothstep(0.3, 1.1, abs(level - line) / max(fwidth(level), 1e-6));
    vec3 heat = mix(mix(low, high, clamp(floor(level), 0.0, BANDS - 1.0) / (BANDS - 1.0)), contour, 0.4 * onContour);
    float reached = clamp((f - coveringCosine) / max(fwidth(f), 1e-7) + 0.5, 0.0, 1.0);
    float tint = withCovering ? ${COVERING_OPACITY} * reached : 0.0;
    float inBand = isFlat ? cover((length(point.xy) - ${FIELD_INNER_RADIUS}) / pixel) : 1.0;
    if (point.z < 0.0) discard;
    gl_FragColor = withHeat ? vec4(mix(heat, covered, tint), inBand) : vec4(covered, tint * inBand);
  }
`

type Wedge = [site: Vec3, from: Vec3, to: Vec3]

const wedgesOf = ({ cells }: Field): Wedge[] =>
  cells.flatMap(({ site, corners }) =>
    corners.map((corner, k): Wedge => [site, corner, corners[(k + 1) % corners.length]]),
  )

const UNIFORMS = ['low', 'high', 'contour', 'covered', 'lowest', 'coveringCosine', 'withHeat', 'withCovering']

/** The heat map of f and the part that the covering caps cover. `detail` is the cuts along each side of a wedge. */
export function FieldColours({
  field,
  palette,
  detail,
}: {
  field: Field
  palette: Palette
  detail: number
}): ReactNode {
  const mesh = useDrawable(
    () =>
      new Mesh(
        instanced(new PlaneGeometry(1, 1, detail, detail)),
        flatMaterial(VERTEX, FRAGMENT, Object.fromEntries(UNIFORMS.map((name) => [name, { value: null }]))),
      ),
    ORDER.field,
    ({ geometry, material: { uniforms } }) => {
      const wedges = wedgesOf(field)
      const { site, from, to } = reserve(geometry, wedges.length, { site: 3, from: 3, to: 3 })
      wedges.forEach((wedge, index) => [site, from, to].forEach((array, k) => array.set(wedge[k], 3 * index)))
      uniforms.low.value = rgb(palette.heatLow)
      uniforms.high.value = rgb(palette.heatHigh)
      uniforms.contour.value = rgb(palette.guide)
      uniforms.covered.value = rgb(palette.vector)
      uniforms.lowest.value = field.heat?.lowest ?? -1
      uniforms.coveringCosine.value = field.coveringCosine ?? 1
      uniforms.withHeat.value = field.heat !== undefined
      uniforms.withCovering.value = field.coveringCosine !== undefined
    },
  )
  return <primitive object={mesh} />
}

/** As fine as a budget of triangles allows; a large set's cells are small and need little. */
export function fieldDetail({ cells }: Field): number {
  return cells.length <= 20 ? 32 : cells.length <= 130 ? 16 : cells.length <= 1300 ? 6 : 2
}
