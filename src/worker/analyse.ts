// The solver's main job: the cosine measure of a set, its kind, and the geometry that the layers draw.
import { independentVectors } from '../math/cone/positiveIndependence'
import { classifySolved } from '../math/solver/classify'
import { solveUnitSet } from '../math/solver/cosineMeasure'
import { sphereGeometry } from '../math/hull/sphere/sphereGeometry'
import type { SphereGeometry } from '../math/hull/sphere/types'
import type { CosineMeasureResult, SetKind, SolveProgress, UnitSet } from '../math/types'

export interface AnalyseRequest {
  job: 'analyse'
  units: UnitSet
  timeLimitMs?: number
  /** Whether to compute the convex hull and the Voronoi diagram too. */
  withGeometry: boolean
}

interface Findings extends CosineMeasureResult {
  /**
   * The vectors that the set would still span without. Only the first few are listed, since in a large set that is
   * nearly all.
   */
  removable: { count: number; first: number[] }
  /** The vectors that lie outside the positive span of the others, if that is known of each. */
  independent?: number[]
  geometry?: SphereGeometry
}

/**
 * What is known about a set. An exact result always has a kind. An interval has none while it includes 0, before its
 * run has ended, or if the time limit ended the classification.
 */
export type Analysis = Findings & ({ exact: true; kind: SetKind } | { exact: false; kind?: SetKind })

const MAX_NAMED = 12

export function analyse(request: AnalyseRequest, onProgress?: (progress: SolveProgress) => void): Analysis {
  const { units, timeLimitMs, withGeometry } = request
  const start = performance.now()
  const result = solveUnitSet(units, { timeLimitMs, onProgress }, start)
  const geometry = withGeometry ? sphereGeometry(units) : undefined
  // The panels rely on the kind of an exact result, so its classification has no limit.
  const options = { timeLimitMs: result.exact ? undefined : timeLimitMs, onProgress }
  const classification = classifySolved(units, result, options, start)
  if (!classification) return { ...result, exact: false, removable: { count: 0, first: [] }, geometry }
  const { kind, removable } = classification
  return {
    ...result,
    kind,
    removable: { count: removable.length, first: removable.slice(0, MAX_NAMED) },
    independent: independentVectors(units, classification),
    geometry,
  }
}
