// Earlier releases accepted some ambiguous formulas, such as 1/-2x, and read them from left to right. Whatever comes from
// a link, a file or the autosave passes through here, so that it keeps its value and says which reading it has.
import { ambiguitiesIn } from './ambiguity'
import { MAX_FORMULA_LENGTH, tokensOf, type Token } from './tokens'

/** Only a quotient, a power or a root can be ambiguous. Most stored cells have none. */
const MAY_BE_AMBIGUOUS = /[/÷\u2044^√]|\*\*|sqrt/i

/** Every release has refused a product with no sign or bracket between it and the stroke of a division. */
const wasAlwaysRefused = (before: Token[]): boolean =>
  before.findLast(({ text }) => /^[-+*/(),]$/.test(text))?.text === '/'

/** The formula with a * for each ambiguous product that a release accepted: 1/-2x becomes 1/-2*x. */
export function withExplicitProducts(stored: string, withVariables = false): string {
  // Those releases also took digits after a superscript for more of the exponent.
  const text = stored.replace(/[⁻⁰¹²³⁴-⁹]+(?=\.?\d)/g, (power) => `^${power.normalize('NFKC').replace('−', '-')}`)
  if (text.length > MAX_FORMULA_LENGTH || !MAY_BE_AMBIGUOUS.test(text)) return text
  const tokens = tokensOf(text, withVariables)
  const places = ambiguitiesIn(tokens)
    .filter(({ index }) => !wasAlwaysRefused(tokens.slice(0, index)))
    .map(({ index }) => tokens[index].place)
  return [0, ...places].map((place, k) => text.slice(place, places[k])).join('*')
}
