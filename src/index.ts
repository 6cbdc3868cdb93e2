export { parseVectors } from './formats/read/parseVectors'
export { classify } from './math/solver/classify'
export { cosineMeasure } from './math/solver/cosineMeasure'
export { enumerateBases } from './math/solver/enumerateBases'
export { maximize } from './math/search/maximize'

export type { Orientation, ParsedVectors, ParseOptions } from './formats/read/core/types'
export type { MaximizeOptions, MaximizeResult, SearchProgress } from './math/search/types'
export type {
  Basis,
  Classification,
  CosineMeasureOptions,
  CosineMeasureResult,
  CosineVector,
  SetKind,
  SolveProgress,
} from './math/types'
