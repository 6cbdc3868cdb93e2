import { EigenvalueDecomposition } from 'ml-matrix'
import { add, dot, scale, subtract } from '../vector'
import type { Objective } from './types'

/** Past this ratio of curvatures, rounding could hide a flat direction or misplace the minimiser. */
const WORST_CONDITION = 1e9

/** L of a function known to be of degree two at most, and its minimum if it has just one. */
export function withQuadraticFacts(objective: Objective, dimension: number): Objective {
  const origin = Array<number>(dimension).fill(0)
  const [slope, ...columns] = [origin, ...origin.map((_, k) => origin.with(k, 1))].map(objective.gradient)
  if (!slope || !columns.every((column) => column !== undefined)) return objective
  const hessian = columns.map((column) => subtract(column, slope))
  const { realEigenvalues: curvatures, eigenvectorMatrix } = new EigenvalueDecomposition(hessian, {
    assumeSymmetric: true,
  })
  const lipschitz = Math.max(...curvatures.map(Math.abs))
  if (!(Math.min(...curvatures) > lipschitz / WORST_CONDITION)) return { ...objective, lipschitz }
  const x = curvatures.reduce((sum, curvature, k) => {
    const axis = eigenvectorMatrix.getColumn(k)
    return add(sum, scale(axis, -dot(axis, slope) / curvature))
  }, origin)
  return { ...objective, lipschitz, minimum: { x, value: objective.f(x) } }
}
