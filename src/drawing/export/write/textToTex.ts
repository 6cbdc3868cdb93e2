import { parseFormula, type Atom } from '../../text/parseFormula'
import { parseText, type TextPart } from '../../text/parseText'

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'

const SYMBOLS = new Map<string, string>([
  ...GREEK.split(' ').map((name, k) => [String.fromCharCode(0x3b1 + k), name === 'o' ? name : `\\${name} `] as const),
  ...[...'#$%&_{}'].map((character) => [character, `\\${character}`] as const),
  ...Object.entries({
    '\\': '\\backslash ',
    '^': '\\wedge ',
    '~': '\\sim ',
    // TeX spaces a formula by itself.
    ' ': '',
    '−': '-',
    '∗': '*',
    '°': '{}^{\\circ}',
    '′': "{}'",
    '∇': '\\nabla ',
    '·': '\\cdot ',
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

/** pdflatex stops at a character that it does not know, so that becomes a question mark. */
function symbolToTex(symbol: string): string {
  // TeX would read the e of 1e−5 as a variable.
  if (/^\d/.test(symbol)) return symbol.replace('−', '-').replace(/e\+?(.+)/, '\\times10^{$1}')
  return SYMBOLS.get(symbol) ?? (/^[!-~]$/.test(symbol) ? symbol : '?')
}

function atomToTex({ text, underRoot, subscript, superscript }: Atom): string {
  const script = (sign: string, atoms?: Atom[]): string => (atoms ? `${sign}{${atoms.map(atomToTex).join('')}}` : '')
  const base = underRoot ? `\\sqrt{${symbolToTex(text)}}` : symbolToTex(text)
  return base + script('_', subscript) + script('^', superscript)
}

function partToTex(part: TextPart): string {
  if (part.kind === 'strong') return `\\textbf{${part.content.map(partToTex).join('')}}`
  if (part.kind === 'formula') return `$${parseFormula(part.source).map(atomToTex).join('')}$`
  return part.text.replace(/[^a-zA-Z\d .,:;()-]/gu, (sign) => `$${symbolToTex(sign)}$`).replaceAll('  ', '\\quad ')
}

/** A marked text as LaTeX that needs no package. */
export const textToTex = (text: string): string => parseText(text).map(partToTex).join('')
