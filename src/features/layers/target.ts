// The target v of the positive span's layer: its setting, and how the vectors reach it.
import { memoised } from '../../document/memoised'
import { isZero } from '../../document/vectorSet'
import { isDirection, numbersIn, type Settings } from '../../document/view'
import { isQuickToReach, reach, type Reach } from '../../math/cone/reach'
import { MAX_DIMENSION, MIN_DIMENSION } from '../../math/limits'
import type { UnitSet } from '../../math/types'
import { normalise } from '../../math/unitSet'

export interface TargetSettings {
  /** The direction of v, at any length. */
  target: readonly number[]
}

export const TARGET_SETTINGS: Settings<TargetSettings> = {
  target: {
    linkKey: 'target',
    initial: [0.64, 0.48, 0.6],
    isValid: (stored) => isDirection(stored) && stored.length >= MIN_DIMENSION && stored.length <= MAX_DIMENSION,
    fromLink: numbersIn,
  },
}

/** v at length 1, in the set's dimension. Like a vector of the set, it loses its last coordinates or gains zeros. */
export function unitTarget(dimension: number, { target }: TargetSettings): number[] {
  const fitted = Array.from({ length: dimension }, (_, k) => target[k] ?? 0)
  return normalise(isZero(fitted) ? fitted.with(0, 1) : fitted)
}

// The picture, its caption and the layer's card all ask for the same answer.
const reachIn = memoised((units: UnitSet) =>
  memoised((target: readonly number[]) => reach(units, unitTarget(units.dimension, { target }))),
)

/** How v is reached, or why it is not. It is not worked out for a very large set. */
export const reachOfTarget = (units: UnitSet, { target }: TargetSettings): Reach | undefined =>
  isQuickToReach(units) ? reachIn(units)(target) : undefined
