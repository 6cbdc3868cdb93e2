// The values, keys and rows between a pair of brackets.
import { cannotFollow, quote, unmatched } from '../core/messages'
import { checkGrowth, MAX_NESTING } from '../core/sizeLimits'
import type { List } from './lists'
import type { Parser } from './Parser'
import { build, isCell, isMatrix, type Value } from './values'

export const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }))
const KEY = /(?:"(?:[^"\\\n]|\\.){0,200}"|'[^'\n]{0,200}') *(?:=>?|:)|[\p{L}\w.]+ *(?:[-=]>|=(?!=)|:(?!:))/uy
const COMMA_AHEAD = /(?:[^,()[\]{}]|[([][^,()[\]]{0,100}[)\]]){0,200},/y
const PLAIN = String.raw`-?\d{1,40}(?:\.\d{0,40})?(?:e[-+]?\d{1,3})?`
/** Plain numbers need no parser, and a large set has little else: one, or a run between commas, or between spaces too. */
const [ONE_NUMBER, COMMA_RUN, SPACED_RUN] = ['(?!)', ', ?', ', ?| +'].map(
  (gap) => new RegExp(String.raw`${PLAIN}(?:(?:${gap})${PLAIN}){0,400}(?= *[,;\n)\]}])`, 'y'),
)
const NUMBERS_AHEAD = /[-+\d.\s;/ef]*[)\]}]/y

export function withFirst(first: Value[], { values, keys, ...list }: List): List {
  return { ...list, values: [...first, ...values], keys: keys.length > 0 ? [...Array(first.length), ...keys] : [] }
}

function readElement(parser: Parser, spacesSeparate: boolean): Value {
  const { tokens } = parser
  const { start, line } = tokens
  // R writes neighbouring whole numbers as a range, even in the size of a matrix.
  const range = tokens.open.at(-1) === '(' && tokens.take(/-?\d{1,2}:-?\d{1,2}(?= *[,)])/y)
  const [from, to] = range ? range.split(':').map(Number) : []
  if (range) return build(1, Math.abs(to - from) + 1, (_, j) => from + j * Math.sign(to - from), line)
  let value = parser.expression(spacesSeparate)
  // Words that follow each other with no separator stay one cell, which is then no number.
  while (!',;\n)]}'.includes(tokens.text) && !(spacesSeparate && tokens.isSpaced)) {
    if (isMatrix(value) && CLOSERS.has(tokens.text)) break
    const pair = [value, parser.expression(spacesSeparate)]
    value = pair.every(isCell) ? tokens.since(start) : parser.attempt(start, pair, () => undefined)
  }
  return typeof value === 'string' ? tokens.pack(value) : value
}

export function readList(parser: Parser, callee: string): List {
  const { tokens, isPython } = parser
  const { line, text: opener, open } = tokens
  const parent = open.at(-1)
  if (open.push(opener) > MAX_NESTING) throw new Error(`Line ${line}: the brackets are nested too deeply.`)
  tokens.next()
  tokens.skipLineBreaks()
  // NumPy's joins take their parts in a list of their own, which is read here as their first arguments.
  const takesParts = callee !== '' && /stack$|concatenate$/.test(callee) && CLOSERS.has(tokens.text)
  const parts = takesParts ? readList(parser, '').values : []
  if (takesParts) tokens.take(/,/y)
  // A space separates in MATLAB's brackets and in a list with no commas, but multiplies in (2 Sqrt[2]).
  const mayBeFormula = callee !== '' || opener === '{' || (opener === '(' && parent !== undefined)
  const isBare = mayBeFormula ? tokens.sees(NUMBERS_AHEAD) !== '' : !tokens.sees(COMMA_AHEAD)
  const spacesSeparate = isBare || (opener === '[' && !isPython && !callee)
  const list: List = { opener, line, isPython, values: [], keys: [], starts: [] }
  const { values, keys, starts } = list
  const wraps: List['starts'] = []
  let separator = ';'
  for (let { text } = tokens; text !== CLOSERS.get(opener); { text } = tokens) {
    if (text === '') throw new Error(`Line ${line}: ${quote(opener)} is never closed. Is the end of the text missing?`)
    if (')]}'.includes(text)) throw unmatched(tokens.line, text)
    if (text === '\n') {
      // A line break ends a row, as in MATLAB, unless a comma or an outer list shows that the line only wraps.
      const isWrap = separator[0] === ',' || (callee && opener === '(') || (parent === '[' && starts.length < 2)
      if (separator !== ';') separator = isWrap || tokens.sees(/\s{1,40},/y) ? separator && ',\n' : ';'
      tokens.next()
    } else if (text === ';' || (text === ',' && separator[0] !== ',' && values.length > 0)) {
      // Julia's [1; 0;; 0; 1] has two columns.
      if (text === ';' && starts.length > 1 && tokens.sees(/;;/y)) throw cannotFollow(tokens.line, ';;')
      separator = tokens.next()
    } else {
      const start = { index: values.length, line: tokens.line }
      if (separator === ';') starts.push(start)
      if (separator === ',\n' && opener === '[' && !parent) wraps.push(start)
      const key = (opener === '{' || !'-0123456789['.includes(text[0])) && tokens.take(KEY)
      if (key)
        keys[values.length] = key.endsWith('":') ? key.slice(1, -2) : key.replace(/^["']|["']? *(?:[-=]>|[=:])$/g, '')
      if (key) tokens.skipLineBreaks()
      const run = !tokens.hasDecimalCommas && tokens.take(key ? ONE_NUMBER : spacesSeparate ? SPACED_RUN : COMMA_RUN)
      if (!run) values.push(readElement(parser, spacesSeparate && !key))
      else
        for (const number of key ? [run] : run.split(run.includes(' ') ? /, ?| +/ : ','))
          values.push(tokens.pack(number))
      const width = values.length - starts.at(-1)!.index
      // One flat list may hold a whole matrix, but a list of lists has a vector in each.
      checkGrowth(Math.max(starts.length, isCell(values[0]) ? 1 : 2), width)
      separator = ''
    }
  }
  open.pop()
  tokens.next()
  // A lone list that wraps into lines of equal length is a matrix, as MATLAB reads it.
  const width = starts.length === 1 && isCell(values[0]) ? values.length / (wraps.length + 1) : 0
  if (width > 1 && wraps.every(({ index }, i) => index === (i + 1) * width)) list.starts = starts.concat(wraps)
  return takesParts ? withFirst(parts, list) : list
}
