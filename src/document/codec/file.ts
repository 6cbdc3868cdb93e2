// The saved file: a set and its view as JSON. docs/links.md describes the format.
import * as v from 'valibot'
import { withExplicitProducts } from '../formula/storedFormula'
import { messageOf } from '../messageOf'
import { cellText, rowAt, rowFromCells, valueOfCell, type Row, type VectorSet } from '../vectorSet'
import type { Scene, StoredView } from '../view'
import {
  checkVersion,
  FORMAT_VERSION,
  restoreSet,
  ROW_FIELD_LIST,
  SET_FIELD_LIST,
  setFieldsOf,
  type JsonType,
  type SetFields,
} from './fields'

const FORMAT_NAME = 'cosine-measure'

const SCHEMAS: Record<JsonType, v.GenericSchema> = { number: v.number(), 'optional boolean': v.optional(v.boolean()) }

const Heading = v.object({ format: v.literal(FORMAT_NAME), version: v.unknown() })

const Vector = v.object({
  cells: v.array(v.string()),
  ...Object.fromEntries(ROW_FIELD_LIST.map(([, { fileKey, jsonType }]) => [fileKey, SCHEMAS[jsonType]])),
})

const Contents = v.object({
  ...Object.fromEntries(SET_FIELD_LIST.map(([name, { jsonType }]) => [name, SCHEMAS[jsonType]])),
  vectors: v.array(Vector),
  view: v.optional(v.record(v.string(), v.unknown())),
})

function vectorJson(row: Row): string {
  const vector: Record<string, unknown> = { cells: row.values.map((_, column) => cellText(row, column)) }
  for (const [name, { fileKey, toFile }] of ROW_FIELD_LIST) vector[fileKey] = toFile(row[name])
  return JSON.stringify(vector)
}

/** The text of the file, with a line for each vector. */
export function writeDocument({ set, view }: Scene): string {
  const heading = JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION, ...setFieldsOf(set) }).slice(1, -1)
  const vectors = Array.from({ length: set.size }, (_, index) => vectorJson(rowAt(set, index)))
  return `{${heading},\n"view":${JSON.stringify(view)},\n"vectors":[\n${vectors.join(',\n')}\n]}\n`
}

/**
 * A stored cell as a formula that this release reads. The first release negated a cell by putting a minus before its
 * text, and so wrote some cells that are no formula, such as -(1,5e-3). Those are replaced by their value.
 */
function readableCell(stored: string, depth = 0): string {
  const cell = withExplicitProducts(stored)
  if (!cell.startsWith('-') || depth > 50 || valueOfCell(cell) !== undefined) return cell
  const negated = (/^-\((.*)\)$/s.exec(cell) ?? /^-([^-+−]*)$/.exec(cell))?.[1]
  const value = negated === undefined ? undefined : valueOfCell(readableCell(negated, depth + 1))
  return value === undefined ? cell : String(0 - value)
}

function readRow(vector: { cells: string[] } & Record<string, unknown>, index: number): Row {
  const cells = vector.cells.map((cell) => readableCell(cell))
  const row = rowFromCells(cells, `Vector ${index + 1}`)
  for (const [name, { fileKey, fromFile }] of ROW_FIELD_LIST) Object.assign(row, { [name]: fromFile(vector[fileKey]) })
  return row
}

function checked<Schema extends v.GenericSchema>(schema: Schema, json: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, json, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  throw new Error(`It is damaged at ${v.getDotPath(issue) ?? 'its top level'}: ${issue.message}.`)
}

/** Throws if the set cannot be read whole. The view is left for `restoreView`, since only the page knows its settings. */
export function readDocument(text: string): { set: VectorSet; storedView: StoredView } {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw new Error(`It is damaged or cut short (${messageOf(error)}).`, { cause: error })
  }
  checkVersion(checked(Heading, json).version)
  const { vectors, view = {}, ...fields } = checked(Contents, json)
  return { set: restoreSet(vectors.map(readRow), fields as SetFields), storedView: view }
}
