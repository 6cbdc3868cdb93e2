// Sets aside what stands around the numbers in any notation. Line breaks stay, so messages can name the lines.
import type { Orientation } from '../core/types'
import { applyRules, endsOf, lineBreaksOf, type Rule } from './decode'

const FENCE = /^ {0,3}(?:```|~~~)[\w {}]*$/m
const BLOCK_COMMENT =
  /\/\*(?:(?!\/\*)[^]){0,5000}?\*\/|\(\*(?:(?!\(\*)[^]){0,5000}?\*\)|^ *%\{$(?:(?!%\{)[^]){0,5000}?^ *%\}$|^ *("""|''')(?![^\n]*",)[^]{0,5000}?\1/gm
/** Strings come first, to be passed over. So does R's `%*%`. */
const LINE_COMMENT =
  /"[^"\n]{0,1000}"|(?<=[(,=] ?)'[^'\n]{0,200}'|%(?:[*/ox]|in)?%(?<=[\w)] ?%.{0,3})|((?<![^\s,;\])}\d])#|(?<![^\s,;[\])}\\])(?:%|\/\/(?!\d|\w+=)))[^\n]*/g
/** A spreadsheet's error, the header of a column of row numbers, or a percent sign. */
const NO_COMMENT = /#(?:N\/A|NAME\?|[A-Z/0]+!|#+[,;\t])|(?<=[^\n])##+$|^#[,;\t]"?[a-zA-Z]|(?<=\d )% *(?:[,;\t]|$)/my
/** In Python these are operators, and in Mathematica // applies a function. */
export const PYTHON = /\b(?:j?np|numpy|torch|pd|sympy)\.\w|^ {0,8}(?:import \w|from \S+ import |def \w+\()/m
const OPERATOR = /(?<=[\w)\]] *)(?:%|\/\/)/y
const POSTFIX = /(?<=\}\} *)\/\/ *(?!\w+Form|N\b|\w*Simplify|Chop)[A-Z][A-Za-z]+;?$/my
/** In a comment, or by the type that Julia prints. */
const STATED =
  /^[ \t]*(?:#|%|\/\/)[ \t]*(?:one vector (?:per|in each) (row|column)|each (row|column) is (?:a|one) vector)\b|^\d+-element (?:Vector|Array)\{\w*(?:Vector|Array|Tuple)/im

/** What consoles print with a matrix: its size and type, the number of the answer, the index in a list. */
const CAPTIONS: Rule[] = [
  [/^(\w{1,60} ?=) ?\d+×\d+(?: [a-z ]*)?$(?=\n\s*[-\w.]+[ \t]+[-\w*])/gm, ([, name]) => name],
  [/^ {0,8}\d+(?:×\d+|-element) [A-Za-z][^\n]*|^\[\d+ rows x \d+ columns\]|^shape: \(\d+, \d+\)/gm, ''],
  [/\bOut ?\[\d+\](?:\/\/\w+)? ?[:=]|^ *<[a-z]{3,4}>[ a-z<>]*$|^"?sep=.{1,2}$/gm, ''],
  [/^(?:\[\[\d+\]\]|\$\w+)\n(?= *[A-Za-z[])/gm, '\n'],
  [/\\\[(Pi|Degree|NoBreak)\]/g, ([, name]) => (name === 'NoBreak' ? '' : name)],
  // A backslash continues a line in pandas and Mathematica, even in the middle of a number.
  [/(?<!\\)\\\n((?<=[\d.]\\\n)[^\s,}]{0,40},?)?/g, ([, rest = '']) => `${rest}\n`],
]

/** In Markdown with code blocks, the numbers are in the blocks and the rest is prose. */
export function keepCodeBlocks(text: string, notes: string[]): string {
  const parts = text.split(FENCE, 101)
  if (parts.length === 1 || parts.length > 100) return text
  const inside = parts.map((part, i) => (i % 2 === 1 ? part : lineBreaksOf(part))).join('')
  if (parts.length % 2 === 0 || !/\d/.test(inside)) return parts.join('')
  if (parts.some((part, i) => i % 2 === 0 && part.trim() !== '')) notes.push('Skipped the text outside the code block.')
  return inside
}

/** The text without its comments and captions, and the first comments that have lines of their own. */
export function withoutComments(source: string): { text: string; remarks: string[] } {
  const remarks: string[] = []
  const operator = PYTHON.test(source.slice(0, 10_000)) ? OPERATOR : POSTFIX
  function replacement({ 0: found, 1: mark, index, input }: RegExpExecArray): string {
    NO_COMMENT.lastIndex = operator.lastIndex = index
    if (!mark || NO_COMMENT.test(input) || operator.test(input)) return found
    const endsRow = /\d[ \t,;]*$/.test(input.slice(Math.max(0, index - 20), index))
    if (remarks.length < 1000 && !endsRow) remarks.push(found.slice(mark.length, 5000))
    // Octave saves each variable under a comment with its name.
    return /^# name: \w+$/.test(found) ? `${found.slice(8)} =` : ''
  }
  const text = applyRules(source, [[BLOCK_COMMENT, ([comment]) => lineBreaksOf(comment)]])
  const comments: Rule[] = /[#%]|\/\//.test(text) ? [[LINE_COMMENT, replacement]] : []
  const captions = CAPTIONS.filter(([caption]) => text.length < 1e6 || endsOf(text).search(caption) >= 0)
  return { text: applyRules(text, [...comments, ...captions]), remarks }
}

export function statedOrientation(text: string): Orientation | undefined {
  const [found, side = 'row', other = side] = STATED.exec(text) ?? []
  return found ? (`${other.toLowerCase()}s` as Orientation) : undefined
}
