import { FAR_STRENGTH } from '../palette'
import { flatCircle, tipsOf } from '../shapes'
import { fineness, type Part, type Subject } from '../subject'
import type { Lines, Vec3 } from '../types'
import { combine3, cross3, dot3, minus3, ORIGIN, pointAt, scale3, toVec3 } from '../../../math/vec3'

type Geometry = NonNullable<Subject['geometry']>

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

export default function hullPart({ geometry, solution, toward }: Subject): Part {
  if (!geometry) return {}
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
