import { greatArc } from '../shapes'
import { fineness, MAX_ARROWS, type Part, type Subject } from '../subject'
import { ORIGIN } from '../../../math/vec3'

export default function voronoiPart({ geometry }: Subject): Part {
  if (!geometry) return {}
  const { units, voronoi } = geometry
  const paths =
    units.dimension === 3
      ? voronoi.arcs.map(({ from, to }) => greatArc(from, to))
      : voronoi.vertices.map((vertex) => [ORIGIN, vertex])
  return {
    lines: [{ paths, tone: 'ink', width: 1.4 * fineness(units.size), opacity: 0.8 }],
    marks: units.size <= MAX_ARROWS ? [{ points: voronoi.vertices.flat(), shape: 'ring', tone: 'ink', radius: 5 }] : [],
  }
}
