import { createPacker, isValue, looksNumeric } from '../core/cells'
import { elided, quote } from '../core/messages'
import { isLabelHeader } from '../core/names'
import { checkGrowth } from '../core/sizeLimits'
import type { Row } from '../core/types'
import { detectDialect, normalizeNumber, splitAt, splitLine } from './delimiter'

const SAMPLE_LINES = 200
const SAMPLE_LINE_LENGTH = 2000
/** Blank lines and rules. */
const DECORATION = /^[-=_+|:*,;"\s]*$/
const LIST_MARK = /^ *(?:(\d+)(?:\. |\) ?|: ?)|[-*•+] ) *(?=[-+\d.√]\S*[\t ,;]+\S)/
/** The `D =` that a console prints before a matrix. */
const HEADING = /^\s*([\w.]{1,60}) ?=\s*$/
const ONLY_INDEX = /^\d+([,;\t])\1+$/
const COMMON_FACTOR = /^\s*(?:Common scale factor is (\S+)|(1(?:\.0+)?e[-+]\d+)\s*\*)\s*$/
const COLUMN_RANGE = /^\s*Columns? \d+(?: (?:through|to|and) \d+)?:?\s*$/
const ELLIPSIS = /(?<![^\s,;|])(?:\.{2,}|[…⋮⋱⋯])(?![^\s,;|])/
const OPEN_QUOTE = /(?:^|[,;\t])"[^"]*$/
const REST_OF_QUOTE = /[^"]{0,1000}"(?=[,;\t\n]|$)[^\n]*/y

/** A table's rows, cut into the blocks of columns that MATLAB and Octave print one below another. */
export interface Sheet {
  name: string
  blocks: Row[][]
  factor?: string
}

function* linesOf(text: string): Generator<[source: string, line: number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = text.indexOf('\n', start)
    if (end < 0) end = text.length
    let source = text.slice(start, end)
    const first = line
    if (source.includes('"') && OPEN_QUOTE.test(source) && source.split('"', 1000).length % 2 === 0) {
      // A quoted cell may hold line breaks.
      REST_OF_QUOTE.lastIndex = end
      const rest = REST_OF_QUOTE.exec(text)?.[0] ?? ''
      source += rest.replaceAll('\n', ' ')
      line += rest.split('\n').length - 1
      end += rest.length
    }
    if (end > start && !DECORATION.test(source)) yield [source, first]
    start = end + 1
  }
}

function sampleOf(lines: Iterable<[string, number]>): string[] {
  const sample: string[] = []
  for (const [source] of lines) {
    const start = source.slice(0, SAMPLE_LINE_LENGTH)
    if (sample.push(start === source ? source : start.replace(/[-+.,\deE]{0,40}$/, '')) === SAMPLE_LINES) break
  }
  return sample
}

/** The first bullet or number of a list, if every line of numbers has one. */
function listMarkOf(sample: string[]): string | undefined {
  const items = sample.filter((line) => LIST_MARK.test(line) || /^ *[-+]?\.?\d/.test(line))
  const marks = items.map((line) => LIST_MARK.exec(line))
  const first = Number(marks[0]?.[1])
  const isList = marks.every((mark, i) => mark && (first <= 1 ? Number(mark[1]) === first + i : !mark[1]))
  // Mathematica and NumPy end a whole number with a point.
  const pointsEndNumbers = items.some((line) => /^ *(?:0\. |\d+\. .*\d\.(?!\d))/.test(line))
  return items.length > 1 && isList && !pointsEndNumbers ? marks[0]![0].trim() : undefined
}

/** Spaces split a label such as `north pole` too; this puts it back together. */
function joinLabel(cells: string[]): string[] {
  if (cells.length < 3 || looksNumeric(cells[0])) return cells
  const words = cells.findIndex(looksNumeric)
  return words > 1 && cells.length - words > 1 ? [cells.slice(0, words).join(' '), ...cells.slice(words)] : cells
}

/** `1,0; 0,1; -1,-1` on a single line is three rows, and so is `1 0, 0 1, -1 -1`. */
function rowsOnOneLine(text: string): string[] | undefined {
  const line = text.trim()
  if (line.includes('\n')) return undefined
  if (!line.includes(';'))
    return /^(?:[^\s,]+(?: [^\s,]+)+(?:, |$)){2,}$/.test(line.slice(0, 2000)) ? line.split(', ') : undefined
  const parts = line
    .replace(/^\w+ ?=/, '')
    .replace(/;$/, '')
    .split(';')
  return parts.every((part) => /[ ,\t]/.test(part.trim())) ? parts : undefined
}

/** pandas writes a row of nan as its index and empty cells. */
function withMissingValues(cells: string[], source: string, header: Row | undefined): string[] {
  if (cells.length !== 1 || !header || !ONLY_INDEX.test(source)) return cells
  const corner = String(header.cells[0])
  const gaps = source.length - cells[0].length
  const isIndexed = (corner === '' || isLabelHeader(corner)) && header.cells.length === gaps + 1
  return isIndexed ? [...cells, ...Array<string>(gaps).fill('nan')] : cells
}

/** A sheet for each variable that is printed under its name, after one for what comes before them. */
export function splitLines(text: string, notes: string[]): Sheet[] {
  const parts = rowsOnOneLine(text)?.map((part): [string, number] => [part, 1])
  const sample = sampleOf(parts ?? linesOf(text))
  const mark = listMarkOf(sample)
  if (mark) notes.push(`Took ${quote(mark)} and the like for the marks of a list, not for parts of the vectors.`)
  const unmarked = (source: string): string => (mark ? source.replace(LIST_MARK, 'item: ') : source)
  const { delimiter, decimalComma } = detectDialect(sample.map(unmarked))
  const sheets: Sheet[] = [{ name: '', blocks: [[]] }]
  const pack = createPacker()
  for (const [source, line] of parts ?? linesOf(text)) {
    const sheet = sheets.at(-1)!
    const rows = sheet.blocks.at(-1)!
    const previous = rows.at(-1)?.cells ?? []
    checkGrowth(Math.max(rows.length, sheets.length), previous.length)
    // Far into a long table, a line of plain numbers needs none of the checks below.
    if (typeof previous.at(-1) === 'number' && !decimalComma && !mark) {
      const cells = splitAt(source, delimiter).map((cell) => pack(cell.trim()))
      if (cells.every((cell) => typeof cell === 'number') && rows.push({ line, cells })) continue
    }
    const [heading, factor] = [HEADING.exec(source), COMMON_FACTOR.exec(source)]
    if (heading) sheets.push({ name: heading[1], blocks: [[]] })
    else if (factor) sheet.factor = factor[1] ?? factor[2]
    else if (COLUMN_RANGE.test(source)) sheet.blocks.push([])
    else {
      let cells = withMissingValues(splitLine(unmarked(source), delimiter), source, rows[0])
      const ellipsis = ELLIPSIS.exec(source)
      if (ellipsis && (cells.some(isValue) || !/\p{L}{3}/u.test(source))) throw elided(line, ellipsis[0])
      if (delimiter === ' ') cells = joinLabel(cells)
      if (decimalComma || delimiter !== ' ') cells = cells.map((cell) => normalizeNumber(cell, decimalComma))
      // R wraps a long vector, starting each line with an index.
      if (previous[0] === '[1]' && cells[0] === `[${previous.length}]`) previous.push(...cells.slice(1, 1000))
      else if (cells.length > 0) rows.push({ line, cells: cells.map(pack) })
    }
  }
  return sheets
}
