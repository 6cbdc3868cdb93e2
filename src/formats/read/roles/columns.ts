// Columns that are no coordinates. Those that say so are left out; those that only look so draw a doubt.
import { listBriefly, quote } from '../core/messages'
import { isAngleName, isCoordinateName, isExtraName, meaningOf, sideOf } from '../core/names'
import type { Doubt, ReadOptions } from '../core/types'

/** A column of numbers, counted as `omitColumns` counts; or a row, if the vectors are the columns. */
export interface Field {
  index: number
  name: string
}

export const nameOf = ({ name, index }: Field): string => (name ? quote(name) : `number ${index + 1}`)
const squaredLength = (vector: number[]): number => vector.reduce((sum, x) => sum + x * x, 0)
const haveAxes = (fields: Field[]): boolean => sideOf(fields.map(({ name }) => name)) === 'coordinates'

/** Loose enough for two decimal places. Zero vectors pass, since a scheme of gradients has some. */
export function areUnitVectors(vectors: number[][]): boolean {
  const squares = vectors.map(squaredLength).filter(Boolean)
  return squares.length > 1 && squares.every((square) => Math.abs(square - 1) < (squares.length > 5 ? 0.02 : 0.002))
}

/** Of the fields that the options leave, those that no name marks as something else. z, y, x are put in order. */
export function coordinatesAmong(given: Field[], all: Field[], options: ReadOptions): Field[] {
  const hasAxes = haveAxes(all)
  const hasCoordinates = hasAxes && all.filter(({ name }) => isCoordinateName(name)).length > 1
  const isExtra = ({ name }: Field): boolean =>
    hasAxes ? isExtraName(name) || (hasCoordinates && isAngleName(name)) : meaningOf(name) === 'extra'
  // Whoever leaves out one such column by its number has chosen among them.
  const isChosen = options.keepNamedColumns || all.filter(isExtra).length > given.filter(isExtra).length
  const kept = given.filter((field) => isChosen || !isExtra(field) || (options.keepFirstColumn && field.index === 0))
  const axis = ({ name }: Field): number => ['x', 'y', 'z'].indexOf(name.toLowerCase())
  return kept.length < 2
    ? given
    : kept.every((field) => axis(field) >= 0)
      ? kept.sort((a, b) => axis(a) - axis(b))
      : kept
}

/** True if the numbers from `start` to `end` are directions, and the rest something else. */
function standApart(rows: number[][], start: number, end: number): boolean {
  const inside = rows.map((row) => row.slice(start, end))
  const outside = rows.flatMap((row) => row.toSpliced(start, end - start))
  const isRough = end - start > 2 && inside.some((row) => row.some((x) => !Number.isInteger(2 * x)))
  const areBValues = end - start === 3 && outside.every((x) => x >= 0) && outside.some((x) => x >= 100)
  // A gradient may be scaled for its shell.
  if (areBValues && inside.every((row) => squaredLength(row) < 3.1)) return true
  if (!areUnitVectors(inside) || (areUnitVectors(rows) && outside.some((x) => Math.abs(x) > 0.1))) return false
  return isRough || outside.every((x) => x > 0)
}

/** A doubt about the fields of `rows` that are probably weights, b-values, shell numbers, radii or timings. */
export function doubtAboutExtras(rows: number[][], fields: Field[], omitted?: number[]): Doubt | undefined {
  const width = fields.length
  const hasXyz = ['x', 'y', 'z'].every((axis) => fields.some(({ name }) => name.toLowerCase() === axis))
  const isOdd = ({ name }: Field): boolean =>
    isExtraName(name) || (name.length > 1 && (hasXyz || !isCoordinateName(name)))
  const headed = haveAxes(fields) ? fields.filter(isOdd) : []
  const triples =
    width > 3 && width <= 12 ? [0, 1, 2, width - 3].map((start) => [start, Math.min(width, start + 3)]) : []
  const windows = headed.length > 0 || rows.length < 3 ? [] : [...triples, [0, width - 1], [1, width]]
  const [start, end] = windows.find(([from, to]) => standApart(rows, from, to)) ?? [0, width]
  const odd = headed[0] ? headed : fields.toSpliced(start, end - start).filter(({ name }) => !isCoordinateName(name))
  if (odd.length === 0 || width - odd.length < 2) return undefined
  const which = `${omitted ? 'column' : 'row'}${odd[1] ? 's' : ''} ${listBriefly(odd.map(({ index }) => index + 1))}`
  const reason = headed[0] ? `going by ${listBriefly(odd.map(nameOf))}` : 'since the others make directions'
  const text = `Read ${which} as part of the vectors. That may be weights, b-values, shells or the like, ${reason}.`
  const omitColumns = [...(omitted ?? []), ...odd.map(({ index }) => index)]
  return { text, choices: omitted ? [{ action: `leave out ${which}`, options: { omitColumns } }] : [] }
}
