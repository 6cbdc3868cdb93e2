import { MAX_ENUMERATION_WORK } from '../../../limits'
import { directionOf, lengthOf, maxDot } from '../../../linear/kernels'
import { slackMap, slackSpace } from '../../../linear/slackSpace'
import { subsetCount } from '../../../subsets'
import { FACET_TOLERANCE, ROUNDING, SPANNING_THRESHOLD } from '../../../tolerances'
import type { Budget, Direction, UnitSet } from '../../../types'
import { walkEdges } from '../../bounds/edgeWalk'
import { DECLINED, type Outcome, type Problem } from '../problem'
import { VertexSearch } from './vertexSearch'

/** A slack may be this far below zero, against ‖x‖. Being generous costs little, since the vectors check each vertex. */
const LENIENCE = 1e-9

/** Infinite if the method does not apply: it needs a set that is known to span, and is slower than Algorithm 1 past 2n. */
export function fewSpareWork({ set: { dimension: n, size }, run }: Problem): number {
  const spare = size - n
  // The last two columns of each subset, and the steps of elimination before them.
  const work = 5 * subsetCount(size, spare) + (10 * spare * size * subsetCount(size - 2, spare - 2)) / n
  const applies = spare >= 2 && spare <= n && run.bounds.lowerBound > SPANNING_THRESHOLD
  return applies && work <= MAX_ENUMERATION_WORK ? work : Infinity
}

/**
 * At a vertex of Dx ≤ 1, all but k = s − n of the slacks are zero. Those follow from the k equations of the Gale dual,
 * and ‖x‖² from a k × k block of one matrix, so a basis costs the same whatever n is.
 */
export function solveFewSpare(problem: Problem): Outcome {
  if (fewSpareWork(problem) === Infinity) return DECLINED
  const { set, minimisers, run } = problem
  const width = set.size + 1
  const factorising = slackSpace(slackMap(set), width)
  let step = factorising.next()
  for (; !step.done; step = factorising.next()) run.spend(step.value)
  const { complement, form, pointOf } = step.value
  const lengths = Float64Array.from({ length: width }, (_, i) => Math.sqrt(form[i * width + i]))
  const formError = 4 * Number.EPSILON * width * (1 + Math.max(...lengths))
  let lead = localMinimum(set, run)
  let floor = minimisers.tieLimit(lead.value) ** -2
  const checked = new Set<string>()

  const visit = (support: Int32Array, slacks: Float64Array): void => {
    let squaredLength = 0
    let terms = 0
    for (let a = 0; a < support.length; a++) {
      const row = support[a] * width
      let sum = slacks[a] * form[row + support[a]]
      for (let b = 0; b < a; b++) sum += 2 * slacks[b] * form[row + support[b]]
      squaredLength += slacks[a] * sum
      terms += Math.abs(slacks[a]) * lengths[support[a]]
    }
    if (squaredLength + formError * terms * terms < floor) return
    // A degenerate vertex comes up once for each of its bases.
    const key = support.filter((_, a) => Math.abs(slacks[a]) > ROUNDING / lead.value).join()
    if (checked.has(key)) return
    const y = new Float64Array(width)
    support.forEach((index, a) => (y[index] = slacks[a]))
    const x = pointOf(y)
    const u = directionOf(x)
    const value = maxDot(set, u)
    run.spend(4 * width * set.dimension)
    if (value < lead.value) lead = { u, value }
    if (Math.abs(value - 1 / lengthOf(x)) > FACET_TOLERANCE) return
    if (checked.size < 1e5) checked.add(key)
    minimisers.offer(u, value)
    floor = Math.min(minimisers.cutoff, minimisers.tieLimit(lead.value)) ** -2
  }
  new VertexSearch(complement, width, -LENIENCE / lead.value, visit, run).choose()
  run.fraction = undefined
  // Rounding can keep a very thin facet from passing for one, and then it may have kept out others.
  if (lead.value < minimisers.value - FACET_TOLERANCE) {
    minimisers.offer(lead.u, lead.value)
    minimisers.closeTies()
  }
}

/** Where one walk of the local search ends. Its value rules out most vertices from the start. */
function localMinimum(set: UnitSet, budget: Budget): Direction {
  const n = set.dimension
  let end: Float64Array = set.coordinates.slice(0, n)
  for (const { u } of walkEdges(set, end)) {
    end = u
    budget.spend(n * (set.size + 4 * n))
  }
  return { u: end, value: maxDot(set, end) }
}
