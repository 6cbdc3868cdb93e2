import { HullMesh, nextEdge, previousEdge } from './HullMesh'
import { sameDirection } from './resolution'
import { spatialOrder } from './spatialOrder'
import { squaredDistance3, type Vec3 } from '../../vec3'

/** In a Delaunay triangulation, stepping to ever nearer neighbours ends at the nearest point of all. */
function nearestInMesh(mesh: HullMesh, points: Vec3[], target: Vec3, start: number): number {
  let nearest = start
  for (let current = -1; current !== nearest && !sameDirection(points[nearest], target);) {
    current = nearest
    let least = squaredDistance3(points[current], target)
    let edge = mesh.leaving[current]
    do {
      const neighbour = mesh.origin[nextEdge(edge)]
      const distance = squaredDistance3(points[neighbour], target)
      if (distance < least) {
        least = distance
        nearest = neighbour
      }
      edge = mesh.twin[previousEdge(edge)]
    } while (edge !== mesh.leaving[current])
  }
  return nearest
}

/** Adds the point unless it repeats one in the mesh, and returns whichever of the two stands for it. */
function addPoint(mesh: HullMesh, points: Vec3[], point: number, start: number): number {
  if (mesh.leaving[point] >= 0) return point
  const nearest = nearestInMesh(mesh, points, points[point], start)
  if (sameDirection(points[nearest], points[point])) return nearest
  // A new point gets an edge to its nearest neighbour, so it sees one of the triangles there.
  let edge = mesh.leaving[nearest]
  while (!mesh.sees(point, edge)) {
    edge = mesh.twin[previousEdge(edge)]
    if (edge === mesh.leaving[nearest]) return nearest
  }
  mesh.insert(point, edge)
  return point
}

/** The hull of unit vectors, grown from four of them that lie in no plane. */
export function triangulateHull(points: Vec3[], tetrahedron: number[]): HullMesh {
  const mesh = new HullMesh(points, tetrahedron)
  const order = spatialOrder(points)
  order[0] = addPoint(mesh, points, order[0], tetrahedron[0])
  // Coarse to fine: the mesh stays even, so flips are few, and each walk starts close to its end.
  for (let stride = 2 ** Math.floor(Math.log2(points.length)); stride >= 1; stride /= 2) {
    for (let k = stride; k < order.length; k += 2 * stride) {
      order[k] = addPoint(mesh, points, order[k], order[k - stride])
    }
  }
  return mesh
}
