import type { ReactNode } from 'react'
import type { Formula } from '../../../drawing/text/parseText'
import { MarkedText } from '../../../ui/kit/Prose'
import { Tex } from '../../../ui/kit/Tex'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { currentFacts, filledIn } from '../format/placeholders'
import { vocabularyOf } from '../format/vocabulary'
import { isKeptBack } from '../logic/progress'

/**
 * Typesets what an author wrote: TeX between dollar signs and **strong** words. All else, even HTML, is shown as text.
 * `inControl` keeps formulas and terms from taking the focus, as they must not inside a button.
 */
export function AuthorText({ children, inControl = false }: { children: string; inControl?: boolean }): ReactNode {
  const renderFormula = ({ source, written, display }: Formula, key: number): ReactNode => (
    <Tex key={key} source={source} written={written} display={display} focusable={!inControl} />
  )
  return (
    <span className="author-text">
      <MarkedText text={children} linksTerms={!inControl} renderFormula={renderFormula} />
    </span>
  )
}

/** What an author wrote, with its placeholders filled in from the scene. */
export const LiveText = ({ children, inControl }: { children: string; inControl?: boolean }): ReactNode => (
  <AuthorText inControl={inControl}>{useFilledIn(children)}</AuthorText>
)

/** `text` with its placeholders filled in, following the scene. */
export function useFilledIn(text: string): string {
  const explorer = useExplorer()
  return useSelect((state) =>
    filledIn(vocabularyOf(state), text, currentFacts(explorer), (name) => isKeptBack(state, name)),
  )
}
