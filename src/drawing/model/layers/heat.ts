import { cellsOf } from '../cells'
import type { Part, Subject } from '../subject'

export default function heatPart({ geometry, solution }: Subject): Part {
  if (!geometry || !solution) return {}
  return { field: { cells: cellsOf(geometry), heat: { lowest: solution.value } } }
}
