import { formulaAtoms, type Atom } from '../../text/formulaAtoms'
import { parseText, type TextPart } from '../../text/parseText'

/** TeX's names for the small Greek letters, in Unicode's order from α (U+03B1). Omicron is a plain o. */
const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'

/** The TeX, in math mode, for each symbol that cannot be written as it is. */
const SYMBOLS = new Map<string, string>([
  ...GREEK.split(' ').map((name, k) => [String.fromCharCode(0x3b1 + k), name === 'o' ? name : `\\${name} `] as const),
  ...[...'#$%&_{}'].map((character) => [character, `\\${character}`] as const),
  ...Object.entries({
    '\\': '\\backslash ',
    '^': '\\wedge ',
    '~': '\\sim ',
    // TeX spaces a formula by itself.
    ' ': '',
    '\u2009': '\\,',
    '−': '-',
    '∗': '*',
    '°': '{}^{\\circ}',
    '′': "{}'",
    '∇': '\\nabla ',
    '·': '\\cdot ',
    '⋅': '\\cdot ',
    '÷': '\\div ',
    '⁄': '/',
    '√': '\\surd ',
    '×': '\\times ',
    '±': '\\pm ',
    '≤': '\\le ',
    '≥': '\\ge ',
    '≈': '\\approx ',
    '–': '\\mbox{--}',
    '…': '\\dots ',
    '‖': '\\|',
    '⊤': '\\top ',
    '𝟙': '\\mathbf{1}',
    Δ: '\\Delta ',
    Σ: '\\Sigma ',
    p̊: '\\mathring{p}',
    cm: '\\mathrm{cm}',
    cos: '\\cos ',
    max: '\\max ',
    min: '\\min ',
  }),
])

/** The TeX for a raised or lowered character or a fraction such as ½, from the plain characters that it stands for. */
function composedToTex(symbol: string): string | undefined {
  const plain = symbol.normalize('NFKC').replace('−', '-')
  if (/^[⁻⁰¹²³⁴-⁹]$/.test(symbol)) return `{}^{${plain}}`
  if (/^[₀-₉]$/.test(symbol)) return `{}_{${plain}}`
  return /^\d+⁄\d+$/.test(plain) ? `\\frac{${plain.replace('⁄', '}{')}}` : undefined
}

/** The TeX for one symbol or number. An unknown character becomes a question mark, since pdflatex would stop at it. */
function symbolToTex(symbol: string): string {
  // 1e−5 is written as 1×10^{-5}, since TeX would set the e as a variable.
  if (/^\d/.test(symbol)) return symbol.replace('−', '-').replace(/e\+?(.+)/, '\\times10^{$1}')
  return SYMBOLS.get(symbol) ?? composedToTex(symbol) ?? (/^[!-~]$/.test(symbol) ? symbol : '?')
}

function atomToTex({ text, underRoot, subscript, superscript }: Atom): string {
  const script = (sign: string, atoms?: Atom[]): string => (atoms ? `${sign}{${atoms.map(atomToTex).join('')}}` : '')
  const base = underRoot ? `\\sqrt{${symbolToTex(text)}}` : symbolToTex(text)
  return base + script('_', subscript) + script('^', superscript)
}

function partToTex(part: TextPart): string {
  if (part.kind === 'strong') return `\\textbf{${part.content.map(partToTex).join('')}}`
  if (part.kind === 'formula') return `$${formulaAtoms(part.source).map(atomToTex).join('')}$`
  const words = part.text.replaceAll('’', "'")
  return words.replace(/[^a-zA-Z\d .,:;()'-]/gu, (sign) => `$${symbolToTex(sign)}$`).replaceAll('  ', '\\quad ')
}

/** Converts a text with $formulas$ and **strong** words to LaTeX that needs no package. */
export const textToTex = (text: string): string => parseText(text).map(partToTex).join('')

function typedSignToTex(sign: string): string {
  if (sign === '^') return '\\textasciicircum{}'
  // The braces keep TeX from adding spaces around an operator.
  return `\${${symbolToTex(sign.replace(/\p{Dash}/u, '-'))}}$`
}

/** Converts a text to LaTeX that shows it as it was typed. No character of it can act as a command. */
export const verbatimToTex = (text: string): string => text.replace(/[^a-zA-Z\d .,()]/gu, typedSignToTex)
