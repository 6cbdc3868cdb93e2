/* A lesson can come from anyone's link, so its TeX is checked before it reaches the page. */
import katex, { type KatexOptions } from 'katex'

const MAX_LENGTH = 1000
/** The largest length in a typeset formula, in ems and of either sign. A matrix of twenty rows is within it. */
const MAX_EMS = 30

/** Told that it may not, KaTeX would print the command's name and drop its arguments. */
function refuse(): never {
  throw new RangeError('A formula may not link to anything or load anything.')
}

export const texOptions = (display: boolean): KatexOptions => ({
  displayMode: display,
  trust: refuse,
  strict: 'ignore',
  maxExpand: 1000,
  maxSize: MAX_EMS / 2,
})

/** The commands that define a macro or rearrange the input, with which a formula could get round the other checks. */
const PROGRAMMING = /^([egx]?def|let|futurelet|(re)?newcommand|providecommand|expandafter|noexpand|TextOrMath|.*@.*)$/

/** What must follow \begin. KaTeX makes as many columns as `alignat` asks for, and a billion use up the memory. */
const PLAIN_ENVIRONMENT = /^\s*\{(align(ed)?at\*?\}\s*(\d|\{\s*\d\d?\s*\})|(?!align(ed)?at)[a-zA-Z]+\*?\})/

function isSafeToParse(source: string): boolean {
  if (source.length > MAX_LENGTH) return false
  return [...source.matchAll(/\\([a-zA-Z@]+|[^])/g)].every(({ 0: command, 1: name, index }) =>
    name === 'begin' ? PLAIN_ENVIRONMENT.test(source.slice(index + command.length)) : !PROGRAMMING.test(name),
  )
}

function toMarkup(source: string, display: boolean): string | undefined {
  try {
    return katex.renderToString(source, texOptions(display))
  } catch {
    return undefined
  }
}

/** KaTeX's `maxSize` bounds only positive lengths, and not their sums, so the lengths that come out are checked. */
function hasModestSize(markup: string): boolean {
  const styles = markup.match(/ style="[^"]*"/g)?.join() ?? ''
  const lengths = styles.match(/([\d.]+(e\+\d+)?|Infinity|NaN)(?=em\b)/g) ?? []
  return lengths.every((length) => Number(length) <= MAX_EMS)
}

/** The word cm, unless the author has chosen a font for it. */
const CM = /(?<![\\a-zA-Z]|\\(?:math[a-z]+|boldsymbol|bm|operatorname)\{|\\verb.)cm(?![a-zA-Z])/g
const UPRIGHT_CM = String.raw`\TextOrMath{cm}{\mathrm{cm}}`

/**
 * Sets the name cm upright, as the rest of the page does. After a number the same letters can be a unit, as in
 * \hspace{1cm}, where the change makes the formula invalid. So a change is kept only if KaTeX accepts it.
 */
function withUprightCm(source: string, display: boolean): string {
  const everywhere = source.replace(CM, UPRIGHT_CM)
  const exceptAfterNumbers = source.replace(CM, (cm, at: number) =>
    /[\d.]\s*$/.test(source.slice(0, at)) ? cm : UPRIGHT_CM,
  )
  return [everywhere, exceptAfterNumbers].find((changed) => changed === source || toMarkup(changed, display)) ?? source
}

/** The source to hand to KaTeX, or undefined if the formula is faulty or could harm the page. */
export function checkedTex(source: string, display: boolean): string | undefined {
  const markup = isSafeToParse(source) && toMarkup(source, display)
  return markup && hasModestSize(markup) ? withUprightCm(source, display) : undefined
}
