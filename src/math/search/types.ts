export interface SearchRequest {
  dimension: number
  size: number
  positiveBasis?: boolean
}

export interface ValuedSet {
  vectors: number[][]
  /** The exact solver's cosine measure of `vectors`. */
  value: number
}

/** The best set so far. */
export interface SearchProgress extends ValuedSet {
  elapsedMs: number
  starts: number
}

export interface RunOptions {
  /** Fixes the sequence of random choices; how far along it the run gets depends on the clock. */
  seed?: number
  /** May be Infinity if `onProgress` is there to stop the run. */
  timeLimitMs?: number
  /** Called on improvement and at least four times a second. Return true to stop. */
  onProgress?: (progress: SearchProgress) => void | boolean
}

export interface MaximizeOptions extends SearchRequest, RunOptions {}

export interface MaximizeResult extends ValuedSet {
  starts: number
}

export interface ImproveOptions extends RunOptions {
  vectors: number[][]
  /** Indices of the vectors that must not move. */
  pinned: number[]
}

/** Returns the value at `point`, or Infinity outside the domain, and overwrites `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number

/** Called often in long loops. Throws to end the run. */
export type Poll = () => void

export type Random = () => number
