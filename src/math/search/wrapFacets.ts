import { addTo, dotAt, inner, normalizeEach, rowOf } from '../linear/kernels'
import { seededRandom } from '../random'
import { DualBasis } from './DualBasis'
import type { Facets, Poll } from './types'

/** A vector that a pivot approaches more slowly than this lies in the ridge's span, up to rounding. */
const SMALLEST_RATE = 1e-11
/** Sums of 200 labels this size are still exact. */
const LABEL_RANGE = 2 ** 45
/** Facets × n. Keeps the memory in use to a few hundred megabytes. */
const MOST_ENTRIES = 5e6

/** The first vector d, of those not `held`, at which x + t·direction reaches x·d = 1; −1 if there is none. */
function firstHit(points: Float64Array, x: Float64Array, direction: Float64Array, held: Uint8Array): number {
  const n = x.length
  let hit = -1
  let soonest = Infinity
  for (let i = 0; i < held.length; i++) {
    if (held[i]) continue
    const rate = dotAt(points, i * n, direction, 0, n)
    if (rate <= SMALLEST_RATE) continue
    const time = (1 - dotAt(points, i * n, x, 0, n)) / rate
    if (time < soonest) {
      hit = i
      soonest = time
    }
  }
  return hit
}

function reversed(facet: number[]): number[] {
  return facet.with(0, facet[1]).with(1, facet[0])
}

/** Tilts a supporting plane about the vectors that it touches until they are a basis. */
function firstFacet(points: Float64Array, n: number): number[] | undefined {
  const random = seededRandom(1)
  const x = new Float64Array(n)
  const held = new Uint8Array(points.length / n)
  const axes: Float64Array[] = []
  const perpendicular = (vector: Float64Array): Float64Array => {
    for (const axis of [...axes, ...axes]) addTo(vector, -inner(vector, axis), axis)
    normalizeEach(vector, n)
    return vector
  }
  const facet: number[] = []
  while (facet.length < n) {
    const direction = perpendicular(x.map(() => random() - 0.5))
    const hit = firstHit(points, x, direction, held)
    if (hit < 0) return undefined
    const vector = rowOf(points, n, hit)
    addTo(x, (1 - inner(x, vector)) / inner(direction, vector), direction)
    axes.push(perpendicular(vector.slice()))
    held[hit] = 1
    facet.push(hit)
  }
  return facet
}

/**
 * The facets of the hull by gift wrapping, in any dimension. Undefined if the points do not span positively, if
 * ties between them made the facets inconsistent, or if the facets are too many.
 */
export function wrapFacets(points: Float64Array, n: number, poll: Poll): Facets | undefined {
  const first = firstFacet(points, n)
  if (!first) return undefined
  const held = new Uint8Array(points.length / n)
  // A set of vertices is known by the sum of their random labels.
  const random = seededRandom(2)
  const labels = Float64Array.from(held, () => Math.floor(random() * LABEL_RANGE))
  const seen = new Set<number>()
  const openRidges = new Map<number, number>()
  const vertices: number[] = []
  const opposite: number[] = []

  function add(facet: number[]): boolean {
    let key = 0
    for (const vertex of facet) key += labels[vertex]
    if (seen.has(key) || vertices.length > MOST_ENTRIES) return false
    seen.add(key)
    for (const vertex of facet) {
      const ridge = key - labels[vertex]
      const partner = openRidges.get(ridge)
      if (partner === undefined) openRidges.set(ridge, vertices.length)
      else {
        openRidges.delete(ridge)
        opposite[partner] = vertex
      }
      vertices.push(vertex)
      opposite.push(partner === undefined ? -1 : vertices[partner])
    }
    return true
  }

  const basis = new DualBasis(n)
  const direction = new Float64Array(n)
  // Crossing a ridge changes the sign of the determinant, and so does reversing.
  add(basis.load(points, first, 0) > 0 ? first : reversed(first))
  for (let start = 0; start < vertices.length; start += n) {
    if (start % (16 * n) === 0 || n > 30) poll()
    let loaded = false
    for (let j = 0; j < n; j++) {
      if (opposite[start + j] >= 0) continue
      if (!loaded && basis.load(points, vertices, start) === 0) return undefined
      loaded = true
      const facet = vertices.slice(start, start + n)
      held.fill(0)
      for (const vertex of facet) held[vertex] = 1
      for (let k = 0; k < n; k++) direction[k] = -basis.rows[j * n + k]
      facet[j] = firstHit(points, basis.x, direction, held)
      if (facet[j] < 0 || !add(reversed(facet))) return undefined
    }
  }
  return { vertices, opposite }
}
