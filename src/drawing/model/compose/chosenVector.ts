// The part of the picture that shows whether a chosen vector is positively independent of the others.
import { memoised } from '../../../document/memoised'
import { addedCones } from '../../../math/cone/addedCones'
import { reachFromOthers } from '../../../math/cone/positiveIndependence'
import { isQuickToReach, type Reach } from '../../../math/cone/reach'
import type { UnitSet } from '../../../math/types'
import { conesPart } from '../cones'
import type { PicturePart, Subject } from '../subject'
import { sumPart } from '../sum'

const knownReaches = memoised((_units: UnitSet) => new Map<number, Reach>())

/** How the others reach a vector, or why they do not. It is not worked out for a very large set. */
export function dependenceOf({ units }: Subject, index: number): Reach | undefined {
  const known = knownReaches(units)
  if (!known.has(index) && isQuickToReach(units)) known.set(index, reachFromOthers(units, index))
  return known.get(index)
}

/** The vector as a sum of the others; or, if it is none, the directions that are reached only with it. */
export function chosenVectorPart(subject: Subject, index: number, onMap: boolean): PicturePart {
  const { units, rows } = subject
  const dependence = dependenceOf(subject, index)
  if (!dependence) return {}
  if (dependence.reachable) return sumPart(subject, dependence.terms, onMap)
  const cones = addedCones(units, index)
  return conesPart(units.dimension, cones, `reached only with $d_{${rows[index] + 1}}$`, onMap)
}
