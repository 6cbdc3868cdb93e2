import type { Projection } from '../projection'
import type { Faces, Lines, Vec3 } from '../types'
import { cross3, dot3, minus3, unit3 } from '../../../math/vec3'

/** Towards the light, as right, up and towards the viewer. */
export const LIGHT: Vec3 = [-0.36, 0.48, 0.8]
/** Enough that a face does not jump from one to the next as the view turns. */
const SHADES = 24

/** Of a polygon that runs counterclockwise about it. */
export const normalOf = ([a, b, c]: Vec3[]): Vec3 => unit3(cross3(minus3(b, a), minus3(c, a)))

/** Parts the edges of each solid into those that it hides and those that it shows. */
export function seenEdges(groups: Lines[], toward: Vec3): Lines[] {
  return groups.flatMap(({ normals, ...lines }): Lines[] => {
    if (!normals) return [lines]
    const seen = normals.map((pair) => pair.some((normal) => dot3(normal, toward) > 1e-9))
    return [
      { ...lines, paths: lines.paths.filter((_, k) => !seen[k]), hidden: 'always' },
      { ...lines, paths: lines.paths.filter((_, k) => seen[k]), hidden: 'never' },
    ]
  })
}

/** Keeps the faces of each solid that face the viewer, in groups that darken as they turn from the light. */
export function seenFaces(groups: Faces[], { right, up, toward }: Projection): Faces[] {
  return groups.flatMap(({ solid, ...faces }): Faces[] => {
    if (!solid) return [faces]
    const shades = Array.from({ length: SHADES }, (_, shade) => ({
      ...faces,
      polygons: [] as Vec3[][],
      opacity: faces.opacity * (0.12 + (0.88 * shade) / (SHADES - 1)),
    }))
    for (const polygon of faces.polygons) {
      const normal = normalOf(polygon)
      const facing = dot3(normal, toward)
      const lit = dot3([dot3(normal, right), dot3(normal, up), facing], LIGHT)
      if (facing > 0) shades[Math.max(0, Math.min(SHADES - 1, Math.floor(SHADES * (1 - lit))))].polygons.push(polygon)
    }
    return shades
  })
}
