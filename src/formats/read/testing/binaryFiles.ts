// Writes .npy and .mat files from their specifications, apart from the readers.
import { deflateSync } from 'node:zlib'

function numbers(values: number[], type: string, little: boolean): Buffer {
  const Type = { f8: Float64Array, f4: Float32Array, i4: Int32Array, i2: Int16Array, i1: Int8Array }[type]!
  const bytes = Buffer.from(Type.from(values).buffer)
  return little || type === 'i1' ? bytes : bytes[`swap${8 * Number(type[1])}`]()
}

const byColumn = (rows: number[][]): number[] => rows[0].flatMap((_, j) => rows.map((row) => row[j]))

export function npyFile(
  rows: number[][],
  descr = '<f8',
  fortran = false,
  shape = [rows.length, rows[0].length],
): Buffer {
  const order = fortran ? 'True' : 'False'
  const header = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape.join(', ')},), }`.padEnd(117)
  const type = /^[fi]/.test(descr.slice(1)) ? descr.slice(1) : 'f8'
  const data = numbers(fortran ? byColumn(rows) : rows.flat(), type, descr[0] !== '>')
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\0\x76\0${header}\n`, 'latin1'), data])
}

interface MatOptions {
  little?: boolean
  packed?: boolean
  type?: 'f8' | 'i2'
  /** The class and flags of each variable. */
  kind?: number
  /** Stated in place of the true one. */
  shape?: number[]
  /** Zero bytes after the numbers. */
  padding?: number
}

export function matFile(variables: Record<string, number[][]>, options: MatOptions = {}): Buffer {
  const { little = true, packed = false, type = 'f8', kind = 6, shape, padding = 0 } = options
  const words = (...values: number[]): Buffer => numbers(values, 'i4', little)
  const element = (code: number, data: Buffer): Buffer =>
    Buffer.concat([words(code, data.length), data, Buffer.alloc(code === 15 ? 0 : (8 - (data.length % 8)) % 8)])
  const elements = Object.entries(variables).map(([name, rows]) => {
    const size = element(5, words(...(shape ?? [rows.length, rows[0].length])))
    const data = element(type === 'f8' ? 9 : 3, numbers(byColumn(rows), type, little))
    const parts = [element(6, words(kind, 0)), size, element(1, Buffer.from(name)), data, Buffer.alloc(padding)]
    const matrix = element(14, Buffer.concat(parts))
    return packed ? element(15, deflateSync(matrix)) : matrix
  })
  return Buffer.concat([
    Buffer.from('MATLAB 5.0 MAT-file'.padEnd(124) + (little ? '\0\x01IM' : '\x01\0MI')),
    ...elements,
  ])
}
