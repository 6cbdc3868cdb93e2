/*
 * The formulas in the explorer's own sentences and labels. They are written in Unicode, with only ^, _ and braces from
 * TeX, which keeps KaTeX out of the first load and lets a figure be exported without it.
 */

/** One symbol, number or name of a formula, with its scripts. */
export interface Atom {
  text: string
  /** As in TeX, a variable is italic and all else upright. */
  italic: boolean
  /** It stands under a square root sign. */
  underRoot: boolean
  superscript?: Atom[]
  subscript?: Atom[]
}

const NAMES = ['cm', 'cos', 'max', 'min']
const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+−-]\d+)?`
/** A character counts with its accents, as p̊ does. */
const CHARACTER = String.raw`[^]\p{Mark}*`
const TOKEN = new RegExp([...NAMES, NUMBER, CHARACTER].join('|'), 'gu')

/** R is upright, because it names the real numbers. */
const isVariable = (token: string): boolean => /^[a-zA-QS-Zα-ω]\p{Mark}*$/u.test(token)

/** Takes one atom from the front of `tokens`, without its scripts. */
function takeSymbol(tokens: string[]): Atom {
  const underRoot = tokens[0] === '√' && tokens.length > 1
  if (underRoot) tokens.shift()
  const token = tokens.shift() ?? ''
  return { text: token === '*' ? '∗' : token, italic: isVariable(token), underRoot }
}

/** Takes what follows ^ or _: one symbol, or all up to the matching brace. */
function takeScript(tokens: string[]): Atom[] {
  if (tokens[0] !== '{') return [takeSymbol(tokens)]
  tokens.shift()
  const atoms = takeAtoms(tokens, '}')
  tokens.shift()
  return atoms
}

function takeAtoms(tokens: string[], until?: string): Atom[] {
  const atoms: Atom[] = []
  while (tokens.length > 0 && tokens[0] !== until) {
    const atom = takeSymbol(tokens)
    while (tokens[0] === '^' || tokens[0] === '_') {
      const place = tokens.shift() === '^' ? 'superscript' : 'subscript'
      atom[place] = takeScript(tokens)
    }
    atoms.push(atom)
  }
  return atoms
}

/** Braces group only after ^ or _. Elsewhere they are the braces of a set. */
export const parseFormula = (source: string): Atom[] => takeAtoms(source.match(TOKEN) ?? [])
