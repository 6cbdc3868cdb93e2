import { frameAround, type Vec3 } from '../../vec3'
import { bearingIn } from '../../widestGap'

/** Sorts the indices of points on one circle about the unit vector `axis`, anticlockwise as seen from its tip. */
export function sortAround(points: Vec3[], indices: number[], axis: Vec3): number[] {
  const frame = frameAround(axis)
  return indices
    .map((index) => ({ index, angle: bearingIn(frame, points[index]) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ index }) => index)
}
