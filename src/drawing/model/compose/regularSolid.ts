// Recognises a set whose tips are the corners of a regular solid, and draws its edges without the solver's hull.
import { dot3, minus3, pointAt } from '../../../math/vec3'
import { normalOf } from '../depth/solids'
import { isAboutSolution, MAX_ARROWS, someLayer, type PicturePart, type Subject } from '../subject'
import type { Vec3 } from '../types'

/** Two cosines this close count as equal. That allows for coordinates that were printed to four places. */
const SAME_COSINE = 5e-4

/** The pairs of nearest neighbours, if every corner has as many of them as the others, and at least three. */
function equalEdges(corners: Vec3[]): [Vec3, Vec3][] {
  const cosines = (a: Vec3): number[] => corners.map((b) => (a === b ? -1 : dot3(a, b)))
  const least = Math.max(...cosines(corners[0])) - SAME_COSINE
  // Repeats of one direction are nearest neighbours too.
  if (least > 1 - 4 * SAME_COSINE) return []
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

/**
 * The outward normal of the facet to the left of the edge from a to b. A plane is turned about the edge until no corner
 * is outside it.
 */
function facetNormal(corners: Vec3[], a: Vec3, b: Vec3): Vec3 {
  const others = corners.filter((corner) => corner !== a && corner !== b)
  return others.reduce(
    (normal, corner) => (dot3(normal, minus3(corner, a)) > 1e-9 ? normalOf([a, b, corner]) : normal),
    normalOf([a, b, others[0]]),
  )
}

/**
 * The edges of a set that is a Platonic or Archimedean solid. Its faces have no tint, which would mix with the cap's.
 * The edges are left out if the hull's layer draws them already, or if they would crowd a layer that colours the surface.
 */
export function regularSolidPart(subject: Subject): PicturePart {
  const { dimension, size, coordinates } = subject.units
  if (dimension !== 3 || size < 4 || size > MAX_ARROWS || !isAboutSolution(subject)) return {}
  if (someLayer(subject, 'drawsHull') || someLayer(subject, 'coloursSurface')) return {}
  const corners = Array.from({ length: size }, (_, index) => pointAt(coordinates, index))
  const edges = equalEdges(corners)
  if (edges.length === 0) return {}
  const normals = edges.map(([a, b]) => [facetNormal(corners, a, b), facetNormal(corners, b, a)] as const)
  return {
    lines: [{ paths: edges, normals, tone: 'hull', width: 2.2, entry: ['line', 'hull', 'edge of regular solid'] }],
  }
}
