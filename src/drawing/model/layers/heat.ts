import { tipsOf } from '../shapes'
import type { Part, Subject } from '../subject'

export default function heatPart({ geometry, solution }: Subject): Part {
  if (!geometry || !solution) return {}
  return { field: { sites: tipsOf(geometry.units), arcs: geometry.voronoi.arcs, heat: { lowest: solution.value } } }
}
