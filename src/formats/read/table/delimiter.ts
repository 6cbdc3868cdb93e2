import Papa from 'papaparse'
import { isValue, looksNumeric } from '../core/cells'
import { MAX_SIDE } from '../core/sizeLimits'

/** In order of preference, where two read the text equally well. A space stands for any run of white space. */
const DELIMITERS = ['\t', ';', '|', '&', ',', ' ']
const LEADING_LABEL = /^ *([^\s\d",;|:=][^\t",;|:=]{0,40}|\d+)(?:=|(?<!\d):|:(?!\d)) *(?=[^\s,;|]|\t)/
const COMMA_DECIMAL = /^[-+]?(?:\d*|\d{1,3}(?:[. ']\d{3})+),\d+(?:e[-+]?\d+)?$/i
const GROUPED_THOUSANDS = /^[-+]?\d{1,3}(?:[, ']\d{3})+\.\d+$/
/** A number like 1,234 or 1.234 does not show by itself which mark is the decimal one. */
const EITHER_MARK = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/
const QUOTED = /^=?(["'`]|\*\*?)'?(.*)\1$|^'/
/** Between spaces, a cell may hold spaces inside quotes or brackets, and a header may be followed by its unit. */
const SPACED_CELL =
  /(?:"[^"]{0,100}"|[([](?:[^()[\]]|\([^()]{0,100}\)){0,200}[)\]]|\S){1,1000}(?:(?<=[a-z]) [([][a-z°]{1,8}[)\]])?/gi

/** Removes quotes, Markdown's emphasis, and the marks that keep a spreadsheet's cell as text. */
const unquote = (cell: string): string => (/^\s*["'*=`]/.test(cell) ? cell.trim().replace(QUOTED, '$2') : cell).trim()

export function splitAt(line: string, delimiter: string): string[] {
  if (delimiter === ' ') {
    const words = line.replaceAll('|', ' ').trim()
    return /["([]/.test(words) ? (words.match(SPACED_CELL) ?? []) : words.split(/\s+/, MAX_SIDE + 1)
  }
  const bare = delimiter === '|' ? line.trim().replace(/^\|/, '') : line
  if (!bare.includes('"')) return bare.split(delimiter, MAX_SIDE + 1)
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(bare, 0, false).data[0] ?? []
}

/** The cells of a line, without the empty ones at its end. */
export function splitLine(line: string, delimiter: string): string[] {
  const label = LEADING_LABEL.exec(line)
  const rest = label ? line.slice(label[0].length).trimStart() : line
  const withoutEnd = rest.replace(delimiter === ' ' ? /[;,] ?$/ : /; ?$/, '')
  const cells = splitAt(withoutEnd, delimiter).map(unquote)
  if (label) cells.unshift(label[1].trim())
  while (cells.at(-1) === '') cells.pop()
  return cells
}

function withDecimalPoint(cell: string): string {
  if (COMMA_DECIMAL.test(cell)) return cell.replace(/[. ']/g, '').replace(',', '.')
  return cell.includes(',') && looksNumeric(cell) && !cell.includes('.') ? cell.replace(/(?<=\d),(?=\d)/g, '.') : cell
}

export function normalizeNumber(cell: string, decimalComma: boolean): string {
  if (GROUPED_THOUSANDS.test(cell)) return cell.replace(/[, ']/g, '')
  if (!decimalComma) return cell
  // Among decimal commas, the point in 1.234 may group thousands. Left as 1,234, the cell is refused as ambiguous.
  return EITHER_MARK.test(cell) && cell.includes('.') ? cell.replace('.', ',') : withDecimalPoint(cell)
}

/** The most lines of one length that hold two or more numbers and no wreck of one. */
function score(sample: string[], delimiter: string): number {
  const linesByLength = new Map<number, number>()
  for (const line of sample) {
    const cells = splitLine(line, delimiter).map((cell) => withDecimalPoint(normalizeNumber(cell, false)))
    if (cells.filter(isValue).length < 2) continue
    const wrecked = cells.some((cell) => looksNumeric(cell) && !isValue(cell))
    const length = cells.findLastIndex(isValue)
    linesByLength.set(length, (linesByLength.get(length) ?? 0) + (wrecked ? 0.1 : 1))
  }
  return Math.max(0, ...linesByLength.values())
}

function hasDecimalComma(cells: string[], delimiter: string): boolean {
  const withComma = cells.filter((cell) => withDecimalPoint(cell) !== cell)
  const withPoint = cells.filter((cell) => isValue(cell) && cell.includes('.'))
  // Semicolons are the separator of the countries that write decimal commas.
  if (delimiter === ';' && withComma.length > 0 && withPoint.length === 0) return true
  const clear = (numbers: string[]): number => numbers.filter((cell) => !EITHER_MARK.test(cell)).length
  return clear(withComma) > clear(withPoint)
}

export function detectDialect(sample: string[]): { delimiter: string; decimalComma: boolean } {
  const present = DELIMITERS.filter((candidate) => candidate === ' ' || sample.some((line) => line.includes(candidate)))
  const scores = present.map((candidate) => score(sample, candidate))
  const delimiter = present[scores.indexOf(Math.max(...scores))]
  const cells = sample.flatMap((line) => splitLine(line, delimiter))
  return { delimiter, decimalComma: hasDecimalComma(cells, delimiter) }
}
