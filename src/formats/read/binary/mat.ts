// Picks the set out of the variables in a .mat file.
import { chooseMatrix } from '../core/doubts'
import { listBriefly, quote } from '../core/messages'
import { isPlaceName } from '../core/names'
import type { Cell, Reading, Table } from '../core/types'
import { tableOf, variablesIn, type Variable } from './matElements'

function choose(variables: Variable[], wanted?: string): Variable {
  const usable = variables.filter(({ unusable }) => !unusable)
  // A scalar or a single column is no rival to a matrix.
  const matrices = usable.filter(({ shape }) => shape.every((size) => size > 1))
  // Beside a cell array, a struct or the like, the set is more likely in there than in a flat list.
  const isPlain = variables.every(({ unusable = 'text' }) => unusable === 'text')
  const lists = usable.filter(({ shape: [height, width] }) => isPlain && height * width > 1)
  const chosen =
    wanted === undefined
      ? chooseMatrix(matrices.length > 0 ? matrices : lists)
      : variables.find(({ name }) => name === wanted)
  if (chosen && !chosen.unusable) return chosen
  const contents = listBriefly(
    (chosen ? [chosen] : variables).map(({ name, unusable }) => `${quote(name)}${unusable ? ` (${unusable})` : ''}`),
  )
  if (wanted !== undefined && !chosen)
    throw new Error(`There is no matrix named ${quote(wanted)}. The file has ${contents || 'no variables'}.`)
  throw new Error(
    `Found no full real matrix in this .mat file, only ${contents || 'its header'}. Put the numbers in a plain matrix D, and save it with save('set.mat', 'D').`,
  )
}

/** Where there is no matrix, x, y and z, or an azimuth and an elevation, may each be a list of its own. */
function axesAmong(variables: Variable[]): Variable[] {
  const usable = variables.filter(({ unusable }) => !unusable)
  const axes = usable.filter(({ name, shape: [height, width] }) => isPlaceName(name) && height * width > 1)
  return axes.length > 1 && axes.length <= 4 && usable.every(({ shape }) => shape.includes(1)) ? axes : []
}

export function readMat(bytes: Uint8Array, { options, notes }: Reading): Table {
  const named = variablesIn(bytes)
  const axes = options.variable === undefined ? axesAmong(named) : []
  const chosen = axes.length > 0 ? axes : [choose(named, options.variable)]
  const list = (some: Variable[]): string => listBriefly(some.map(({ name }) => quote(name)))
  const others = list(named.filter((variable) => !chosen.includes(variable)))
  notes.push(`Read ${list(chosen)}${others && `, and skipped ${others}`}.`)
  if (axes.length === 0) return { ...tableOf(chosen[0], bytes), name: chosen[0].name }
  const cellsOf = (axis: Variable): Cell[] => tableOf(axis, bytes).rows.flatMap(({ cells }) => cells)
  return { rows: axes.map((axis) => ({ line: 0, label: axis.name, cells: cellsOf(axis) })), isCode: true }
}
