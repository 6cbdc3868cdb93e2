import { MATH_TOKEN, splitProse } from '../shapes/textLayout'
import type { TextShape } from '../shapes/types'

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'

const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries(
    GREEK.split(' ').map((name, k) => [String.fromCharCode(0x3b1 + k), name === 'o' ? name : `\\${name} `]),
  ),
  ...Object.fromEntries([...'#$%&_{}'].map((character) => [character, `\\${character}`])),
  '\\': '\\backslash ',
  '^': '\\wedge ',
  '~': '\\sim ',
  ' ': '\\ ',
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
}

/** pdflatex stops at a character that it does not know, so that becomes a question mark. */
function toMath(text: string, upright = false): string {
  const math = [...text].map((character) => SYMBOLS[character] ?? (/[!-~]/.test(character) ? character : '?')).join('')
  return upright && /[a-z]/i.test(text) ? `\\mathrm{${math}}` : math
}

export function texMath({ text, subscript, superscript, upright }: TextShape): string {
  const script = (sign: string, content?: string): string => (content ? `${sign}{${toMath(content, upright)}}` : '')
  return `$${toMath(text, upright)}${script('_', subscript)}${script('^', superscript)}$`
}

function proseMath(token: string): string {
  if (/^[_^]/.test(token)) return `${token[0]}{${toMath(token[1])}}`
  // TeX spaces its own signs, and would read the e of 1e−5 as a variable.
  return toMath(token.replaceAll(' ', ''), token === 'cm').replace(/e-(\d+)/g, '\\times10^{-$1}')
}

/** Words, with mathematics between dollar signs. */
export function texProse(text: string): string {
  return splitProse(text)
    .map((part, k) => {
      if (k % 2 === 1) return `$${(part.match(MATH_TOKEN) ?? []).map(proseMath).join('')}$`
      return part.replace(/[^a-z\d .,:;()-]/gi, (sign) => `$${toMath(sign)}$`).replaceAll('  ', '\\quad ')
    })
    .join('')
}
