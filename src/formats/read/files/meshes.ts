// Of a mesh, only the vertices are vectors.
import { count } from '../core/messages'
import { checkGrowth } from '../core/sizeLimits'
import type { Reading, Row, Table } from '../core/types'
import { lineBreaksOf } from '../text/decode'

/** The words of each line that `pattern` matches. */
function recordsIn(text: string, pattern = /\S/): Row[] {
  const rows: Row[] = []
  let line = 1
  for (const [source] of text.matchAll(/[^\n]+|\n/g)) {
    if (source === '\n') line++
    else if (pattern.test(source)) checkGrowth(rows.push({ line, cells: source.trim().split(/\s+/, 1000) }), 1)
  }
  return rows
}

function vertices(format: string, rows: Row[], columns: number[], { notes }: Reading, size = rows.length): Table {
  if (!(size > 0 && rows.length >= size))
    throw new Error(`This ${format} mesh does not have the vertices that its header counts. Is it cut short?`)
  notes.push(`Read the vertices of this ${format} mesh, and left out its faces and other records.`)
  const kept = rows.slice(0, size).map(({ line, cells }) => ({ line, cells: columns.map((i) => cells[i] ?? '') }))
  return { rows: kept, vectorsIn: 'rows', isCode: true }
}

const VERTEX = /^[ \t]*(?:v|vertex)(?:[ \t]+[-+.\deE]+){3}/im
const OTHER_RECORD = /^[ \t]*(?:(?:[flp]|face)[ \t]+-?\d+[/\s]|v[nt] |[og] |mtllib )/im

/** A table may label one row `v` too. */
export const isObj = (text: string): boolean => text.split(VERTEX, 3).length === 3 && OTHER_RECORD.test(text)

export const readObj = (text: string, reading: Reading): Table =>
  vertices('OBJ', recordsIn(text, /^\s*(?:v|vertex)\s/i), [1, 2, 3], reading)

export function readOff(text: string, reading: Reading): Table {
  const [header, four, stated, size] = /^\s*\w*?(4?)(?:nOFF\s+(\d{1,3})\s|OFF)\s*(\d+).*/.exec(text) ?? ['']
  const records = recordsIn(lineBreaksOf(header) + text.slice(header.length))
  return vertices('OFF', records, [...Array(Number(stated ?? (four || 3))).keys()], reading, Number(size))
}

export function readPly(text: string, reading: Reading): Table {
  const records = recordsIn(text)
  const end = records.findIndex(({ cells }) => cells[0] === 'end_header')
  const header = records.slice(0, Math.max(0, end)).map(({ cells }) => cells)
  const [, element, size] = header.find(([tag]) => tag === 'element') ?? []
  const properties = header.filter(([tag]) => tag === 'property').map((cells) => cells.at(-1))
  const columns = ['x', 'y', 'z'].map((axis) => properties.indexOf(axis)).filter((column) => column >= 0)
  if (element !== 'vertex' || !header.some((cells) => cells[1] === 'ascii'))
    throw new Error('This PLY mesh is binary, or does not begin with its vertices. Save it as OBJ or as ASCII PLY.')
  return vertices('PLY', records.slice(end + 1), columns, reading, Number(size))
}

export function readStl(text: string, reading: Reading): Table {
  const corners = recordsIn(text, /^\s*vertex\s/i)
  const distinct = new Map(corners.map((row) => [row.cells.slice(1).map(Number).join(), row]))
  reading.notes.push(`Merged the ${count(corners.length, 'corner')} of the facets where they coincide.`)
  return vertices('STL', [...distinct.values()], [1, 2, 3], reading)
}
