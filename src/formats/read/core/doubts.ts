// The library, the command and the explorer each offer a doubt's choices in their own way.
import { listBriefly, quote } from './messages'
import type { Doubt, ParseOptions } from './types'

const MAX_CHOICES = 6

function asOptions(options: ParseOptions): string {
  const spell = (value: unknown): string => JSON.stringify(value).replaceAll('"', "'")
  const settings = Object.entries(options).map(([name, value]) => `${name} to ${spell(value)}`)
  return `set the option ${settings.join(' and ')}`
}

export const withAdvice = ({ text, choices }: Doubt, spell = asOptions): string =>
  [text, ...choices.map(({ action, options }) => `To ${action}, ${spell(options)}.`)].join(' ')

/** A refusal that one of the choices would settle. */
export const question = (doubt: Doubt): Error => Object.assign(new Error(withAdvice(doubt)), { doubt })

export const doubtOf = (error: unknown): Doubt | undefined => (error as { doubt?: Doubt }).doubt

/** Of the matrices in a file, the one that the option `variable` names, or else the only one. */
export function chooseMatrix<T extends { name?: string; line?: number }>(matrices: T[], variable?: string): T {
  const [first, second] = matrices
  const chosen = matrices.findLast(({ name }) => name !== undefined && name === variable)
  if (chosen || !second) return chosen ?? first
  const names = [...new Set(matrices.flatMap(({ name }) => (name && /^[^\p{C}]{1,63}$/u.test(name) ? [name] : [])))]
  const text = second.line
    ? `Line ${second.line}: this is a second matrix, after the one on line ${first.line}.`
    : `There are several matrices: ${listBriefly(names.map(quote))}.`
  const choices = names.map((name) => ({ action: `read ${quote(name)}`, options: { variable: name } }))
  if (choices.length < 2) throw new Error(`${text} Keep one.`)
  throw question({ text, choices: choices.slice(0, MAX_CHOICES) })
}
