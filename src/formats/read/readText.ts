// The table of text formats. The first that recognises a text reads it.
import { looksLikeAnswers, looksLikeDocument, looksLikeLesson } from '../../document/fileKinds'
import { looksLikeCode, readCode } from './code/readCode'
import { ELIDED, lineAt, quote } from './core/messages'
import type { Reading, Table } from './core/types'
import { isObj, readObj, readOff, readPly, readStl } from './files/meshes'
import { LINK, readOwnLink, readSavedFile } from './files/ownFormats'
import { readKeyedValues, readVectorSets, repeatsKeys } from './files/records'
import { findBody } from './table/findBody'
import { readTable } from './table/readTable'
import { keepCodeBlocks, statedOrientation, withoutComments } from './text/comments'
import { startAndEndOf, withPlainCharacters } from './text/decode'
import { expandLatex, isLatex } from './text/latex'
import { withoutPrompts } from './text/transcript'

type Reader = (text: string, reading: Reading) => Table
/**
 * A test that recognises a format, and either its reader or the sentence with which it is refused. A sentence that
 * starts in lower case is printed after the text that the test matched.
 */
type Format = [signature: RegExp | ((text: string) => boolean), read: Reader | string]

/** Reads a text that is in no special format: as code if its numbers are in brackets, and otherwise as a table. */
const readPlain: Reader = (text, reading) => (looksLikeCode(text) ? readCode : readTable)(text, reading)
const FACES_HEADING = /^[ \t]*(?:faces|facets|triangles)\b[ :\d]*$/im
/** What R, Julia, Mathematica and others print when they leave out a part of a matrix. */
const CUT_SHORT =
  /reached (?:'max' \/ )?getOption|\b\d{1,9} (?:more (?:row|variable|column)s?\b|(?:row|column)s? omitted)|<<\d+>>/

/** Makes a reader for a format that fixes the names of its columns. Any further columns are timings. */
const withColumns = (names: string) => (text: string, reading: Reading) => {
  const table = readPlain(text, reading)
  return { ...table, headers: table.rows[0].cells.map((_, i) => names.split(' ')[i] ?? 'timing') }
}

function readLatex(text: string, reading: Reading): Table {
  const plain = expandLatex(text)
  return typeof plain === 'string' ? readPlain(plain, reading) : findBody(plain, reading.notes)
}

/** Reads a plain list of vertices that is followed by a heading such as "Faces". */
function readAboveFaces(text: string, reading: Reading): Table {
  reading.notes.push('Read the vertices of this mesh, and left out its faces.')
  return readPlain(text.slice(0, text.search(FACES_HEADING)), reading)
}

/** The formats that are recognised in the raw text. */
const FILES: Format[] = [
  [/^\s*$/, 'There are no vectors here: the input is empty.'],
  [looksLikeAnswers, 'These are a learner’s answers: drop them on the explorer to mark them.'],
  [looksLikeLesson, 'This is a lesson: drop it on the explorer to open it.'],
  [looksLikeDocument, readSavedFile],
  [LINK, readOwnLink],
  [/^\s*(?:%PDF-|<\?xml|<!DOCTYPE|<html)/i, 'This is PDF, XML or HTML. Copy the numbers, or save them as CSV.'],
  [/^\s*(?:# vtk|#VRML|\$MeshFormat|MeshVersion)/, 'This is a VTK, VRML, Gmsh or Medit mesh. Save it as OBJ or PLY.'],
  [/^%%MatrixMarket|\bSparse(?:Matrix|Array)|Compressed (?:Column|Sparse)/m, 'marks a list of entries. Save rows.'],
  [/─(?<=[⎡⎢⎣][^\n─⎡⎢⎣]{0,500}─)/, 'is the bar of a fraction. Print each row on one line.'],
  [CUT_SHORT, ELIDED],
]

/** The formats that are recognised once comments and prompts have been removed. */
const NOTATIONS: Format[] = [
  [/^\s*(?:ST)?C?N?4?n?OFF(?![^\s\d])/, readOff],
  [/^\s*ply\s+(?:format|comment)/, readPly],
  [/^\s*solid\b.*\s+facet\s/i, readStl],
  [isObj, readObj],
  [(text) => /\d/.test(text.slice(0, Math.max(0, text.search(FACES_HEADING)))), readAboveFaces],
  [(text) => /^ *\[ *directions *= *\d+ *\]/im.test(text) && /^ *vector *\[ *\d+ *\] *=/im.test(text), readVectorSets],
  [/^\s*VERSION: *(?:BVECTOR|0)\s/, withColumns('x y z b')],
  [/^\s*VERSION: *(?:STEJSKALTANNER|1)\s/, withColumns('x y z |G| DELTA delta TE')],
  [/^\s*format quaternion\s/, withColumns('q0 q1 q2 q3 weight')],
  [/"type" ?: ?"(?:FeatureCollection|MultiPoint)"/, withColumns('longitude latitude altitude')],
  [isLatex, readLatex],
  [repeatsKeys, readKeyedValues],
]

/** Reads the text in the first of these formats that recognises it. Undefined if none does. */
function readAs(formats: Format[], text: string, reading: Reading): Table | undefined {
  const ends = startAndEndOf(text)
  const format = formats.find(([each]) => (each instanceof RegExp ? each.test(ends) : each(ends)))
  if (!format) return undefined
  const [signature, read] = format
  if (typeof read !== 'string') return read(text, reading)
  const found = /^[a-z]/.test(read) && (signature as RegExp).exec(text)
  throw new Error(found ? `Line ${lineAt(text, found.index)}: ${quote(found[0])} ${read}` : read)
}

/** Finds the rows and cells in a text of any format. */
export function readText(source: string, reading: Reading): Table {
  const file = readAs(FILES, source, reading)
  if (file) return file
  const shown = withoutPrompts(keepCodeBlocks(withPlainCharacters(source), reading.notes), reading)
  const { text, remarks } = withoutComments(shown.text)
  const table = readAs(NOTATIONS, text, reading) ?? readPlain(text, reading)
  const vectorsIn = table.vectorsIn ?? statedOrientation(startAndEndOf(shown.text))
  return { ...table, name: table.name || shown.name, vectorsIn, remarks: remarks.concat(table.remarks ?? []) }
}
