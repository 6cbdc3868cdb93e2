// The jobs of the worker that reads and writes files.
import { readDocument, writeDocument } from '../document/codec/file'
import { looksLikeDocument } from '../document/fileKinds'
import { setFromRows, vectorAt, type Row, type VectorSet } from '../document/vectorSet'
import type { Scene, StoredView } from '../document/view'
import { doubtOf } from '../formats/read/core/doubts'
import { printable } from '../formats/read/core/messages'
import { MAX_TEXT_LENGTH, tooMuchText } from '../formats/read/core/sizeLimits'
import type { Doubt, ReadOptions } from '../formats/read/core/types'
import { LINK, setInLink } from '../formats/read/files/ownFormats'
import { readSet, type ReadResult } from '../formats/read/readSet'
import { decode, mayBeBinary } from '../formats/read/text/decode'
import { writeBases } from '../formats/write/writeBases'
import { writeSet } from '../formats/write/writeSet'
import { tabulate, type TabulateRequest } from './tabulate'

const PREVIEW_ROWS = 5
const PREVIEW_COLUMNS = 201

/** How a text was understood: its numbers as they are laid out, before any column is left out. */
export interface Preview extends Pick<ReadResult, 'vectorsIn' | 'omitted' | 'doubts'> {
  rowCount: number
  columnCount: number
  /** The header of each column of `firstRows`. It is empty where the text has none. */
  headers: string[]
  /** The first rows and columns, as they were written. */
  firstRows: string[][]
  droppedRowNumbers: boolean
}

function previewOf({ grid, vectorsIn, omitted, doubts }: ReadResult): Preview {
  const { rows, columns, headers, droppedRowNumbers } = grid
  const shown = columns.slice(0, PREVIEW_COLUMNS)
  const brief = (cell: unknown): string => printable(String(cell ?? '').slice(0, 100))
  return {
    vectorsIn,
    omitted,
    doubts,
    droppedRowNumbers,
    rowCount: rows.length,
    columnCount: columns.length,
    headers: shown.map((_, i) => brief(headers[i])),
    firstRows: rows.slice(0, PREVIEW_ROWS).map(({ cells }) => shown.map((column) => brief(cells[column]))),
  }
}

export interface ReadRequest {
  job: 'read'
  input: string | Blob
  options: ReadOptions
}

export interface Imported {
  set: VectorSet
  notes: string[]
  /** The view in a saved file, which the page has yet to check. */
  storedView?: StoredView
  /** The link that the set came in. The page reads its view, since only the page knows the features' keys. */
  link?: string
  /** How the text was understood, for anything but a saved file or a link. */
  preview?: Preview
}

/** A set, or the question that must be answered to read one. */
export type ReadAnswer = Imported | { question: Doubt }

export type WriteRequest =
  | { job: 'document'; work: Scene }
  | { job: 'set'; set: VectorSet; rows: Int32Array; format: Parameters<typeof writeSet>[1] }
  | { job: 'bases'; table: TabulateRequest; rows: Int32Array; format: Parameters<typeof writeBases>[1] }

export type FileRequest = ReadRequest | WriteRequest

async function read({ input, options }: ReadRequest): Promise<Imported> {
  if (input instanceof Blob && input.size > MAX_TEXT_LENGTH) throw tooMuchText()
  const content = input instanceof Blob ? new Uint8Array(await input.arrayBuffer()) : input
  const isBinary = typeof content !== 'string' && mayBeBinary(content)
  const binary = isBinary ? await import('../formats/read/binary/readBinary') : undefined
  const source = isBinary ? content : decode(content)
  if (typeof source === 'string' && looksLikeDocument(source)) {
    return { ...readDocument(source), notes: [] }
  }
  if (typeof source === 'string' && LINK.test(source)) return { ...setInLink(source), notes: [] }
  const result = readSet(source, options, binary?.readBinary)
  // Expressions are kept as typed. A number's padding, as in 1.000000, is not worth keeping.
  const typedOf = (index: number): Row['typed'] =>
    result.cells?.[index].map((cell) => (Number.isNaN(Number(cell)) ? cell : undefined))
  const set = setFromRows(result.vectors.map((values, index) => ({ values, typed: typedOf(index) })))
  return { set, notes: result.notes, preview: previewOf(result) }
}

/** Turns a reader's error into its question for the user, or throws it again if it has none. */
function asQuestion(error: unknown): ReadAnswer {
  const question = doubtOf(error)
  if (!question) throw error
  return { question }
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

export async function answerFileRequest(request: FileRequest): Promise<ReadAnswer | Blob> {
  return request.job === 'read' ? read(request).catch(asQuestion) : new Blob([write(request)], { type: 'text/plain' })
}
