import { expect, it } from 'vitest'
import { usedSet } from '../../../document/usedSet'
import { EXAMPLES } from '../../../testing/explorers'
import { setFromCells, setFromVectors } from '../../../document/vectorSet'
import { analyse } from '../../../worker/analyse'
import { mostPossible } from './feasibility'

it.each([
  { kind: 'minimal-basis', size: 5, dimension: 2 },
  { kind: 'maximal-basis', size: 5 },
  { kind: 'intermediate-basis', dimension: 2 },
  { kind: 'spanning', size: 3 },
  { spans: true, size: 3, dimension: 3 },
  { spans: false, kind: 'minimal-basis' },
  { spans: false, cmAbove: 0 },
  { spans: true, cmBelow: 0 },
  { cmAbove: 1 },
  { cmBelow: -1 },
  { cmAbove: 0.3, cmBelow: 0.3 },
  { cmAbove: 0.3, probeBelow: 0.2 },
  { cmAbove: 0.5, size: 3 },
  { cmAbove: 0.75, size: 9, dimension: 3 },
  { cmAbove: 0.45, kind: 'maximal-basis', dimension: 5 },
  { probeBelow: 0.5, dimension: 4 },
  { basis: [1, 2], dimension: 3 },
  { basis: [1, 1] },
  { dimension: 1 },
])('finds that no set meets %j', (task) => expect(mostPossible(task, {})).toBeUndefined())

it.each([
  { kind: 'minimal-basis', size: 5 },
  { cmAbove: 0.4999999, size: 3 },
  { cmAbove: 0.999 },
  { spans: false, cmAbove: -0.1 },
  // Each of these is above the best known value, which is not proved.
  { cmAbove: 0.68, size: 8, dimension: 3 },
  { cmAbove: 0.45, size: 10, dimension: 5 },
  { cmAbove: 0.36, size: 6, dimension: 4 },
])('does not rule out %j', (task) => expect(mostPossible(task, {})).toBeDefined())

function solved(set) {
  const { units } = usedSet(set)
  const { value, kind } = analyse({ job: 'analyse', units, timeLimitMs: Infinity, withGeometry: false }, () => {})
  return { value, kind, size: units.size, dimension: units.dimension }
}

const taskMetBy = ({ value, kind, size, dimension }) => ({
  kind,
  size,
  dimension,
  spans: kind !== 'not-spanning',
  cmAbove: value - 1e-9,
  cmBelow: value + 1e-9,
})

it('never rules out a task that an example meets', () => {
  const sets = EXAMPLES.map(({ cells }) => setFromCells(cells())).filter(({ size }) => size <= 20)
  for (const set of sets) expect(mostPossible(taskMetBy(solved(set)), {})).toBeDefined()
})

it('never rules out a task that a random set meets, whichever of its vectors are locked', () => {
  const upTo = (most) => 1 + Math.floor(Math.random() * most)
  for (let trial = 0; trial < 300; trial++) {
    const dimension = 1 + upTo(3)
    // Small whole numbers give opposite and repeated vectors, and so every kind of set.
    const vector = () => Array.from({ length: dimension }, () => upTo(3) - 2)
    const vectors = Array.from({ length: upTo(9) }, vector).filter((values) => values.some(Boolean))
    if (vectors.length === 0) continue
    const locked = solved(setFromVectors(vectors.slice(0, upTo(vectors.length))))
    const fixed = { dimension, locked: { size: locked.size, whole: locked.size === vectors.length, solved: locked } }
    expect(mostPossible(taskMetBy(solved(setFromVectors(vectors))), fixed), JSON.stringify(vectors)).toBeDefined()
  }
})
