import jsep from 'jsep'
import type { BINARY, Term, UNARY } from './operations'
import { FormulaError, toScript, type Names } from './script'
import { MAX_FORMULA_LENGTH } from './tokens'

const signed = (operator: string, of: Term): Term =>
  operator === '+' ? of : { unary: operator === '-' ? 'negate' : 'sqrt', of }

function termOf(expression: jsep.Expression): Term {
  const node = expression as jsep.CoreExpression
  if (node.type === 'Literal') return Number(node.value)
  if (node.type === 'Identifier') return { variable: Number(node.name.slice(1)) }
  if (node.type === 'UnaryExpression') return signed(node.operator, termOf(node.argument))
  if (node.type === 'CallExpression') {
    const name = String(node.callee.name)
    const terms = node.arguments.map(termOf)
    if (name === 'min' || name === 'max') return terms.reduce((left, right) => ({ binary: name, left, right }))
    return name === 'group' ? terms[0] : { unary: name as keyof typeof UNARY, of: terms[0] }
  }
  const { operator, right } = node as jsep.BinaryExpression
  const left = node.left as jsep.CoreExpression
  // A power binds tighter than the sign before it.
  if (operator === '**' && left.type === 'UnaryExpression') {
    return signed(left.operator, termOf({ ...node, left: left.argument }))
  }
  return { binary: operator as keyof typeof BINARY, left: termOf(left), right: termOf(right) }
}

/** Throws a `FormulaError`. In the script that `names` gives, variable number k is `vk`. */
export function parseFormula(text: string, names?: Names): Term {
  // Signs of products are not counted, since `withExplicitProducts` may add some to a formula of the full length.
  if (text.replace(/(?<!\*)\*(?!\*)/g, '').length > MAX_FORMULA_LENGTH) {
    throw new FormulaError(`A formula can have at most ${MAX_FORMULA_LENGTH} characters.`, MAX_FORMULA_LENGTH)
  }
  return termOf(jsep(toScript(text, names)))
}
