// The layer that draws the Voronoi diagram of the tips on the sphere.
import { entriesIf } from '../../drawing/model/compose/legend'
import { greatArc } from '../../drawing/model/shapes'
import {
  lineWidthFactor,
  MAX_ARROWS,
  MAX_WITH_HIDDEN_LINES,
  type PicturePart,
  type Subject,
} from '../../drawing/model/subject'
import { DEGREE, dot3, ORIGIN } from '../../math/vec3'
import { defineLayer } from '../../state/feature'

/** The cosine of the longest arc that is drawn as its chord. Nearly all the arcs of a large set are that short. */
const STRAIGHT = Math.cos(4 * DEGREE)

function drawCells({ geometry }: Subject): PicturePart {
  if (!geometry) return {}
  const { units, voronoi } = geometry
  const nearOnly = units.size > MAX_WITH_HIDDEN_LINES
  const paths =
    units.dimension === 3
      ? voronoi.arcs.map(({ from, to }) => (dot3(from, to) > STRAIGHT ? [from, to] : greatArc(from, to)))
      : voronoi.vertices.map((vertex) => [ORIGIN, vertex])
  return {
    lines: [{ paths, tone: 'ink', width: 1.4 * lineWidthFactor(units.size), opacity: 0.8, nearOnly }],
    marks:
      units.size <= MAX_ARROWS
        ? [{ points: voronoi.vertices.flat(), shape: 'disc', tone: 'ink', radius: 2.8, nearOnly }]
        : [],
  }
}

export const voronoi = defineLayer({
  name: 'voronoi',
  title: 'Voronoi cells',
  order: 2,
  explanation:
    'Each cell holds the directions nearest to one vector. If the set positively spans, $u^*$ is a corner of a cell.',
  needsGeometry: true,
  draw: drawCells,
  legend: ({ units }) => [
    ['line', 'ink', 'edge of a Voronoi cell'],
    ...entriesIf(units.size <= MAX_ARROWS, ['dot', 'ink', 'corner']),
  ],
})
