/*
 * Parses the formulas in the explorer's own sentences and labels, for typesetting only: nothing here is evaluated. They
 * are written in Unicode, with only ^, _ and braces from TeX, which keeps KaTeX out of the first load and lets a figure
 * be exported without it.
 */

/** One symbol, number or name of a formula, with its scripts. */
export interface Atom {
  text: string
  /** True for a variable. As in TeX, all else is upright. */
  italic: boolean
  /** True if it stands under a square root sign. */
  underRoot: boolean
  superscript?: Atom[]
  subscript?: Atom[]
}

const OPERATOR_NAMES = ['cm', 'cos', 'max', 'min', 'pspan']
const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+−-]\d+)?`
/** Matches any one character together with its combining accents, such as p̊. */
const CHARACTER = String.raw`[^]\p{Mark}*`
const TOKEN = new RegExp([...OPERATOR_NAMES, NUMBER, CHARACTER].join('|'), 'gu')

/** Whether a token is a single Latin or small Greek letter. R is excepted, because it names the real numbers. */
const isVariable = (token: string): boolean => /^[a-zA-QS-Zα-ω]\p{Mark}*$/u.test(token)

/** Takes one atom from the front of `tokens`, without its scripts. */
function takeSymbol(tokens: string[]): Atom {
  // The root of a bracket has no bar, since the bracket shows how far it reaches.
  const underRoot = tokens[0] === '√' && tokens.length > 1 && tokens[1] !== '('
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

/** Takes atoms with their scripts from the front of `tokens`, and stops before the token `until` or at the end. */
function takeAtoms(tokens: string[], until?: string): Atom[] {
  const atoms: Atom[] = []
  while (tokens.length > 0 && tokens[0] !== until) {
    const atom = takeSymbol(tokens)
    while (tokens[0] === '^' || tokens[0] === '_') {
      const script = tokens.shift() === '^' ? 'superscript' : 'subscript'
      atom[script] = takeScript(tokens)
    }
    atoms.push(atom)
  }
  return atoms
}

/**
 * The atoms of a formula, from left to right. Braces group only after ^ or _; elsewhere they are the braces of a set.
 */
export const formulaAtoms = (source: string): Atom[] => takeAtoms(source.match(TOKEN) ?? [])
