/** Two states of a user's set that the soft radius cannot climb out of by itself. */

import { dotAt } from '../linear/kernels'
import { type Chart, throughChart, unitVectorsOf } from './chart'
import { Lbfgs } from './Lbfgs'
import { SoftRadius } from './SoftRadius'
import { imbalance } from './spread'
import type { Poll } from './types'

/** The vectors of a free chart that move. */
function movingCount({ parameters, dimension }: Chart): number {
  return parameters.length / dimension
}

/**
 * Draws the hull of a free chart's set towards the origin, and stops as soon as the set spans positively. Returns
 * false if it never does, with the hull then as near the origin as it gets.
 */
export function reachSpanning(chart: Chart, reach: number, poll: Poll, onStep: () => void): boolean {
  const { dimension, size } = chart
  const radius = new SoftRadius(dimension, size, poll)
  const objective = throughChart(chart, imbalance(dimension, movingCount(chart)))
  const lbfgs = new Lbfgs(chart.parameters, 8)
  let last = Infinity
  while (size <= dimension || !radius.worstFacet(unitVectorsOf(chart))) {
    const next = lbfgs.run(objective, { steps: 1, tolerance: 0, reach, onStep })
    if (!(next < last)) return false
    last = next
  }
  return true
}

/**
 * No small move shrinks a cap whose rim holds only pinned vectors. While the largest cap is such a one, this sends the
 * nearest free vector to its centre. Returns whether any vector moved.
 */
export function fillPinnedCaps(chart: Chart, poll: Poll): boolean {
  const { dimension: n, size, parameters } = chart
  const radius = new SoftRadius(n, size, poll)
  const count = movingCount(chart)
  const unsent = new Set(Array(count).keys())
  while (unsent.size > 0) {
    const unit = unitVectorsOf(chart)
    const facet = radius.worstFacet(unit)
    if (!facet || facet.vertices.some((vertex) => vertex < count)) break
    const closeness = (i: number): number => dotAt(unit, i * n, facet.u, 0, n)
    const nearest = [...unsent].reduce((i, j) => (closeness(j) > closeness(i) ? j : i))
    parameters.set(facet.u, nearest * n)
    unsent.delete(nearest)
  }
  return unsent.size < count
}
