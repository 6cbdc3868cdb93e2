import type { Work } from '../document/restore'
import { looksLikeDocument, readDocument, writeDocument } from '../document/savedDocument'
import { setFromRows, vectorAt, type Row, type VectorSet } from '../document/vectorSet'
import type { SavedView } from '../document/view'
import { readSet } from '../formats/read/readSet'
import { MAX_TEXT_LENGTH, tooMuchText } from '../formats/read/sizeLimits'
import { decode } from '../formats/read/text/decode'
import type { ParseOptions, ReadResult } from '../formats/read/types'
import { writeBases } from '../formats/write/writeBases'
import { writeSet } from '../formats/write/writeSet'
import { serve } from './protocol'
import { tabulate, type TabulateRequest } from './tabulate'

export interface ReadRequest {
  job: 'read'
  input: string | Blob
  options: ParseOptions
}

export interface Imported {
  set: VectorSet
  notes: string[]
  /** For a saved document. */
  view?: SavedView
  /** For anything else: how the text was understood. */
  layout?: Omit<ReadResult, 'vectors' | 'cells' | 'notes'>
}

export type WriteRequest =
  | { job: 'document'; work: Work }
  | { job: 'set'; set: VectorSet; rows: Int32Array; format: Parameters<typeof writeSet>[1] }
  | { job: 'bases'; table: TabulateRequest; rows: Int32Array; format: Parameters<typeof writeBases>[1] }

async function read({ input, options }: ReadRequest): Promise<Imported> {
  if (input instanceof Blob && input.size > MAX_TEXT_LENGTH) throw tooMuchText()
  const text = decode(input instanceof Blob ? new Uint8Array(await input.arrayBuffer()) : input)
  if (looksLikeDocument(text)) {
    const { set, view, warnings } = readDocument(text)
    return { set, view, notes: warnings }
  }
  const { vectors, cells, notes, ...layout } = readSet(text, options)
  // Expressions are kept as typed. A number's padding, as in 1.000000, is not worth keeping.
  const typedOf = (index: number): Row['typed'] =>
    cells?.[index].map((cell) => (Number.isNaN(Number(cell)) ? cell : undefined))
  return { set: setFromRows(vectors.map((values, index) => ({ values, typed: typedOf(index) }))), notes, layout }
}

function write(request: WriteRequest): string {
  switch (request.job) {
    case 'document':
      return writeDocument(request.work)
    case 'set':
      return writeSet(
        Array.from(request.rows, (row) => vectorAt(request.set, row)),
        request.format,
      )
    case 'bases':
      return writeBases(
        tabulate(request.table).table,
        request.format,
        request.rows.map((row) => row + 1),
      )
  }
}

serve<ReadRequest | WriteRequest, Imported | Blob>((request) =>
  request.job === 'read' ? read(request) : new Blob([write(request)], { type: 'text/plain' }),
)
