import { SAME_DIRECTION } from '../../tolerances'
import { squaredDistance3, type Vec3 } from '../../vec3'

/** Facets whose normals are this close are one. Well below `SAME_DIRECTION`, so that no cell collapses. */
export const SAME_NORMAL = 1e-8
/** A set is flat if it is this thin against its squared width, which is how much the sphere bulges under it. */
export const FLAT = 1e-11

export const sameDirection = (a: Vec3, b: Vec3): boolean => squaredDistance3(a, b) < SAME_DIRECTION ** 2
