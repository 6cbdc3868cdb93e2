import { orient3d } from 'robust-predicates'
import type { Vec3 } from '../../vec3'

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1)
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1)

/** The triangulated hull of points on the sphere. Half-edges 3t, 3t + 1, 3t + 2 run counterclockwise round triangle t. */
export class HullMesh {
  /** The point that each half-edge leaves. */
  readonly origin: Int32Array
  readonly twin: Int32Array
  /** One half-edge that leaves each point, or −1 for a point not in the mesh. */
  readonly leaving: Int32Array
  edgeCount = 6
  private readonly points: Vec3[]

  constructor(points: Vec3[], [a, b, c, d]: number[]) {
    this.points = points
    this.origin = new Int32Array(6 * points.length)
    this.twin = new Int32Array(6 * points.length)
    this.leaving = new Int32Array(points.length).fill(-1)
    // Two triangles back to back, of which the fourth point sees one.
    this.setTriangle(0, a, b, c)
    this.setTriangle(3, b, a, c)
    this.twin.set([3, 5, 4, 0, 2, 1])
    this.insert(d, this.sees(d, 0) ? 0 : 3)
  }

  /** Whether the point is strictly outside the plane of this half-edge's triangle. Exact. */
  sees(point: number, edge: number): boolean {
    const { points, origin } = this
    const a = points[origin[edge]]
    const b = points[origin[nextEdge(edge)]]
    const c = points[origin[previousEdge(edge)]]
    const p = points[point]
    return orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], p[0], p[1], p[2]) < 0
  }

  /** Splits a triangle that the point sees, then flips away the others that it sees. */
  insert(point: number, edge: number): void {
    const { origin, twin } = this
    const first = edge - (edge % 3)
    const bases = [first, this.edgeCount, this.edgeCount + 3]
    const corners = [origin[first], origin[first + 1], origin[first + 2]]
    const outside = [twin[first], twin[first + 1], twin[first + 2]]
    this.edgeCount += 6
    bases.forEach((base, k) => {
      this.setTriangle(base, corners[k], corners[(k + 1) % 3], point)
      this.link(base, outside[k])
      this.link(base + 1, bases[(k + 1) % 3] + 2)
    })
    for (let base = bases.pop(); base !== undefined; base = bases.pop()) {
      if (this.sees(point, twin[base])) bases.push(base, this.flip(base))
    }
  }

  /** Swaps the diagonal at a triangle's first half-edge. Both new triangles end with its apex; returns the other's start. */
  private flip(base: number): number {
    const { origin, twin } = this
    const facing = twin[base]
    const other = facing - (facing % 3)
    const [a, b, apex, far] = [origin[base], origin[base + 1], origin[base + 2], origin[previousEdge(facing)]]
    const [beyondA, beyondB, beside] = [twin[nextEdge(facing)], twin[previousEdge(facing)], twin[base + 1]]
    this.setTriangle(base, a, far, apex)
    this.setTriangle(other, far, b, apex)
    this.link(base, beyondA)
    this.link(other, beyondB)
    this.link(other + 1, beside)
    this.link(base + 1, other + 2)
    return other
  }

  private setTriangle(first: number, a: number, b: number, c: number): void {
    this.origin[first] = a
    this.origin[first + 1] = b
    this.origin[first + 2] = c
    this.leaving[a] = first
    this.leaving[b] = first + 1
    this.leaving[c] = first + 2
  }

  private link(edge: number, other: number): void {
    this.twin[edge] = other
    this.twin[other] = edge
  }
}
