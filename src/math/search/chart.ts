import { dotAt, normalizeEach } from '../linear/kernels'
import type { Objective } from './types'

/** A family of sets, described by unconstrained parameters, and one member of it. */
export interface Chart {
  dimension: number
  size: number
  parameters: Float64Array
  /** Writes the set for some parameters, as vectors of any length. */
  place: (parameters: Float64Array, vectors: Float64Array) => void
  /** The chain rule through `place`. */
  pullBack: (parameters: Float64Array, byVectors: Float64Array, byParameters: Float64Array) => void
}

/** All sets that share the last `fixedCount` vectors with `coordinates`. */
export function freeChart(coordinates: Float64Array, dimension: number, fixedCount = 0): Chart {
  const moving = coordinates.length - fixedCount * dimension
  const fixed = coordinates.slice(moving)
  return {
    dimension,
    size: coordinates.length / dimension,
    parameters: coordinates.slice(0, moving),
    place(parameters, vectors) {
      vectors.set(parameters)
      vectors.set(fixed, moving)
    },
    pullBack(_parameters, byVectors, byParameters) {
      for (let k = 0; k < moving; k++) byParameters[k] = byVectors[k]
    },
  }
}

/** The unit vectors that the chart's parameters stand for now. */
export function unitVectorsOf({ dimension, size, parameters, place }: Chart): Float64Array {
  const unit = new Float64Array(dimension * size)
  place(parameters, unit)
  normalizeEach(unit, dimension)
  return unit
}

/** Turns a function of unit vectors into a function of the chart's parameters. */
export function throughChart({ dimension: n, size, place, pullBack }: Chart, objective: Objective): Objective {
  const unit = new Float64Array(n * size)
  const byVectors = new Float64Array(n * size)
  const lengths = new Float64Array(size)
  return (parameters, gradient) => {
    place(parameters, unit)
    normalizeEach(unit, n, lengths)
    const value = objective(unit, byVectors)
    for (let i = 0; i < size; i++) {
      const radial = dotAt(byVectors, i * n, unit, i * n, n)
      for (let k = i * n; k < (i + 1) * n; k++) byVectors[k] = (byVectors[k] - radial * unit[k]) / lengths[i]
    }
    pullBack(parameters, byVectors, gradient)
    return value
  }
}
