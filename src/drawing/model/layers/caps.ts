import { cellsOf } from '../cells'
import { capRim } from '../shapes'
import { MAX_ARROWS, type Part, type Subject } from '../subject'
import { DEGREE, pointAt } from '../../../math/vec3'

export default function coveringCapsPart({ geometry, units, capRadius }: Subject): Part {
  if (!geometry) return {}
  const coveringCosine = Math.cos(capRadius * DEGREE)
  const field = { cells: cellsOf(geometry), coveringCosine }
  if (units.dimension !== 3 || units.size > MAX_ARROWS) return { field }
  const paths = Array.from({ length: units.size }, (_, i) => capRim(pointAt(units.coordinates, i), coveringCosine))
  return { field, lines: [{ paths, tone: 'vector', width: 1, opacity: 0.45 }] }
}
