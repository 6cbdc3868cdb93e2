import type { Vec3 } from '../../vec3'

const BITS = 17

/** Indices along a Z-curve through the bounding box, so that neighbours in the list are mostly neighbours in space. */
export function spatialOrder(points: Vec3[]): number[] {
  const low = [0, 1, 2].map((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity))
  const extent = points.reduce((most, p) => Math.max(most, p[0] - low[0], p[1] - low[1], p[2] - low[2]), 0)
  const scale = (2 ** BITS - 1) / extent
  const keys = points.map((point) => {
    const x = Math.floor((point[0] - low[0]) * scale)
    const y = Math.floor((point[1] - low[1]) * scale)
    const z = Math.floor((point[2] - low[2]) * scale)
    let key = 0
    for (let bit = BITS - 1; bit >= 0; bit--) {
      key = 8 * key + 4 * ((x >> bit) & 1) + 2 * ((y >> bit) & 1) + ((z >> bit) & 1)
    }
    return key
  })
  return points.map((_, i) => i).sort((i, j) => keys[i] - keys[j])
}
