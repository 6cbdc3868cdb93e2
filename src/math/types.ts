/** `size` unit vectors of R^`dimension`, one after another in `coordinates`. */
export interface UnitSet {
  dimension: number
  size: number
  coordinates: Float64Array
}

export interface CosineVector {
  u: number[]
  /** Indices of the vectors on the rim of the cap around `u`, ascending. */
  active: number[]
}

export interface SolveProgress {
  basesVisited: number
  /** From 0 to 1, where the method can tell how much is left. */
  fraction?: number
  /** Proved to be at most cm. It never falls during a run. */
  lowerBound: number
  /** The best direction so far, which bounds cm from above. */
  best?: CosineVector & { value: number }
}

export interface CosineMeasureOptions {
  method?: 'auto' | 'enumeration'
  timeLimitMs?: number
  /** Called about ten times a second during a long run, and never during a short one. */
  onProgress?: (progress: SolveProgress) => void
}

export interface CosineMeasureResult {
  value: number
  /** Proved to be at most cm if the result is not exact. Otherwise equal to `value`, with the same rounding error. */
  lowerBound: number
  /** False only if the time limit ended the search: cm then lies between `lowerBound` and `value`. */
  exact: boolean
  /** True only if it is proved. See `isSpanningUndecided`. */
  spanning: boolean
  /** Distinct, at least one, at most 1,000. */
  cosineVectors: CosineVector[]
  /** False if there are, or may be, more cosine vectors than listed. */
  allListed: boolean
  /** The method that gave the value, as a short phrase for people to read. */
  method: string
  basesVisited: number
}

/** Steps 1.1 to 1.4 of Algorithm 1 for one basis. */
export interface Basis {
  indices: number[]
  gamma: number
  u: number[]
  dots: number[]
  maxDot: number
}

/** The first `count` bases in lexicographic order, stored by column so that a worker can hand them over cheaply. */
export interface BasisTable {
  dimension: number
  count: number
  /** Subsets looked at, singular ones included. */
  subsetsVisited: number
  /** False if a limit ended the table before the last subset. */
  complete: boolean
  /** `dimension` entries for each basis. */
  indices: Int32Array
  /** `dimension` entries for each basis. */
  u: Float64Array
  gamma: Float64Array
  maxDot: Float64Array
}

export type SetKind = 'not-spanning' | 'spanning' | 'minimal-basis' | 'intermediate-basis' | 'maximal-basis'

export interface Classification {
  kind: SetKind
  /** Vectors that can each be removed, one at a time, with the rest still spanning. Empty unless `kind` is 'spanning'. */
  removable: number[]
}

/** A unit vector with its value, which is an upper bound on cm. */
export interface Direction {
  u: Float64Array
  /** h(u) = maxᵢ u·dᵢ */
  value: number
}

/**
 * A limit on a computation. Long loops tell `spend` roughly how many multiplications they have done, and it throws to
 * stop them.
 */
export interface Budget {
  spend(work: number): void
}
