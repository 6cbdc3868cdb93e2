import { usedSet } from '../../document/usedSet'
import type { VectorSet } from '../../document/vectorSet'
import { countText, listText } from '../../ui/kit/format'

/** The most vectors of each kind that are named. */
const MAX_NAMED = 8

/** A sentence such as "Vectors 2 and 5 are switched off.", or none if there are no rows. */
function sentencesOn(rows: number[], state: string): string[] {
  if (rows.length === 0) return []
  if (rows.length === 1) return [`Vector ${rows[0] + 1} is ${state}.`]
  const names = rows.slice(0, MAX_NAMED).map((row) => String(row + 1))
  if (rows.length > MAX_NAMED) names.push(`${countText(rows.length - MAX_NAMED)} more`)
  return [`Vectors ${listText(names)} are ${state}.`]
}

/**
 * Which vectors an export of the used set leaves out, and why. Undefined if it has them all. `keepsNumbers` says whether
 * the export gives the others their numbers on the page.
 */
export function leftOutText(set: VectorSet, keepsNumbers: boolean): string | undefined {
  const used = new Set(usedSet(set).rows)
  if (used.size === set.size) return undefined
  const leftOut = Array.from({ length: set.size }, (_, row) => row).filter((row) => !used.has(row))
  const off = leftOut.filter((row) => set.notes.get(row)?.off)
  const zero = leftOut.filter((row) => !set.notes.get(row)?.off)
  const isRenumbered = !keepsNumbers && leftOut[0] < used.size
  return [
    `The export leaves out ${countText(leftOut.length)} of the ${countText(set.size)} vectors.`,
    ...sentencesOn(off, 'switched off'),
    ...sentencesOn(zero, `zero in ${set.dimension} dimensions`),
    ...(isRenumbered ? ['The others are counted without gaps.'] : []),
  ].join(' ')
}
