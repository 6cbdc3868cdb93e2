import { EXAMPLES } from '../../../content/examples'
import { usedSet } from '../../../document/usedSet'
import { setFromCells, setFromVectors } from '../../../document/vectorSet'
import { randomUnitVector, seededRandom } from '../../../math/random'
import { analyse } from '../../../worker/analyse'

/** What the app would draw for this set, once it is solved. */
export function subjectOf(set, more = {}) {
  const used = usedSet(Array.isArray(set) ? setFromVectors(set) : set)
  const { value, spanning, cosineVectors, geometry } = analyse({
    job: 'analyse',
    units: used.units,
    withGeometry: Boolean(more.layers?.length),
  })
  const [shown, ...others] = cosineVectors
  return {
    ...used,
    solution: { value, spanning, ...shown, others: others.map(({ u }) => u), tentative: false },
    geometry: geometry && { ...geometry, units: used.units },
    highlighted: [],
    layers: [],
    capRadius: 45,
    probe: [1, 0, 0],
    snapping: false,
    maxDots: 20_000,
    ...more,
  }
}

export const exampleSets = () => EXAMPLES.map(({ title, cells }) => [title, setFromCells(cells())])

export function seededSet(dimension, size, seed) {
  const random = seededRandom(seed)
  return Array.from({ length: size }, () => randomUnitVector(dimension, random))
}
