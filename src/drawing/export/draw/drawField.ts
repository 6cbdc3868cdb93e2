// Draws the two colourings by h(u) = max u·dᵢ: the heat map, and the covering by equal caps around the vectors. Both
// are made of sublevel sets {u : h(u) < c}, which are bounded by arcs of circles.
import { ORIGIN } from '../../../math/vec3'
import { COVERING_OPACITY, FIELD_INNER_RADIUS, HEAT_BANDS, type Palette } from '../../model/palette'
import { project } from '../../model/projection'
import type { Field } from '../../model/types'
import { clipCircle } from '../shapes/clipCircle'
import { arcPath, circleAbout } from '../shapes/paths'
import { MAP_HORIZON, regionPath, uncoveredBoundary, type Site } from '../shapes/sphereRegion'
import type { Colour, Path, Shape } from '../shapes/types'
import { discPath } from './drawBody'
import { colourOf, LIMITS, mixedColour, type FigureContext } from './context'

/** The colour of a band of the heat map. Band 0 holds the lowest values of h. */
export const bandColour = ({ heatLow, heatHigh }: Palette, band: number): Colour =>
  mixedColour(`heat${band + 1}`, heatLow, heatHigh, band / (HEAT_BANDS - 1))

/** The outline of the set where h < `level`, with its number of arcs. Undefined if that number exceeds `limit`. */
function sublevelSet(
  context: FigureContext,
  sites: Site[],
  level: number,
  limit: number,
): { path: Path; arcs: number } | undefined {
  const { projection } = context
  if (context.body !== 'circle') {
    const boundary = uncoveredBoundary(sites, level, projection.toward, limit, projection.isMap ? MAP_HORIZON : 0)
    return boundary && { path: regionPath(projection, boundary), arcs: boundary.length }
  }
  // In 2D the set is a union of arcs of the unit circle, and each is drawn as a piece of a ring.
  const outsides = sites.map(({ site }) => ({ normal: site, offset: level }))
  const gaps = clipCircle({ centre: ORIGIN, first: [1, 0, 0], second: [0, 1, 0] }, outsides)
  if (2 * gaps.length > limit) return undefined
  const middle = project(projection, ORIGIN)
  const outer = circleAbout(middle, projection.radius)
  const inner = circleAbout(middle, FIELD_INNER_RADIUS * projection.radius)
  const path = gaps.flatMap(([from, to]): Path => [
    ...arcPath('M', outer, from, to),
    ...arcPath('L', inner, to, from),
    ['Z'],
  ])
  return { path, arcs: 2 * gaps.length }
}

/** The outline of all that is coloured: the disc, or in 2D a ring just inside the unit circle. */
const wholeField = ({ body, projection }: FigureContext): Path => [
  ...discPath(projection),
  ...(body !== 'circle' ? [] : discPath(projection, FIELD_INNER_RADIUS)),
]

/**
 * Draws the heat map as nested sublevel sets, each painted over the higher ones. If the arcs run out, the highest bands
 * are drawn as one, since the lowest matter most.
 */
function drawHeat(context: FigureContext, sites: Site[], lowest: number): Shape[] {
  const { palette, projection } = context
  const paths: Path[] = []
  let arcsLeft = LIMITS.fieldArcs
  while (paths.length < HEAT_BANDS - 1) {
    const level = lowest + ((1 - lowest) * (paths.length + 1)) / HEAT_BANDS
    const region = sublevelSet(context, sites, level, arcsLeft)
    if (!region) {
      const merged = HEAT_BANDS - paths.length
      context.omissions.push(`The heat map is too fine to draw in full: its ${merged} highest bands are drawn as one.`)
      break
    }
    paths.push(region.path)
    arcsLeft -= region.arcs
  }
  const bands = paths.map((path, band): Shape => {
    const fill = bandColour(palette, band)
    const colour = mixedColour(`contour${band + 1}`, fill.hex, palette.ink, 0.22)
    return { kind: 'path', path, fill, evenOdd: true, stroke: { colour, width: 0.6 * projection.emphasis } }
  })
  const highestBand: Shape = {
    kind: 'path',
    path: wholeField(context),
    fill: bandColour(palette, HEAT_BANDS - 1),
    evenOdd: true,
  }
  return [highestBand, ...bands.reverse()]
}

/** Tints the union of the caps {u : u·dᵢ ≥ cosine}, and outlines the gaps between them. */
function drawCovering(context: FigureContext, sites: Site[], cosine: number): Shape[] {
  const gaps = sublevelSet(context, sites, cosine, LIMITS.fieldArcs)
  if (!gaps) {
    context.omissions.push('The caps around the vectors are too many to draw.')
    return []
  }
  const colour = colourOf(context, 'vector')
  return [
    {
      kind: 'path',
      path: [...wholeField(context), ...gaps.path],
      fill: colour,
      evenOdd: true,
      opacity: COVERING_OPACITY,
    },
    { kind: 'path', path: gaps.path, stroke: { colour, width: 0.9 * context.projection.emphasis } },
  ]
}

export function drawField(context: FigureContext, field: Field): Shape[] {
  const sites = field.cells
  return [
    ...(field.heat ? drawHeat(context, sites, field.heat.lowest) : []),
    ...(field.coveringCosine === undefined ? [] : drawCovering(context, sites, field.coveringCosine)),
  ]
}
