/*
 * The markup of every sentence, label and lesson: words, **strong** words, and formulas between dollar signs.
 * The page, the screen reader's text and the exported figures all read it here.
 */

export interface Words {
  kind: 'words'
  text: string
}

export interface Formula {
  kind: 'formula'
  /** What stands between the delimiters. */
  source: string
  /** The source with its delimiters, to show if it cannot be typeset. */
  written: string
  /** True for $$…$$, \[…\] and an environment such as align, which are set on a line of their own. */
  display: boolean
}

export interface Strong {
  kind: 'strong'
  content: (Words | Formula)[]
}

export type TextPart = Words | Formula | Strong

/** Longer openings come first, so that $$ is not taken for an empty formula. */
const DELIMITERS = [
  { opening: '$$', closing: '$$', display: true },
  { opening: '\\[', closing: '\\]', display: true },
  { opening: '\\(', closing: '\\)', display: false },
  { opening: '$', closing: '$', display: false },
]

const STRONG_MARK = '**'

/**
 * Where `closing` next stands, or −1. It is looked for outside braces, since \text{if $x$} holds a formula of its own.
 * If the braces never close, the first one counts.
 */
function findClosing(text: string, from: number, closing: string): number {
  let first = -1
  let depth = 0
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(closing, at)) {
      if (depth <= 0) return at
      if (first < 0) first = at
    }
    if (text[at] === '{') depth++
    else if (text[at] === '}') depth--
    else if (text[at] === '\\') at++
  }
  return first
}

/** As in Pandoc, a dollar sign before a digit, or after a lone space, closes no formula. So "$5 or $6" is words. */
const looksLikePrices = (source: string, next = ''): boolean =>
  /\d/.test(next) || (/\s$/.test(source) && !/^\s/.test(source))

/** As in LaTeX, these environments need no delimiters around them. */
const DISPLAY_ENVIRONMENT = /\\begin\{((?:align|alignat|equation|gather)\*?)\}[^]*?\\end\{\1\}/y

function formulaAt(text: string, at: number): Formula | undefined {
  DISPLAY_ENVIRONMENT.lastIndex = at
  const environment = DISPLAY_ENVIRONMENT.exec(text)?.[0]
  if (environment) return { kind: 'formula', source: environment, written: environment, display: true }

  const delimiters = DELIMITERS.find(({ opening }) => text.startsWith(opening, at))
  if (!delimiters) return undefined
  const { opening, closing, display } = delimiters
  const start = at + opening.length
  const end = findClosing(text, start, closing)
  if (end <= start) return undefined
  const source = text.slice(start, end)
  if (opening === '$' && looksLikePrices(source, text[end + 1])) return undefined
  return { kind: 'formula', source, written: opening + source + closing, display }
}

type Token = Words | Formula | typeof STRONG_MARK

/** Formulas are found first, so that no asterisk inside one is taken for a mark. */
function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  let at = 0
  while (at < text.length) {
    const formula = formulaAt(text, at)
    if (formula) {
      tokens.push(formula)
      at += formula.written.length
      // A displayed formula ends its line by itself.
      if (formula.display && text[at] === '\n') at++
    } else if (text.startsWith(STRONG_MARK, at) && text[at + STRONG_MARK.length] !== '*') {
      tokens.push(STRONG_MARK)
      at += STRONG_MARK.length
    } else {
      if (text.startsWith('\\$', at)) at++
      addWords(tokens, text[at++])
    }
  }
  return tokens
}

function addWords(parts: (Token | TextPart)[], text: string): void {
  const last = parts.at(-1)
  if (typeof last === 'object' && last.kind === 'words') last.text += text
  else parts.push({ kind: 'words', text })
}

/** A mark before a space opens nothing, so "2 ** 3 ** 4" is words. */
const canStartStrong = (token: Token | undefined): boolean =>
  typeof token === 'object' && (token.kind === 'formula' || /^\S/.test(token.text))

/** The parts of a marked text, in order. A mark that is never closed stays in the words as it was written. */
export function parseText(text: string): TextPart[] {
  const tokens = tokensOf(text)
  const parts: TextPart[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (token !== STRONG_MARK) {
      if (token.kind === 'words') addWords(parts, token.text)
      else parts.push(token)
      continue
    }
    const end = canStartStrong(tokens[index + 1]) ? tokens.indexOf(STRONG_MARK, index + 1) : -1
    if (end < 0) {
      addWords(parts, STRONG_MARK)
      continue
    }
    parts.push({ kind: 'strong', content: tokens.slice(index + 1, end).filter((inner) => inner !== STRONG_MARK) })
    index = end
  }
  return parts
}

function plainPart(part: TextPart): string {
  if (part.kind === 'words') return part.text
  if (part.kind === 'strong') return part.content.map(plainPart).join('')
  return part.source.replace(/\^(\*|\{\*\})/g, ' star').replace(/[$_^{}\\]/g, '')
}

/** A marked text without its marks, for a screen reader, a tooltip or a window's title. */
export const plainText = (text: string): string => parseText(text).map(plainPart).join('')
