import { FAR_STRENGTH } from '../palette'
import { capRim, flatCircle, greatArc, tipsOf } from '../shapes'
import { MAX_ARROWS, type Part, type Subject } from '../subject'
import type { Lines, Vec3 } from '../types'
import { combine3, cross3, DEGREE, dot3, minus3, ORIGIN, pointAt, scale3, toVec3 } from '../vec3'

type Geometry = NonNullable<Subject['geometry']>

const fineness = (size: number): number => (size <= MAX_ARROWS ? 1 : 0.5)

function fieldPart({ layers, solution, capRadius }: Subject, geometry: Geometry): Part {
  const heat = layers.includes('heat') && solution ? { lowest: solution.value } : undefined
  const coveringCosine = layers.includes('caps') ? Math.cos(capRadius * DEGREE) : undefined
  if (!heat && coveringCosine === undefined) return {}
  return { field: { sites: tipsOf(geometry.units), arcs: geometry.voronoi.arcs, heat, coveringCosine } }
}

function coveringRimsPart({ units, capRadius }: Subject): Part {
  if (units.dimension !== 3 || units.size > MAX_ARROWS) return {}
  const cosine = Math.cos(capRadius * DEGREE)
  const paths = Array.from({ length: units.size }, (_, index) => capRim(pointAt(units.coordinates, index), cosine))
  return { lines: [{ paths, tone: 'vector', width: 1, opacity: 0.45 }] }
}

function voronoiPart({ units, voronoi }: Geometry): Part {
  const paths =
    units.dimension === 3
      ? voronoi.arcs.map(({ from, to }) => greatArc(from, to))
      : voronoi.vertices.map((vertex) => [ORIGIN, vertex])
  return {
    lines: [{ paths, tone: 'ink', width: 1.4 * fineness(units.size), opacity: 0.8 }],
    marks: units.size <= MAX_ARROWS ? [{ points: voronoi.vertices.flat(), shape: 'ring', tone: 'ink', radius: 5 }] : [],
  }
}

/** An edge is seen when one of its facets faces the viewer. On a dense hull that is the same as being on the near side. */
function hullEdges({ units, hull }: Geometry, toward: Vec3 | undefined): Lines[] {
  const tips = tipsOf(units)
  const pathsOf = (edges: typeof hull.edges): Vec3[][] => edges.map((edge) => edge.map((index) => pointAt(tips, index)))
  const style = { tone: 'hull', width: 1.8 * fineness(units.size) } as const
  if (hull.facets.length < 2) return [{ paths: pathsOf(hull.edges), ...style, hidden: 'never' }]
  if (!toward) return [{ paths: pathsOf(hull.edges), ...style }]
  const corners = [...new Set(hull.facets.flat())].map((index) => pointAt(tips, index))
  const middle = corners.reduce((sum, corner) => combine3(1, sum, 1 / corners.length, corner), ORIGIN)
  const facing = hull.facets.filter((facet) => {
    const [a, b, c] = facet.map((index) => pointAt(tips, index))
    const normal = cross3(minus3(b, a), minus3(c, a))
    return dot3(normal, minus3(a, middle)) * dot3(normal, toward) > 0
  })
  const isSeen = (edge: readonly number[]): boolean =>
    facing.some((facet) => edge.every((index) => facet.includes(index)))
  return [
    {
      paths: pathsOf(hull.edges.filter((edge) => !isSeen(edge))),
      ...style,
      opacity: FAR_STRENGTH,
      dashed: true,
      hidden: 'never',
    },
    { paths: pathsOf(hull.edges.filter(isSeen)), ...style, hidden: 'never' },
  ]
}

function hullPart({ solution, toward }: Subject, geometry: Geometry): Part {
  const { units, hull } = geometry
  const tips = tipsOf(units)
  const corners = (indices: number[]): Vec3[] => indices.map((index) => pointAt(tips, index))
  const active = new Set(solution?.active)
  const nearest = hull.facets.filter((facet) => units.dimension === 3 && facet.every((index) => active.has(index)))
  const part = {
    faces: [
      { polygons: hull.facets.map(corners), tone: 'hull', opacity: 0.05 },
      { polygons: nearest.map(corners), tone: 'hull', opacity: 0.2 },
    ],
    lines: hullEdges(geometry, toward),
  } satisfies Part
  if (!solution) return part
  // cm·u* is the nearest point of the hull's surface, whether the origin is inside or outside.
  const touching = scale3(toVec3(solution.u), solution.value)
  const gap = units.dimension === 2 ? [flatCircle(-solution.value)] : []
  return {
    ...part,
    balls: solution.spanning ? [{ radius: solution.value, tone: 'hull' }] : [],
    lines: solution.spanning
      ? part.lines
      : [...part.lines, { paths: [[ORIGIN, touching], ...gap], tone: 'hull', width: 2, dashed: true, hidden: 'never' }],
    marks: [{ points: touching, shape: 'disc', tone: 'hull', radius: 5 }],
  }
}

export function layerParts(subject: Subject): Part[] {
  const { geometry, layers } = subject
  if (!geometry) return []
  return [
    fieldPart(subject, geometry),
    layers.includes('caps') ? coveringRimsPart(subject) : {},
    layers.includes('voronoi') ? voronoiPart(geometry) : {},
    layers.includes('hull') ? hullPart(subject, geometry) : {},
  ]
}
