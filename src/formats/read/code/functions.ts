// The functions that the reader follows. Each gives undefined for arguments that it does not know.
import { FUNCTION_NAMES, numberOf, transpose } from '../core/cells'
import { count } from '../core/messages'
import type { Cell } from '../core/types'
import { ofList, ofRecord, ofVectors, withColumns, type List } from './lists'
import { asMatrix, build, cellsOf, fromCells, isCell, isMatrix, joined, transposed } from './values'
import { grouped, mapCells, operate, type Matrix, type Value } from './values'

interface Call extends List {
  /** In lower case, without its module. */
  name: string
  args: Value[]
  named: Record<string, Value | undefined>
}

/** Named arguments that the functions below heed, or that cannot change a number. Any other stops the reader. */
const KNOWN_ARGUMENT =
  /^(?:dtype|axis|\.?dims?|keepdims|data|nrow|ncol|byrow|columns|index|.*names|class|device|.*grad.*|shape|copy)$/i
export const MATH_FUNCTION = new RegExp(`^(?:\\w+(?:\\.|::))?(?:${FUNCTION_NAMES})$`, 'i')

const numberIn = (value?: Value): number => (isCell(value) ? numberOf(value) : NaN)
const sizesIn = (values: Value[]): number[] =>
  values.flatMap((value) => cellsOf(value)[0]).map((size) => (size === '[]' || size === ':' ? -1 : numberOf(size)))
const isTrue = (value?: Value): boolean => /^T/i.test(String(value))
const flatten = (values: Value[], line: number): Matrix => fromCells([values.flatMap((v) => cellsOf(v).flat())], line)
/** In NumPy, a matrix of one row is not a flat list. */
const keepRows = (matrix: Matrix): Matrix => (matrix.flat === 'row' ? { ...matrix, flat: undefined } : matrix)

function cast(value: Value | undefined, type: Value = 'float'): Value | undefined {
  if (value === undefined || /float|double|^.?f[48]$|object|^None$/.test(String(type))) return value
  const whole = (cell: Cell): Cell => (Number.isFinite(numberOf(cell)) ? Math.trunc(numberOf(cell)) + 0 : cell)
  return /(?<!u)int|long/.test(String(type)) ? mapCells(value, whole) : undefined
}

/** R's `matrix(data, nrow, ncol, byrow)` and MATLAB's `reshape` fill by column, and NumPy's by row. */
function reshape({ name, args: [data, ...rest], named, isPython, line }: Call): Value | undefined {
  const given = name === 'matrix' ? ['nrow', 'ncol'].map((key) => named[key] ?? rest.shift() ?? -1) : rest.splice(0)
  const [height, width = NaN, depth] = sizesIn(given.length > 0 ? given : [named.dim ?? named['.Dim'] ?? ''])
  if (depth !== undefined || Number.isNaN(height + width)) return undefined
  const byRow = (isPython && name === 'reshape') || isTrue(named.byrow ?? rest[0])
  const cells = (byRow ? cellsOf(data) : transpose(cellsOf(data))).flat()
  const rows = height > 0 ? height : cells.length / Math.abs(width)
  const columns = width > 0 ? width : cells.length / rows
  if (!Number.isInteger(rows) || !Number.isInteger(columns) || rows * columns !== cells.length)
    throw new Error(`Line ${line}: ${count(cells.length, 'number')} do not fill a matrix of the size given.`)
  const matrix = build(rows, columns, (i, j) => cells[byRow ? i * columns + j : j * rows + i], line)
  return isPython ? keepRows(matrix) : matrix
}

function constant({ name, args, isPython, line }: Call): Value | undefined {
  const isIdentity = name !== 'ones' && name !== 'zeros'
  const sizes = sizesIn(args)
  if (sizes.length > 2 || (isIdentity && !args.every(isCell))) return undefined
  const [height, width] = sizes.length > 1 ? sizes : [isPython && !isIdentity ? 1 : sizes[0], sizes[0]]
  const matrix = build(height, width, (i, j) => Number(isIdentity ? i === j : name === 'ones'), line)
  return isPython && sizes.length > 1 ? keepRows(matrix) : matrix
}

/** As `rbind` and `cbind`, which lay a flat list across the axis that they join along. */
function bind(axis: number, { values, keys, line }: Call): Value {
  const parts = values.map((value) => asMatrix(value, line))
  const laid = (flat: Matrix['flat']): Matrix[] => parts.map((part) => ({ ...part, flat: part.flat && flat }))
  if (!parts.every(({ flat }) => flat)) return joined(laid(axis === 0 ? 'row' : 'column'), axis, line)
  const rows: Matrix = { ...ofVectors(laid('row'), keys), origin: 'built' }
  return axis === 0 ? rows : transposed(rows)
}

function concatenate({ name, args, named, line }: Call): Value | undefined {
  const given = named.axis ?? (args.length > 2 && isCell(args.at(-1)) && name !== 'hstack' ? args.pop() : undefined)
  const axis = name === 'hstack' ? 1 : Math.abs(numberIn(given ?? 0))
  const areFlat = args.every((arg) => isCell(arg) || (isMatrix(arg) && arg.flat && arg.flat !== 'column'))
  if (areFlat || (name === 'append' && given === undefined)) return flatten(args, line)
  return axis === 0 || axis === 1 ? joined(args, axis, line) : undefined
}

