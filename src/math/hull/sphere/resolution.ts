import type { Vec3 } from './types'
import { squaredDistance3 } from '../../vec3'

/** Points this far apart bulge 5e-13 beyond their neighbours, so rounding cannot sink one into the hull. */
const SAME_DIRECTION = 1e-6
/** Facets whose normals are this close are one. Well below `SAME_DIRECTION`, so that no cell collapses. */
export const SAME_NORMAL = 1e-8
/** A set is flat if it is this thin against its squared width, which is how much the sphere bulges under it. */
export const FLAT = 1e-11

export const sameDirection = (a: Vec3, b: Vec3): boolean => squaredDistance3(a, b) < SAME_DIRECTION ** 2
