import { usedSet } from '../../../document/usedSet'
import { setFromCells, setFromVectors } from '../../../document/vectorSet'
import { randomUnitVector, seededRandom } from '../../../math/random'
import { createRegistry } from '../../../state/registry'
import { EXAMPLES, DEFAULT_VIEW, FEATURES } from '../../../testing/explorers'
import { analyse } from '../../../worker/analyse'

const LAYERS = createRegistry(FEATURES).layers
export const LAYER_NAMES = LAYERS.map(({ name }) => name)

/** What the app would draw for this set, once it is solved. `layers` names the layers that are on, and `settings` has theirs. */
export function subjectOf(given, { layers = [], settings, ...more } = {}) {
  const set = Array.isArray(given) ? setFromVectors(given) : given
  const used = usedSet(set)
  const { value, spanning, cosineVectors, geometry } = analyse({
    job: 'analyse',
    units: used.units,
    withGeometry: layers.length > 0,
  })
  const [shown, ...others] = cosineVectors
  return {
    ...used,
    set,
    solution: { value, spanning, ...shown, others: others.map(({ u }) => u), tentative: false },
    geometry: geometry && { ...geometry, units: used.units },
    answerHidden: false,
    omitted: [],
    highlighted: [],
    layers: LAYERS.filter(({ name }) => layers.includes(name)).map((layer) => ({
      layer,
      values: { ...DEFAULT_VIEW, ...settings },
    })),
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