/** The sums or the lengths of the rows or the columns. MATLAB and Julia count the axes from 1, and NumPy from 0. */
function reduce({ name, args, named, isPython, line }: Call): Value | undefined {
  const isNorm = name.endsWith('norm')
  const add = (sum: number, x: Cell): number => (isNorm ? Math.hypot(sum, numberOf(x)) : sum + numberOf(x))
  const total = (cells: Cell[]): number => cells.reduce(add, 0)
  const given = { rowsums: 2, colsums: 1 }[name] ?? named.axis ?? named.dims ?? args[isNorm ? 2 : 1]
  const matrix = asMatrix(args[0] ?? '', line)
  if (isNorm && numberIn(args[1] ?? 2) !== 2) return undefined
  if (given === undefined && matrix.flat) return total(matrix.rows[0].cells)
  const axis = isPython ? Math.abs(numberIn(given)) : numberIn(given ?? (name === 'vecnorm' ? 1 : '')) - 1
  if (axis !== 0 && axis !== 1) return undefined
  const totals = (axis === 0 ? transpose(cellsOf(matrix)) : cellsOf(matrix)).map(total)
  return axis === 1 && (!isPython || isTrue(named.keepdims)) ? transposed(flatten(totals, line)) : flatten(totals, line)
}

/** Functions that hand back the matrix that they are given. In an array, tuples are just rows. */
function wrap(call: Call): Value | undefined {
  const { name, args, named, isPython, line } = call
  if (isCell(args[0]) && !args[1] && /^(?:float|double|n$)/.test(name)) return args[0]
  if (args[1] && /^(?:list|float)/.test(name)) return ofList(call)
  const { flat, ...matrix } = withColumns(asMatrix(args[0], line), named.columns)
  if (named.dim ?? named['.Dim'] ?? (name === 'matrix' && !isPython && flat && call.values[1])) return reshape(call)
  const vectorsIn = name.includes('array') ? undefined : matrix.vectorsIn
  if (name === 'n') args.length = 1
  return args[2] ? undefined : cast({ ...matrix, vectorsIn, flat: flat === 'tuple' ? 'row' : flat }, args[1])
}

/** The names of types that make a vector of the numbers after them, and the names of single vectors. */
const construct = (call: Call): Value | undefined =>
  call.opener === '[' || call.args.every(isCell) ? ofList(call) : undefined

const FUNCTIONS: [names: RegExp, run: (call: Call) => Value | undefined][] = [
  [MATH_FUNCTION, ({ name, args: [x, y] }) => (isCell(x) && !y ? `${name}(${grouped(x)})` : undefined)],
  [/^(?:rational|fraction)$/, ({ args: [a, b = 1], line }) => operate(a, '/', b, line, false)],
  [/^int\d*$/, (call) => (call.opener === '[' ? ofList(call) : call.isPython ? cast(call.args[0], 'int') : undefined)],
  [
    /^(?:t|transpose|permutedims|adjoint)$/,
    ({ args: [a, b], line }) => (b ? undefined : transposed(asMatrix(a, line))),
  ],
  [/^c$/, (call) => (call.args.every(isCell) ? ofList({ ...call, opener: '[' }) : flatten(call.args, call.line))],
  [/^(?:eye|identity|identitymatrix|diag|ones|zeros)$/, constant],
  [/^reshape$/, reshape],
  [/^(?:rbind|vcat|vertcat|vstack|row_stack)$/, (call) => bind(0, call)],
  [/^(?:cbind|c_|hcat|horzcat|column_stack)$/, (call) => bind(1, call)],
  [/^(?:hstack|concatenate|append)$/, (call) => (call.isPython ? concatenate(call) : undefined)],
  [/^(?:sum|rowsums|colsums|norm|vecnorm)$/, reduce],
  [/^(?:print|println|disp|display|matrixform|tableform)$/, ({ args }) => args.findLast((arg) => !isCell(arg)) ?? '[]'],
  [/^(?:(?:as\.?)?(?:array|matrix|mat|tensor|type|data\.?(?:frame|table))|tibble|structure|dict)$/, wrap],
  [/^(?:n|collect|float\d*|double|(?:to)?list|copy)$/, wrap],
  [/^(?:tuple|\w{0,3}vec(?:tor)?\d?[a-z]?|point\w{0,3}|[a-z]_?\d*|any|real|sa|smatrix)$/, construct],
]

export function callFunction(callee: string, list: List): Value | undefined {
  const name = callee.toLowerCase().replace(/^(?!as\.|data\.).*[.:]/, '')
  const run = FUNCTIONS.find(([names]) => names.test(name))?.[1]
  const named = Object.fromEntries(list.keys.flatMap((key, i) => (key ? [[key, list.values[i]]] : [])))
  const args = list.values.filter((_, i) => [undefined, 'data'].includes(list.keys[i]))
  if (args.length === 0 && list.keys.length > 0 && (run === wrap || run === construct || name === 'c'))
    return ofRecord(list)
  if (!name.endsWith('bind') && !Object.keys(named).every((key) => KNOWN_ARGUMENT.test(key))) return undefined
  return args.length > 0 || name.endsWith('bind') ? cast(run?.({ ...list, name, args, named }), named.dtype) : undefined
}
