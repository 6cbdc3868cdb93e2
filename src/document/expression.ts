import jsep from 'jsep'

const MAX_LENGTH = 500
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_]+|\*\*|\s+|./gsu
/** Applied in order. Unicode normalisation spells out superscripts and fractions such as ½. */
const SPELLINGS: [RegExp, (match: string) => string][] = [
  [/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize('NFKC')}`],
  [/(?<!\d)\d*[¼-¾⅐-⅞]/g, (mixed) => `(${mixed.slice(0, -1)}+${mixed.slice(-1).normalize('NFKC')})`],
  [/[\u2010-\u2015\u2212]/g, () => '-'],
  [/[×·⋅]/g, () => '*'],
  [/[÷\u2044]/g, () => '/'],
  [/\^/g, () => '**'],
  [/(?<=sin|cos|tan) ?[\d.]+°/g, (angle) => `(${angle})`],
  [/π/g, () => 'pi'],
  [/sqrt(?!\s*\()/g, () => '√'],
]

/** The double nearest to π is not π, so a zero of sine or cosine comes out as rounding noise. */
const snapped = (value: number, angle: number): number =>
  Math.abs(angle) < 1e6 && Math.abs(value) < 2 * Number.EPSILON * Math.abs(angle) ? 0 : value
const sin = (x: number): number => snapped(Math.sin(x), x)
const cos = (x: number): number => snapped(Math.cos(x), x)
const tan = (x: number): number => sin(x) / cos(x)
const radians = (degrees: number): number => (degrees / 180) * Math.PI

const { sqrt, cbrt, abs, exp, log, asin, acos, atan } = Math
const FUNCTIONS = new Map<string, (x: number) => number>([
  ...Object.entries({ sqrt, cbrt, abs, exp, log, ln: log, sin, cos, tan, asin, acos, atan }),
  ...Object.entries({ arcsin: asin, arccos: acos, arctan: atan }),
  ['sind', (x) => sin(radians(x))],
  ['cosd', (x) => cos(radians(x))],
])
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, '°': Math.PI / 180 }))

const malformed = (): Error => new Error('This is not a number or a complete formula, such as 1/3 or -sqrt(2).')
const tooSmall = (): Error => new Error('This number is too small to tell from zero.')

function finite(value: number): number {
  if (Number.isNaN(value)) throw new Error('This formula has no real value.')
  if (!Number.isFinite(value)) throw new Error('This value is infinite or too large.')
  return value
}

function literal(token: string): number {
  const value = finite(Number(token))
  if (value === 0 && /^[0.]*[1-9]/.test(token)) throw tooSmall()
  return value
}

/** Rewrites school notation in the JavaScript syntax that jsep parses, with `~` for √ and every product spelt out. */
function toScript(text: string): string {
  let script = ''
  let previous = ''
  let spaced = false
  let inDivisor = false
  for (const token of text.match(TOKEN) ?? []) {
    if (token.trim() === '') {
      spaced = true
      continue
    }
    const isNumber = NUMBER.test(token)
    const startsValue = isNumber || CONSTANTS.has(token) || FUNCTIONS.has(token) || token === '(' || token === '√'
    if (!startsValue && /^[\p{L}_]/u.test(token)) throw new Error(`“${token.slice(0, 30)}” is not a known name.`)
    if (!startsValue && !/^[-+*/)]+$/.test(token)) throw malformed()
    if (startsValue && (NUMBER.test(previous) || CONSTANTS.has(previous) || previous === ')')) {
      if (isNumber && (NUMBER.test(previous) || !spaced)) throw malformed()
      if (inDivisor && !spaced) throw new Error('Add parentheses to show what is divided by what.')
      script += ' *'
    }
    if (token === '/') inDivisor = true
    else if (/^[-+*()]$/.test(token)) inDivisor = false
    // jsep forgets parentheses, which -2^2 and (-2)^2 differ by; a call keeps them.
    if (token === '(' && !FUNCTIONS.has(previous)) script += ' group'
    script += ` ${isNumber ? literal(token) : token === '√' ? '~' : token}`
    previous = token
    spaced = false
  }
  return script
}

function applyUnary(operator: string, x: number): number {
  return operator === '-' ? -x : operator === '~' ? Math.sqrt(x) : x
}

function applyBinary(operator: string, a: number, b: number): number {
  if (operator === '+') return a + b
  if (operator === '-') return a - b
  if (operator === '/' && b === 0) throw new Error('This formula divides by zero.')
  const value = operator === '*' ? a * b : operator === '/' ? a / b : a ** b
  if (value === 0 && a !== 0 && b !== 0) throw tooSmall()
  return value
}

function valueOf(expression: jsep.Expression): number {
  const node = expression as jsep.CoreExpression
  if (node.type === 'Literal') return Number(node.value)
  if (node.type === 'Identifier' && CONSTANTS.has(node.name)) return CONSTANTS.get(node.name)!
  if (node.type === 'UnaryExpression') return finite(applyUnary(node.operator, valueOf(node.argument)))
  if (node.type === 'CallExpression' && node.arguments.length === 1) {
    const argument = valueOf(node.arguments[0])
    return finite(FUNCTIONS.get(String(node.callee.name))?.(argument) ?? argument)
  }
  if (node.type !== 'BinaryExpression') throw malformed()
  const left = node.left as jsep.CoreExpression
  // A power binds tighter than the sign before it.
  if (node.operator === '**' && left.type === 'UnaryExpression') {
    return finite(applyUnary(left.operator, valueOf({ ...node, left: left.argument })))
  }
  return finite(applyBinary(node.operator, valueOf(left), valueOf(node.right)))
}

function withDecimalPoint(text: string): string {
  if (!/^[+-]?\d+,\d+(?:e[+-]?\d+)?$/.test(text)) return text
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(`Write ${text.replace(',', '.')} or ${text.replace(',', '')}: this comma could mean either.`)
  }
  return text.replace(',', '.')
}

/** The value of a number or formula as people type it. Throws an error whose message is one sentence for the user. */
export function evaluateExpression(text: string): number {
  if (text.length > MAX_LENGTH) throw new Error(`A formula can have at most ${MAX_LENGTH} characters.`)
  let plain = text.trim().toLowerCase()
  if (plain === '') throw new Error('Enter a number or a formula, such as 1/3 or -sqrt(2).')
  for (const [spelling, meaning] of SPELLINGS) plain = plain.replace(spelling, meaning)
  const script = toScript(withDecimalPoint(plain))
  let tree: jsep.Expression
  try {
    tree = jsep(script)
  } catch {
    throw malformed()
  }
  // Adding zero turns -0 into 0.
  return valueOf(tree) + 0
}
