import { dotAt, dotWith } from '../../../linear/kernels'
import type { Run } from '../../run/run'
import type { UnitSet } from '../../../types'

/**
 * A test for branches of the sign tree: false once some vector d has x·d > `level` at every corner x = Σ σₖωₖ in the
 * branch. Undefined if no vector cuts off any corner.
 */
export function cutTest(
  set: UnitSet,
  duals: Float64Array[],
  signs: Float64Array,
  level: number,
  run: Run,
): ((depth: number) => boolean) | undefined {
  const n = set.dimension
  const cuts: { weights: Float64Array; least: Float64Array }[] = []
  for (let i = 0; i < set.size; i++) {
    const weights = Float64Array.from(duals, (dual) => dotWith(set, i, dual))
    const greatest = dotAt(weights, 0, weights.map(Math.sign), 0, n)
    // least[k] is the least x·d that is open once k signs are fixed.
    if (greatest > level) cuts.push({ weights, least: new Float64Array(n + 1).fill(-greatest) })
    run.spend(n * n)
  }
  if (cuts.length === 0) return undefined
  return (depth) => {
    run.spend(4 * cuts.length)
    for (const { weights, least } of cuts) {
      least[depth + 1] = least[depth] + Math.abs(weights[depth]) + signs[depth] * weights[depth]
      if (least[depth + 1] > level) return false
    }
    return true
  }
}
