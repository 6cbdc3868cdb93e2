import { closestTo, dotWith } from '../linear/kernels'
import { SPANNING_THRESHOLD } from '../tolerances'
import type { Budget, UnitSet } from '../types'
import { selectUnits } from '../unitSet'
import { RemovalTest } from './removalTest'
import type { ProbablySpanning, SpanningTest } from './testSpanning'

/**
 * The vectors without which a spanning set no longer spans. Only those of its core can be. They are left out in groups,
 * since one test can clear a whole group, and with it every suspect that the new core does not use.
 */
export function essentialVectors(set: UnitSet, whole: ProbablySpanning, test: SpanningTest, budget: Budget): number[] {
  const { dimension: n, size } = set
  let suspects = spanningCore(set, whole, test, budget)
  let groupSize = size <= 2 * n ? 1 : Math.ceil((size - n) / 3)
  let removalTest: RemovalTest | undefined
  const essential: number[] = []
  while (suspects.length > 0) {
    if (groupSize <= 2 && size <= 16 * n) {
      const index = suspects[0]
      removalTest ??= new RemovalTest(set, whole, budget)
      const isRemovable =
        removalTest.isRemovable(index) ?? test(selectUnits(set, indicesWithout(size, [index]))).verdict !== 'no'
      if (!isRemovable) essential.push(index)
      suspects = suspects.slice(1)
      continue
    }
    const group = suspects.slice(0, groupSize)
    const kept = indicesWithout(size, group)
    budget.spend(n * size)
    const rest = test(selectUnits(set, kept))
    if (rest.verdict === 'yes') {
      const core = new Set(rest.core.map((i) => kept[i]))
      suspects = suspects.filter((index) => core.has(index))
    } else if (rest.verdict !== 'no') suspects = suspects.slice(group.length)
    else {
      const missed = group.filter((i) => group.length === 1 || dotWith(set, i, rest.witness) > SPANNING_THRESHOLD)
      if (missed.length === 1) {
        essential.push(missed[0])
        suspects = suspects.filter((index) => index !== missed[0])
      }
      // A lone essential vector says nothing against large groups. Several do.
      if (missed.length !== 1 || essential.length > 2) groupSize = Math.ceil(group.length / 2)
    }
  }
  return essential
}

/** A few vectors that span by themselves. A core in doubt takes in vectors until it leaves no gap. */
function spanningCore(set: UnitSet, whole: ProbablySpanning, test: SpanningTest, budget: Budget): number[] {
  const core = [...whole.core]
  while (whole.verdict === 'unsure') {
    const outcome = test(selectUnits(set, core))
    if (outcome.verdict !== 'no') break
    const filler = closestTo(set, outcome.witness)
    budget.spend(set.dimension * set.size)
    if (core.includes(filler)) break
    core.push(filler)
  }
  return core
}

/** 0 to size − 1, less the distinct indices in `omitted`. */
export function indicesWithout(size: number, omitted: number[]): number[] {
  const indices = Array<number>(size - omitted.length)
  let count = 0
  let next = 0
  for (const gap of [...omitted.toSorted((a, b) => a - b), size]) {
    while (next < gap) indices[count++] = next++
    next++
  }
  return indices
}
