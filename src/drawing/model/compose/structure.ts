// The parts of the picture that show linear dependence: the coplanar triples and the opposite pairs that make a set a
// positive basis, and a singular subset that is chosen in the table of bases.
import { normalOfTriple, structureOf, tipsIfFew } from '../../../math/positiveBasis/structure'
import { unitAt } from '../../../math/unitSet'
import { squaredDistance3, toVec3 } from '../../../math/vec3'
import { linePath, normalOfSingular, planePart } from '../cones'
import { capRim } from '../shapes'
import { isAboutSolution, shows, type PicturePart, type Subject } from '../subject'
import type { Lines } from '../types'

const TRIPLE: Omit<Lines, 'paths'> = { tone: 'hull', width: 1.4, opacity: 0.6, entry: ['line', 'hull', 'coplanar'] }
const PAIR: Omit<Lines, 'paths'> = {
  tone: 'hull',
  width: 10,
  opacity: 0.17,
  hidden: 'never',
  entry: ['patch', 'hull', 'opposite'],
}

/** Whether the structure is drawn. It gives way to whatever else the picture is about. */
function showsStructure(subject: Subject): boolean {
  const { descent, keepsBasis, layers } = subject
  if (!isAboutSolution(subject) || subject.answerHidden) return false
  return keepsBasis || (shows(subject, 'kind') && !descent && layers.length === 0)
}

/**
 * The circles of the coplanar triples and the lines of the opposite pairs, if the set is a positive basis. If a drag
 * has just ended that, those that it has broken stay until the drag ends, dashed, to show what the tip has left.
 */
export function structureLines(subject: Subject, onMap: boolean): Lines[] {
  if (!showsStructure(subject)) return []
  const { units, unitsBeforeMove } = subject
  const basis = unitsBeforeMove && !structureOf(units) ? unitsBeforeMove : units
  const { pairs = [], triples = [] } = structureOf(basis) ?? {}
  const tips = tipsIfFew(basis)
  const tipsNow = tipsIfFew(units)
  function linesOf(group: number[]): Lines {
    const members = group.map((index) => tips[index])
    const isPair = group.length === 2
    const paths = [isPair ? linePath(subject, members[0], onMap) : capRim(normalOfTriple(members), 0)]
    const isBroken = group.some((index) => squaredDistance3(tips[index], tipsNow[index]) > 0)
    if (!isBroken) return { ...(isPair ? PAIR : TRIPLE), paths }
    return { ...TRIPLE, paths, dashed: true, entry: ['dashes', 'hull', 'before the move'] }
  }
  return [...pairs, ...triples].map(linesOf)
}

/** The plane, or the line, in which a singular subset lies. */
export function singularPart(subject: Subject, indices: number[], onMap: boolean): PicturePart {
  const { units } = subject
  const normal = normalOfSingular(units, indices)
  if (normal)
    return planePart(3, normal, { tone: 'hull', width: 2.6, entry: ['line', 'hull', 'plane of the subset'] }, 1)
  const paths = [linePath(subject, toVec3(unitAt(units, indices[0])), onMap)]
  return { lines: [{ ...PAIR, paths, opacity: 0.3, entry: ['patch', 'hull', 'line of the subset'] }] }
}
