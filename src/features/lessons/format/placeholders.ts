// A placeholder is the name of a live value between braces, such as {cm}. It is replaced by that value as it stands.
import type { Explorer } from '../../../state/explorer'
import { currentSubject } from '../../../state/picture'
import { quotableResult } from '../../../state/result'
import type { Facts } from '../../../state/teachingAids'
import type { Vocabulary } from './vocabulary'

/** What comes before a brace that is TeX's own, as in \text{cm}, x_{size} and \frac{1}{cm}. */
const BEFORE_TEX_BRACE = String.raw`(?:\\[a-zA-Z]+|[\^_}])`

/** Finds a name between braces. It is a placeholder only if the vocabulary has that name. */
const BRACED_NAME = new RegExp(String.raw`\{(?<!${BEFORE_TEX_BRACE}\{)(\w+)\}`, 'g')

/** How to write a placeholder after this text. Where a brace would be TeX's own, it needs a second pair. */
export const placeholderAfter = (text: string, name: string): string =>
  new RegExp(`${BEFORE_TEX_BRACE}$`).test(text) ? `{{${name}}}` : `{${name}}`

/** The names of the live values that a text quotes, each once. */
export function placeholdersIn({ liveValues }: Vocabulary, text: string): string[] {
  const names = new Set(Array.from(text.matchAll(BRACED_NAME), ([, name]) => name))
  return [...names].filter((name) => Object.hasOwn(liveValues, name))
}

/** The text with each placeholder replaced by its value; or by “?” if that is kept back, and by “…” if it is not known. */
export function filledIn(
  { liveValues }: Vocabulary,
  text: string,
  facts: Facts,
  keepsBack?: (name: string) => boolean,
): string {
  return text.replace(BRACED_NAME, (braced, name: string) => {
    if (!Object.hasOwn(liveValues, name)) return braced
    return keepsBack?.(name) ? '?' : liveValues[name].text(facts) || '…'
  })
}

/** What the live values are read from, for the scene on show. */
export function currentFacts(explorer: Explorer): Facts {
  const state = explorer.getState()
  return {
    state,
    analysis: quotableResult(state),
    // A getter, so that it is computed only if a value needs it. In a drag, reading it composes the picture early.
    get subject() {
      return currentSubject(explorer)
    },
  }
}
