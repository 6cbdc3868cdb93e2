import type { ReactNode } from 'react'
import { DEFINITIONS } from '../../content/definitions'
import { Dialog } from '../kit/Dialog'
import { Prose } from '../kit/Prose'
import { TermLink } from '../kit/TermLink'
import { usePage } from '../kit/useExplorer'

/** A link to the definition of each term. */
export function TermList(): ReactNode {
  return (
    <ul className="term-list" aria-label="Terms">
      {DEFINITIONS.map(({ term }) => (
        <li key={term}>
          <TermLink term={term}>{term}</TermLink>
        </li>
      ))}
    </ul>
  )
}

export function PaperCitation(): ReactNode {
  return (
    <p className="muted">
      The paper is W. Hare and G. Jarry-Bolduc, “A deterministic algorithm to compute the cosine measure of a finite
      positive spanning set” (2020).
    </p>
  )
}

/** The definition of the term that was chosen, with links to the others. */
export default function DefinitionDialog(): ReactNode {
  const chosen = usePage((page) => page.definedTerm)
  const { term, statement, gloss, source } = DEFINITIONS.find((each) => each.term === chosen) ?? DEFINITIONS[0]
  return (
    <Dialog title={term[0].toUpperCase() + term.slice(1)}>
      <div className="definition" aria-live="polite">
        <p className="statement">
          <Prose>{statement}</Prose>
        </p>
        <p>
          <Prose>{gloss}</Prose>
        </p>
        <p>{source}</p>
      </div>
      <TermList />
      <PaperCitation />
    </Dialog>
  )
}
