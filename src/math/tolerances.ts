// The tolerances that decide what a result says. One that only steers a single method stands beside that method.

/** A set spans when cm exceeds this. Rounding a unit vector moves cm by about 1e-16, so less could be noise. */
export const SPANNING_THRESHOLD = 1e-12

/** The most by which an exact value may be off. Bounds this close have met. */
export const EXACTNESS = 1e-10

/** Values this close tie, so that a symmetric set typed with ten digits keeps its symmetry. */
export const TIE_TOLERANCE = 1e-9

/** The most that rounding moves a dot product of computed unit vectors in R²⁰⁰, with room to spare. */
export const ROUNDING = 5e-14

/**
 * The tolerance for ties with `value`. It is an angle, TIE_TOLERANCE radians: the cosine is flat near ±1, where a fixed
 * difference in value would make every gap between a million vectors in the plane tie.
 */
export function tieTolerance(value: number): number {
  return Math.max(TIE_TOLERANCE * Math.sqrt(Math.max(0, 1 - value * value)), 4 * ROUNDING)
}

/**
 * Directions this close are one. The cosine vectors of a regular polygon with a million corners are six times further
 * apart, and points this far apart bulge 5e-13 beyond their neighbours, so rounding cannot sink one into a hull.
 */
export const SAME_DIRECTION = 1e-6

/** A search may skip what cannot lower cm by more than this. Without it, rounding would reopen every exact tie. */
export const PRUNING_SLACK = 1e-13

/**
 * A subset is singular if its independence is no more than this: about the least distance of one of its vectors from the
 * span of all the others. It is no determinant, and lies well below SPANNING_THRESHOLD, because the best basis of a barely
 * spanning set is barely a basis.
 */
export const DEPENDENCE_TOLERANCE = 5e-14

/**
 * How far a vector may be moved to make it exactly opposite to another, or orthogonal to another part of the set. That
 * moves cm by no more, so values stay within 1e-10, and it covers rotated sets printed with twelve digits.
 */
export const STRUCTURE_TOLERANCE = 2e-11

/** The most that the general hull adds to a coordinate, at random, so that no n + 1 vectors share a hyperplane. */
export const NUDGE = 1e-15

/** A basis lies in a facet if p̊_B exceeds γ_B by no more than this, which allows for a poorly conditioned one. */
export const FACET_TOLERANCE = 1e-12

/** A facet is narrow below this width, across which an error of FACET_TOLERANCE tilts it by more than SAME_DIRECTION. */
export const NARROW = FACET_TOLERANCE / SAME_DIRECTION
