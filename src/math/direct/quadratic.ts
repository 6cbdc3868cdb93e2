import { scale, subtract } from '../vector'
import { curvatureOf, newtonPoint } from './curvature'
import type { Objective } from './types'

/** The gradient is compared over this distance, at which no linear term can round the curvature away. */
const REACH = 2 ** 200

/** L of a function known to be of degree two at most, and its minimum if it has just one. */
export function withQuadraticFacts(objective: Objective, dimension: number): Objective {
  const origin = Array<number>(dimension).fill(0)
  const [slope, ...columns] = [origin, ...origin.map((_, k) => origin.with(k, REACH))].map(objective.gradient)
  if (!slope || !columns.every((column) => column !== undefined)) return objective
  const curvature = curvatureOf(columns.map((column) => scale(subtract(column, slope), 1 / REACH)))
  if (!curvature || !Number.isFinite(objective.f(origin))) return objective
  const x = newtonPoint(origin, slope, curvature)
  const minimum = x && Number.isFinite(objective.f(x)) ? { x, value: objective.f(x) } : undefined
  return { ...objective, lipschitz: curvature.largest, minimum }
}
