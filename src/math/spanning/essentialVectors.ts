import { closestTo, dotWith } from '../linear/kernels'
import { indicesWithout } from '../subsets'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { Budget, UnitSet } from '../types'
import { selectUnits } from '../unitSet'
import { RemovalTest } from './removalTest'
import type { ProbablySpanning, SpanningTest } from './testSpanning'

/**
 * The vectors without which a spanning set no longer spans. `whole` is the spanning test of the whole set, and only the
 * vectors of its core can be essential. They are left out in groups: if the rest still spans, no vector of the group is
 * essential, and nor is any outside the core of the rest.
 */
export function essentialVectors(set: UnitSet, whole: ProbablySpanning, test: SpanningTest, budget: Budget): number[] {
  const { dimension: n, size } = set
  let undecided = spanningCore(set, whole, test, budget)
  let groupSize = size <= 2 * n ? 1 : Math.ceil((size - n) / 3)
  let removalTest: RemovalTest | undefined
  const essential: number[] = []
  while (undecided.length > 0) {
    if (groupSize <= 2 && size <= 16 * n) {
      const index = undecided[0]
      removalTest ??= new RemovalTest(set, whole, budget)
      const isRemovable =
        removalTest.isRemovable(index) ?? test(selectUnits(set, indicesWithout(size, [index]))).verdict !== 'no'
      if (!isRemovable) essential.push(index)
      undecided = undecided.slice(1)
      continue
    }
    const group = undecided.slice(0, groupSize)
    const kept = indicesWithout(size, group)
    budget.spend(n * size)
    const rest = test(selectUnits(set, kept))
    if (rest.verdict === 'yes') {
      const core = new Set(rest.core.map((i) => kept[i]))
      undecided = undecided.filter((index) => core.has(index))
    } else if (rest.verdict !== 'no') undecided = undecided.slice(group.length)
    else {
      // The rest does not span. If only one vector of the group has a positive dot product with the witness, it is
      // essential.
      const missed = group.filter((i) => group.length === 1 || dotWith(set, i, rest.witness) > SPANNING_THRESHOLD)
      if (missed.length === 1) {
        essential.push(missed[0])
        undecided = undecided.filter((index) => index !== missed[0])
      }
      // The groups shrink if this test decided nothing, or if essential vectors are proving common.
      if (missed.length !== 1 || essential.length > 2) groupSize = Math.ceil(group.length / 2)
    }
  }
  return essential
}

/** A few vectors that span by themselves. If the test was unsure of its core, vectors are added until that spans. */
function spanningCore(set: UnitSet, whole: ProbablySpanning, test: SpanningTest, budget: Budget): number[] {
  const core = [...whole.core]
  while (whole.verdict === 'unsure') {
    const outcome = test(selectUnits(set, core))
    if (outcome.verdict !== 'no') break
    const closest = closestTo(set, outcome.witness)
    budget.spend(set.dimension * set.size)
    if (core.includes(closest)) break
    core.push(closest)
  }
  return core
}
