// The layer that draws the convex hull of the tips, and the largest ball about the origin that fits inside it.
import type { ReactNode } from 'react'
import { entriesIf } from '../../drawing/model/compose/legend'
import { normalOf } from '../../drawing/model/depth/solids'
import { flatCircle, tipsOf } from '../../drawing/model/shapes'
import {
  exactValue,
  lineWidthFactor,
  MAX_ARROWS,
  MAX_WITH_HIDDEN_LINES,
  type PicturePart,
  type Subject,
} from '../../drawing/model/subject'
import type { LegendEntry, Lines, Vec3 } from '../../drawing/model/types'
import type { ConvexHull } from '../../math/hull/sphere/types'
import { ORIGIN, pointAt, scale3, toVec3 } from '../../math/vec3'
import { showsMap } from '../../state/camera'
import { defineLayer } from '../../state/feature'
import { cosineText } from '../../ui/kit/format'
import { usePicture, useSelect } from '../../ui/kit/useExplorer'

/** For each edge, the outward normals of the two facets that meet there. They tell whether the edge is hidden. */
function edgeNormals({ facets, edges }: ConvexHull, polygons: Vec3[][]): Lines['normals'] {
  // Each edge, taken in one direction, is given a number, under which the facet to its left puts its normal.
  const toTheLeft = new Map<number, Vec3>()
  const side = (from: number, to: number): number => from * MAX_ARROWS + to
  facets.forEach((facet, k) => {
    const normal = normalOf(polygons[k])
    facet.forEach((from, place) => toTheLeft.set(side(from, facet[(place + 1) % facet.length]), normal))
  })
  return edges.map(([a, b]) => [toTheLeft.get(side(a, b)) ?? ORIGIN, toTheLeft.get(side(b, a)) ?? ORIGIN])
}

function drawHull({ geometry, solution }: Subject): PicturePart {
  if (!geometry) return {}
  const { units, hull } = geometry
  const tips = tipsOf(units)
  const corners = (indices: readonly number[]): Vec3[] => indices.map((index) => pointAt(tips, index))
  const polygons = hull.facets.map(corners)
  const solid = polygons.length > 1
  const active = new Set(solution?.active)
  // The facets nearest to the origin are those whose corners are all active.
  const nearest = polygons.filter((_, k) => units.dimension === 3 && hull.facets[k].every((index) => active.has(index)))
  const edges: Lines = {
    paths: hull.edges.map(corners),
    tone: 'hull',
    width: 1.8 * lineWidthFactor(units.size),
    hidden: solid ? 'far-side' : 'never',
    // A dense hull is nearly the sphere, so it needs no normals: an edge is hidden when it is on the far side.
    normals: solid && units.size <= MAX_ARROWS ? edgeNormals(hull, polygons) : undefined,
    nearOnly: units.size > MAX_WITH_HIDDEN_LINES && solution?.spanning,
  }
  const part = {
    faces: [
      { polygons, tone: 'hull', opacity: solid ? 0.24 : 0.06, solid },
      { polygons: nearest, tone: 'hull', opacity: 0.2 },
    ],
    lines: [edges],
  } satisfies PicturePart
  if (!solution) return part
  // cm·u* is the nearest point of the hull's surface, whether the origin is inside or outside.
  const touching = scale3(toVec3(solution.u), solution.value)
  // If the origin is outside the hull, the distance to it is marked by a line, and in the plane by a circle too.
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

const legend = ({ units, solution }: Subject, onMap: boolean): LegendEntry[] => [
  ['line', 'hull', 'edge of the hull'],
  ...entriesIf(!onMap && solution?.spanning, ['ball', 'hull', 'ball of radius $cm$']),
  ...entriesIf(!onMap && solution?.spanning && units.dimension === 3, ['patch', 'hull', 'nearest face']),
  ...entriesIf(!onMap && solution, ['disc', 'hull', 'point nearest the origin']),
]

/** The sentence on where the origin lies against the hull. The map draws no ball, so there it speaks of none. */
function sentence(value: number, spanning: boolean, onMap: boolean): string {
  if (spanning) {
    return onMap
      ? `Its nearest face is at a distance of ${cosineText(value)} from the origin.`
      : `The ball touches the hull at a distance of ${cosineText(value)} from the origin.`
  }
  const where =
    cosineText(value) === '0' ? 'on the hull’s boundary' : `outside the hull, at a distance of ${cosineText(-value)}`
  return `${onMap ? 'The' : 'No ball fits: the'} origin is ${where}.`
}

function HullReading(): ReactNode {
  const onMap = useSelect(showsMap)
  const text = usePicture(({ subject }) => {
    const value = exactValue(subject)
    return value === undefined ? '' : sentence(value, subject.solution?.spanning === true, onMap)
  })
  return <p className="reading">{text}</p>
}

export const hull = defineLayer({
  name: 'hull',
  title: 'Convex hull',
  order: 3,
  explanation:
    'This is the smallest convex set that contains the tips. If the set positively spans, the largest ball about the origin that fits in it has radius $cm$.',
  explanationOnMap:
    'This is the smallest convex set that contains the tips. The map shows its edges as arcs, and the sphere shows its inside.',
  needsGeometry: true,
  drawsHull: true,
  draw: drawHull,
  legend,
  Reading: HullReading,
})
