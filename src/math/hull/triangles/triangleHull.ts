import { orientation } from './orientation'

export const FREE = -1

/** Triangle t is the edges 8t, 8t + 1 and 8t + 2. Their twins follow in the same cache line. */
export const TRIANGLE_STRIDE = 8

/** Two triangles and an entry of `fanAt`. */
export const WORDS_PER_POINT = 2 * TRIANGLE_STRIDE + 1

const nextEdge = (edge: number): number => ((edge & 3) === 2 ? edge - 2 : edge + 1)

/**
 * The exact convex hull of points in R³, grown one point at a time. It is kept beside the general `Polytope` for its
 * speed: that takes twice as long for the hull of 20 random directions, and seven times as long for 130.
 */
export class TriangleHull {
  /** The point at which each edge starts, anticlockwise from outside. An unused triangle starts at FREE. */
  readonly corners: Int32Array
  /** One past the last triangle. */
  end = TRIANGLE_STRIDE
  /** The same edge in the neighbouring triangle. */
  readonly twins: Int32Array
  readonly points: Float64Array
  private readonly centre: number
  /** For a point on the horizon, the new triangle whose first edge starts there. */
  private readonly fanAt: Int32Array
  private readonly free: number[] = []
  private readonly pending: number[] = []
  private readonly horizon: number[] = []
  private latest = 0
  private coin = 1

  /** `centre` is a point strictly inside the tetrahedron. `memory` has WORDS_PER_POINT entries for each point. */
  constructor(points: Float64Array, tetrahedron: number[], centre: number, memory: Int32Array) {
    const size = points.length / 3
    this.points = points
    this.centre = centre
    this.corners = memory
    this.twins = memory.subarray(TRIANGLE_STRIDE / 2)
    this.fanAt = memory.subarray(2 * TRIANGLE_STRIDE * size)
    const [a, b, c, apex] = tetrahedron
    this.corners.set(orientation(points, a, b, c, apex) < 0 ? [a, b, c] : [a, c, b])
    this.horizon.push(0, 1, 2)
    this.raiseFan(apex, 3)
  }

  insert(point: number): void {
    const first = this.locate(point)
    if (first === FREE) return
    const { corners, twins, pending, horizon, free } = this
    let horizonLength = 0
    pending.push(twins[first], twins[first + 1], twins[first + 2])
    corners[first] = FREE
    free.push(first)
    while (pending.length > 0) {
      const edge = pending.pop()!
      const triangle = edge & ~3
      if (corners[triangle] === FREE) continue
      if (this.faces(triangle, point)) {
        corners[triangle] = FREE
        free.push(triangle)
        pending.push(twins[nextEdge(edge)], twins[nextEdge(nextEdge(edge))])
      } else horizon[horizonLength++] = edge
    }
    this.raiseFan(point, horizonLength)
  }

  private faces(triangle: number, point: number): boolean {
    const { corners } = this
    return orientation(this.points, corners[triangle], corners[triangle + 1], corners[triangle + 2], point) > 0
  }

  /** Walks towards the triangle that the ray from the centre to the point meets, until one faces the point. */
  private locate(point: number): number {
    const { corners, twins, points, centre } = this
    let entry = this.latest
    for (let edges = 3; ; edges = 2) {
      if (this.faces(entry & ~3, point)) return entry & ~3
      // Trying the edges in a random order rules out a walk in circles.
      this.coin = (Math.imul(this.coin, 1_664_525) + 1_013_904_223) >> 2
      const turns = this.coin < 0 ? 1 : 2
      let edge = entry
      let tried = 0
      for (; tried < edges; tried++) {
        edge = turns === 1 ? nextEdge(edge) : nextEdge(nextEdge(edge))
        if (orientation(points, centre, corners[edge], corners[nextEdge(edge)], point) < 0) break
      }
      if (tried === edges) {
        this.latest = entry & ~3
        return FREE
      }
      entry = twins[edge]
    }
  }

  /** Joins the point to each edge of the horizon. */
  private raiseFan(point: number, horizonLength: number): void {
    const { corners, twins, horizon, fanAt, free } = this
    for (let k = 0; k < horizonLength; k++) {
      const outer = horizon[k]
      const triangle = free.length > 0 ? free.pop()! : (this.end += TRIANGLE_STRIDE) - TRIANGLE_STRIDE
      corners[triangle] = corners[nextEdge(outer)]
      corners[triangle + 1] = corners[outer]
      corners[triangle + 2] = point
      twins[triangle] = outer
      twins[outer] = triangle
      fanAt[corners[triangle]] = triangle
      this.latest = triangle
    }
    for (let k = 0; k < horizonLength; k++) {
      const triangle = twins[horizon[k]]
      const following = fanAt[corners[triangle + 1]]
      twins[triangle + 1] = following + 2
      twins[following + 2] = triangle + 1
    }
  }
}
