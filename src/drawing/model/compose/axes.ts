import type { UnitSet } from '../../../math/types'
import { UNIT_CIRCLE } from '../shapes'
import { MAX_ARROWS, type Part } from '../subject'
import type { Vec3 } from '../types'
import { scale3 } from '../../../math/vec3'

const AXES: [string, Vec3][] = [
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
]
const REACH = 1.1

export function axesPart({ dimension, size, coordinates }: UnitSet): Part {
  const axes = AXES.slice(0, dimension)
  // An axis's letter beside a vector's name would read as one label.
  const labelled = size <= MAX_ARROWS ? coordinates : []
  const clear = axes.filter((_, k) => !labelled.some((x, place) => place % dimension === k && x > 0.985))
  const paths = axes.map(([, axis]) => [scale3(axis, -1), scale3(axis, REACH)])
  return {
    lines: [{ paths: dimension === 3 ? [...paths, UNIT_CIRCLE] : paths, tone: 'guide', width: 1, opacity: 0.5 }],
    labels: clear.map(([text, axis]) => ({ at: scale3(axis, REACH), text, tone: 'guide', minor: true })),
  }
}
