import { printable } from '../formats/read/core/messages'
import type { ReadResult } from '../formats/read/readSet'

const ROWS = 5
const COLUMNS = 201

/** How a text was understood: its numbers as they are laid out, before any column is left out. */
export interface Preview extends Pick<ReadResult, 'vectorsIn' | 'omitted' | 'doubts'> {
  rowCount: number
  columnCount: number
  /** One for each column of `firstRows`; empty where the text has none. */
  headers: string[]
  /** The top left corner, as written. */
  firstRows: string[][]
  droppedRowNumbers: boolean
}

export function previewOf({ grid, vectorsIn, omitted, doubts }: ReadResult): Preview {
  const { rows, columns, headers, droppedRowNumbers } = grid
  const shown = columns.slice(0, COLUMNS)
  const brief = (cell: unknown): string => printable(String(cell ?? '').slice(0, 100))
  return {
    vectorsIn,
    omitted,
    doubts,
    droppedRowNumbers,
    rowCount: rows.length,
    columnCount: columns.length,
    headers: shown.map((_, i) => brief(headers[i])),
    firstRows: rows.slice(0, ROWS).map(({ cells }) => shown.map((column) => brief(cells[column]))),
  }
}
