import { dot3, TURN, type Vec3 } from './vec3'

/** An angle between two neighbouring directions of a plane. It runs from `start` through `width`, in radians. */
export interface Gap {
  start: number
  width: number
}

/** The angle of a vector's shadow in the plane of an orthonormal pair, from the first towards the second. */
export const bearingIn = ([first, second]: readonly [Vec3, Vec3], vector: Vec3): number =>
  Math.atan2(dot3(vector, second), dot3(vector, first))

/** The widest angle with none of these bearings inside. For a single bearing it is a whole turn. */
export function widestGap(bearings: readonly number[]): Gap {
  const sorted = bearings.toSorted((a, b) => a - b)
  const gaps = sorted.map((start, k) => ({ start, width: (sorted[k + 1] ?? sorted[0] + TURN) - start }))
  return gaps.reduce((widest, gap) => (gap.width > widest.width ? gap : widest))
}
