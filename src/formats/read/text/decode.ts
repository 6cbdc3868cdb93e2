// Turns bytes into text, and replaces typographic characters by plain ones. Also has the tools for long texts that the
// readers share.
import { halfWidth } from '../../../document/formula/halfWidth'
import { checkTableSize, MAX_FLAT_LIST, MAX_TEXT_LENGTH, tooMuchText } from '../core/sizeLimits'

/** A global pattern, and what replaces each of its matches. */
export type Rule = [pattern: RegExp, replacement: string | ((match: RegExpExecArray) => string)]

/* oxlint-disable no-control-regex -- these are what the rules remove */
const CHARACTERS: Rule[] = [
  [/\r{1,2}\n|[\r\u2028\u2029]/g, '\n'],
  // A terminal's colours, modes and title. A log may spell the escape character out, and a copy may lose it.
  [/(?:[\x1b␛]|\^\[|\\(?:e|x1b|033|u001b))(?:\[[\d;:?]*[mKhl]|\(B|\][^\x07\n]{0,500}\x07)/g, ''],
  [/\[(?:0?[01]|22|[349]\d)(?:;\d+){0,9}m(?!m\])/g, ''],
  // Invisible marks, and the character with which DOS ends a file.
  [/[\ufeff\u200b-\u200f\u202a-\u202e\u2060-\u2069\x1a]|ï»¿/g, ''],
  // Some versions of Node decode the dashes of Windows-1252 as \x96 and \x97.
  [/[\u2010-\u2015\u2212\ufe63\x96\x97]/g, '-'],
  [/[\uff01-\uff5e]/g, ([wide]) => wide.normalize('NFKC')],
  // An input method's point, comma and minus. Away from digits they are the punctuation and letters of a label.
  [/[。、](?<=\d.)(?= ?[-ー\d])|ー(?<!\p{L}.)(?=\d)/gu, ([sign]) => halfWidth(sign)],
  // Quotation marks, upright rules and angle brackets. Each becomes the character at its place in the first string.
  [/[“”„‘’′│┃┆║⟨〈\u2329⟩〉\u232a]/g, ([mark]) => `"""'''||||((()))`['“”„‘’′│┃┆║⟨〈\u2329⟩〉\u232a'.indexOf(mark)]],
  // Unusual spaces, the pieces of tall brackets, and the other characters that draw boxes.
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000\f\v\u239b-\u23a6\u2500-\u257f]/g, ' '],
]

/**
 * Applies the rules in turn. It works in batches, because `replace` lists all its matches first, and runs out of memory
 * on 50 million.
 */
export function applyRules(source: string, rules: Rule[]): string {
  return rules.reduce((text, [pattern, replacement]) => {
    let result = ''
    const parts: string[] = []
    let end = 0
    for (const match of text.matchAll(pattern)) {
      const replaced = typeof replacement === 'string' ? replacement : replacement(match)
      if (replaced === match[0]) continue
      parts.push(text.slice(end, match.index), replaced)
      end = match.index + match[0].length
      if (parts.length > 10_000) result += parts.splice(0).join('')
    }
    return result + parts.join('') + text.slice(end)
  }, source)
}

/**
 * Splits a text into lines, and throws if it has more than a set could take. That limit is set by a flat list with a
 * blank line after each number.
 */
export function linesOf(text: string): string[] {
  const lines = text.split('\n', 2 * MAX_FLAT_LIST + 1)
  checkTableSize(lines.length / 2, 1)
  return lines
}

/** Only the line breaks of a text. They replace it when it is removed, so that later lines keep their numbers. */
export const lineBreaksOf = (text: string): string => applyRules(text, [[/[^\n]+/g, '']])

export const withPlainCharacters = (text: string): string => applyRules(text, CHARACTERS)

/**
 * The start and the end of a long text, which is where its format shows. To search all of it for every format would
 * take as long as to read it.
 */
export const startAndEndOf = (text: string): string =>
  text.length > 2e5 ? text.slice(0, 1e5) + text.slice(-1e5) : text

/** The first bytes as a string, with one character for each, so that patterns can be matched against them. */
export const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 1024))

/** True if the first bytes include a control character, and do not begin with the byte-order mark of UTF-16. */
export const mayBeBinary = (bytes: Uint8Array): boolean => /^(?!\xff\xfe|\xfe\xff)[^]*[\0-\x08]/.test(headOf(bytes))

type Utf16 = 'utf-16le' | 'utf-16be'

/** The kind of UTF-16 whose byte-order mark the first bytes are, if they are one. */
export function encodingOfByteOrderMark(head: string): Utf16 | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le'
  return head.startsWith('\xfe\xff') ? 'utf-16be' : undefined
}

function utf16Encoding(head: string): Utf16 | undefined {
  const marked = encodingOfByteOrderMark(head)
  if (marked) return marked
  // Without a byte-order mark, digits and separators still have a zero byte on one side.
  const zeros = [0, 0]
  for (let i = 0; i < head.length; i++) if (head[i] === '\0') zeros[i % 2]++
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = utf16Encoding(headOf(bytes))
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: true }).decode(bytes)
  } catch {
    // Legacy code pages agree on digits and separators, so a wrong guess can only garble titles and labels.
    return new TextDecoder(wide ?? 'windows-1252').decode(bytes)
  }
}

/** The input as text. Throws if it is too long, or is not text. */
export function decode(input: string | Uint8Array): string {
  if (input.length > MAX_TEXT_LENGTH) throw tooMuchText()
  const text = typeof input === 'string' ? input : decodeBytes(input)
  if (!text.slice(0, 1024).includes('\0')) return text
  throw new Error('This is not text in UTF-8 or UTF-16. Save it as CSV, as .npy, or as .mat of version 5 to 7.')
}
