import type { Budget } from '../../types'
import type { NudgedPoint, Planes } from './planes'

/**
 * Makes planes 0 to n the facets of a simplex, with outward unit normals, and returns for each the position of the
 * corner that it leaves out. This is one Gauss–Jordan elimination, and for a minimal basis it gives every γ_B.
 */
export function makeSimplexPlanes(planes: Planes, corners: NudgedPoint[], budget: Budget): number[] {
  const count = corners.length
  const omitted = corners.map(() => -1)
  for (let plane = 0; plane < count; plane++) planes.high[plane * planes.stride + plane] = 1
  corners.forEach((corner, position) => {
    let pivot = -1
    for (let plane = 0; plane < count; plane++) {
      const height = Math.abs(planes.measure(plane, corner))
      if (omitted[plane] < 0 && (pivot < 0 || height > Math.abs(planes.height(pivot)))) pivot = plane
    }
    omitted[pivot] = position
    if (planes.height(pivot) > 0) planes.rescale(pivot, -1)
    for (let plane = 0; plane < count; plane++) {
      if (plane !== pivot) planes.combine(plane, plane, pivot, 1 / planes.height(pivot))
    }
    budget.spend(20 * count * count)
  })
  for (let plane = 0; plane < count; plane++) planes.rescale(plane, 1 / planes.normalLength(plane))
  return omitted
}
