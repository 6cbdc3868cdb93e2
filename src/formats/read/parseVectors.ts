import { readBinary } from './binary/readBinary'
import { withAdvice } from './core/doubts'
import type { ParsedVectors, ParseOptions } from './core/types'
import { readSet } from './readSet'

export const AMBIGUOUS =
  'The matrix is square and not symmetric, so it is ambiguous whether its rows or its columns are the vectors.'

/**
 * Reads a set of vectors from a table, JSON, source code, console output, LaTeX, a mesh, or a .npy or .mat file.
 * Throws an error that names the line and the cell, the option that is needed, or the limit that was passed.
 */
export function parseVectors(input: string | Uint8Array, options: ParseOptions = {}): ParsedVectors {
  const { vectors, notes, doubts, vectorsIn } = readSet(input, options, readBinary)
  if (!vectorsIn) throw new Error(`${AMBIGUOUS} Set the option vectorsIn to 'rows' or 'columns'.`)
  return { vectors, notes: [...notes, ...doubts.map((doubt) => withAdvice(doubt))] }
}
