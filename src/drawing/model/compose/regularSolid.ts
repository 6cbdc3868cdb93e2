import type { UnitSet } from '../../../math/types'
import { normalOf } from '../depth/solids'
import { MAX_ARROWS, type Part, type Subject } from '../subject'
import type { Vec3 } from '../types'
import { dot3, minus3, pointAt } from '../../../math/vec3'

/** Loose enough for coordinates that were printed to four places. */
const SAME_COSINE = 5e-4

/** The pairs of nearest neighbours, if every corner has as many of them as the others, and at least three. */
function equalEdges(corners: Vec3[]): [Vec3, Vec3][] {
  const cosines = (a: Vec3): number[] => corners.map((b) => (a === b ? -1 : dot3(a, b)))
  const least = Math.max(...cosines(corners[0])) - SAME_COSINE
  const edges: [Vec3, Vec3][] = []
  let degree: number | undefined
  for (const [i, corner] of corners.entries()) {
    const row = cosines(corner)
    const nearest = row.flatMap((cosine, j) => (cosine >= least ? j : []))
    degree ??= nearest.length
    if (degree < 3 || nearest.length !== degree || Math.max(...row) > least + 2 * SAME_COSINE) return []
    for (const j of nearest) if (j > i) edges.push([corner, corners[j]])
  }
  return edges
}

/** Of the facet to the left of an edge: a plane is turned about the edge until no corner is outside it. */
function facetNormal(corners: Vec3[], a: Vec3, b: Vec3): Vec3 {
  const others = corners.filter((corner) => corner !== a && corner !== b)
  return others.reduce(
    (normal, corner) => (dot3(normal, minus3(corner, a)) > 1e-9 ? normalOf([a, b, corner]) : normal),
    normalOf([a, b, others[0]]),
  )
}

export function regularEdges({ dimension, size, coordinates }: UnitSet): { corners: Vec3[]; edges: [Vec3, Vec3][] } {
  const count = dimension === 3 && size >= 4 && size <= MAX_ARROWS ? size : 0
  const corners = Array.from({ length: count }, (_, index) => pointAt(coordinates, index))
  const edges = count > 0 ? equalEdges(corners) : []
  // Repeats of one direction are nearest neighbours too.
  return { corners, edges: edges.filter(([a, b]) => dot3(a, b) < 1 - 4 * SAME_COSINE) }
}

/** The edges of a set that is a Platonic or Archimedean solid, unless the hull's layer draws them already. */
export function regularSolidPart({ units, layers, trial }: Subject): Part {
  if (layers.includes('hull') || trial) return {}
  const { corners, edges } = regularEdges(units)
  if (edges.length === 0) return {}
  const normals = edges.map(([a, b]) => [facetNormal(corners, a, b), facetNormal(corners, b, a)] as const)
  return { lines: [{ paths: edges, normals, tone: 'hull', width: 1.8 }] }
}
