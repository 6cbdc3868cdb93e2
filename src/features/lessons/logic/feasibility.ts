// Finds tasks that no set can meet. It uses only what is proved, so a task that it passes may still be impossible.
import { bestKnown } from '../../../content/bestKnown'
import { MAX_DIMENSION, MAX_VECTORS, MIN_DIMENSION } from '../../../math/limits'
import type { SetKind } from '../../../math/types'
import { isAbove, MAX_PROBE_DIMENSION } from '../format/basicAids'
import type { Conditions } from '../format/lesson'

/** The conditions that restrict the set. Any others are taken to be possible for every set. */
interface SetConditions {
  cmAbove?: number
  cmBelow?: number
  probeBelow?: number
  spans?: boolean
  kind?: SetKind
  size?: number
  dimension?: number
  basis?: number[]
}

/** What the learner cannot change. */
export interface Fixed {
  dimension?: number
  /** The locked vectors that are in use, with their own cosine measure and kind if those are known. */
  locked?: { size: number; whole: boolean; solved?: { value: number; kind: SetKind } }
}

/** The whole numbers, or the cosine measures, from one to the other. */
type Range = [least: number, most: number]

/** The sizes that each kind of set can have in n dimensions. */
export const sizesOfKinds = (n: number): Record<SetKind, Range> => ({
  'not-spanning': [1, MAX_VECTORS],
  'minimal-basis': [n + 1, n + 1],
  'intermediate-basis': [n + 2, 2 * n - 1],
  'maximal-basis': [2 * n, 2 * n],
  spanning: [n + 2, MAX_VECTORS],
})

/** How many larger sizes are tried for a proved value. In R³ the proofs are for 7, 10 and 12 vectors. */
const LARGER_SIZES_TRIED = 2

/** A proved bound on the cosine measure of a set of this kind with at most `size` vectors. */
function provedMost(dimension: number, size: number, kind: SetKind): number {
  if (kind === 'not-spanning') return size === 1 ? -1 : 0
  // A further vector never lowers the cosine measure, so the proved best of a larger size is a bound too.
  const candidates = [
    kind === 'maximal-basis' ? bestKnown({ dimension, size, positiveBasis: true }) : undefined,
    ...Array.from({ length: LARGER_SIZES_TRIED + 1 }, (_, more) => bestKnown({ dimension, size: size + more })),
  ]
  return candidates.find((best) => best?.proved)?.value ?? 1
}

function allowsDimension({ dimension, basis, probeBelow }: SetConditions, fixed: Fixed, n: number): boolean {
  const stated = [dimension, fixed.dimension, basis && new Set(basis).size, basis?.length]
  return stated.every((value) => (value ?? n) === n) && (probeBelow === undefined || n <= MAX_PROBE_DIMENSION)
}

/** The cosine measures that a set of this dimension and kind can have, if the wanted size and the locks allow one. */
function measuresOf(wanted: SetConditions, { locked }: Fixed, dimension: number, kind: SetKind): Range | undefined {
  const [leastOfKind, mostOfKind] = sizesOfKinds(dimension)[kind]
  const least = Math.max(leastOfKind, wanted.size ?? 1, locked?.size ?? 1)
  const most = Math.min(mostOfKind, wanted.size ?? Infinity, locked?.whole ? locked.size : Infinity)
  if (least > most) return undefined
  if (locked?.solved) {
    const { value, kind: lockedKind } = locked.solved
    // If the locked vectors span, any more make a spanning set that is no basis.
    const isOnlyLocked = most === locked.size || (lockedKind !== 'not-spanning' && kind !== 'spanning')
    if (isOnlyLocked) return kind === lockedKind && least === locked.size ? [value, value] : undefined
  }
  const leastMeasure = Math.max(kind === 'not-spanning' ? -1 : 0, locked?.solved?.value ?? -1)
  return [leastMeasure, provedMost(dimension, most, kind)]
}

/**
 * A bound on the cosine measure of the sets that meet these conditions, or undefined if it is proved that none does.
 */
export function mostPossible(task: Conditions, fixed: Fixed): number | undefined {
  const wanted = task as SetConditions
  const above = wanted.cmAbove ?? -Infinity
  // No probe has a best cosine below the cosine measure.
  const below = Math.min(wanted.cmBelow ?? Infinity, wanted.probeBelow ?? Infinity)
  const bounds: number[] = []
  for (let dimension = MIN_DIMENSION; dimension <= MAX_DIMENSION; dimension++) {
    if (!allowsDimension(wanted, fixed, dimension)) continue
    for (const kind of Object.keys(sizesOfKinds(dimension)) as SetKind[]) {
      const spans = kind !== 'not-spanning'
      if ((wanted.kind ?? kind) !== kind || (wanted.spans ?? spans) !== spans) continue
      const range = measuresOf(wanted, fixed, dimension, kind)
      if (range && isAbove(range[1], above) && isAbove(below, range[0]) && isAbove(below, above)) bounds.push(range[1])
    }
  }
  return bounds.length > 0 ? Math.max(...bounds) : undefined
}

/**
 * Some of the conditions `names` that no set meets together, and of which none can be left out. It is undefined if the
 * task may be possible.
 */
export function conflictIn(task: Conditions, names: string[], fixed: Fixed): Conditions | undefined {
  let conflict: Conditions = Object.fromEntries(names.map((name) => [name, task[name]]))
  if (mostPossible(conflict, fixed) !== undefined) return undefined
  for (const name of names) {
    const without = { ...conflict, [name]: undefined }
    if (mostPossible(without, fixed) === undefined) conflict = without
  }
  return conflict
}
