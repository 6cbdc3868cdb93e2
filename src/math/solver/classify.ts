import { UNLIMITED } from '../budget'
import { settledSpanningTest } from './settleSpanning'
import { essentialVectors, indicesWithout } from '../spanning/essentialVectors'
import type { Budget, Classification, UnitSet } from '../types'
import { toUnitSet } from '../unitSet'

/** Whether the set positively spans, and whether it is a positive basis: one that spans with no vector to spare. */
export function classify(vectors: number[][]): Classification {
  return classifyUnitSet(toUnitSet(vectors))
}

/** `classify` for vectors that are already checked and normalised. Pass `spanning` if the solver has settled it. */
export function classifyUnitSet(set: UnitSet, spanning?: boolean, budget: Budget = UNLIMITED): Classification {
  const { dimension: n, size } = set
  if (spanning === false || size <= n) return { kind: 'not-spanning', removable: [] }
  const test = settledSpanningTest(budget)
  const whole = test(set)
  if (whole.verdict === 'no') return { kind: 'not-spanning', removable: [] }
  if (size === n + 1) return { kind: 'minimal-basis', removable: [] }

  const removable = indicesWithout(size, essentialVectors(set, whole, test, budget))
  if (removable.length > 0 || size > 2 * n) return { kind: 'spanning', removable }
  return { kind: size === 2 * n ? 'maximal-basis' : 'intermediate-basis', removable }
}
