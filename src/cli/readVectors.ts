import { readBinary } from '../formats/read/binary/readBinary'
import { doubtOf, withAdvice } from '../formats/read/core/doubts'
import type { ParseOptions } from '../formats/read/core/types'
import { AMBIGUOUS } from '../formats/read/parseVectors'
import { readSet } from '../formats/read/readSet'

function asFlags({ omitColumns = [], ...others }: ParseOptions): string {
  const flags = Object.entries(others).map(([name, value]) => `--${name.replace('U', '-u')} ${value}`)
  return `add ${[...flags, ...omitColumns.map((column) => `--omit-column ${column + 1}`)].join(' ')}`
}

/** As `parseVectors`, with advice that names the command's flags in place of the library's options. */
export function readVectors(input: Uint8Array, options: ParseOptions, note: (text: string) => void): number[][] {
  try {
    const { vectors, notes, doubts, vectorsIn, grid } = readSet(input, options, readBinary)
    for (const text of [...notes, ...doubts.map((doubt) => withAdvice(doubt, asFlags))]) note(text)
    if (grid.droppedRowNumbers) note('To read the row numbers as data, add --keep-first-column.')
    if (!vectorsIn) throw new Error(`${AMBIGUOUS} Add --rows or --columns.`)
    return vectors
  } catch (error) {
    const doubt = doubtOf(error)
    throw doubt ? new Error(withAdvice(doubt, asFlags)) : error
  }
}
