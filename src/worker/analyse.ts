import { classifyUnitSet } from '../math/solver/classify'
import { solveUnitSet } from '../math/solver/cosineMeasure'
import { sphereGeometry } from '../math/hull/sphere/sphereGeometry'
import type { SphereGeometry } from '../math/hull/sphere/types'
import type { Classification, CosineMeasureResult, SolveProgress, UnitSet } from '../math/types'

export interface AnalyseRequest {
  job: 'analyse'
  units: UnitSet
  timeLimitMs?: number
  withGeometry: boolean
}

export interface Analysis extends CosineMeasureResult {
  kind: Classification['kind']
  /** Only the first few are named: nearly every vector of a large set can be removed. */
  removable: { count: number; first: number[] }
  geometry?: SphereGeometry
}

const MAX_NAMED = 12

export function analyse(request: AnalyseRequest, onProgress?: (progress: SolveProgress) => void): Analysis {
  const { units, timeLimitMs, withGeometry } = request
  const result = solveUnitSet(units, { timeLimitMs, onProgress })
  const { kind, removable } = classifyUnitSet(units, result.exact ? result.spanning : undefined)
  const geometry = withGeometry ? sphereGeometry(units) : undefined
  return { ...result, kind, removable: { count: removable.length, first: removable.slice(0, MAX_NAMED) }, geometry }
}
