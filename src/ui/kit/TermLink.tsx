import type { ReactNode } from 'react'
import { setPage } from '../../state/page'
import { useExplorer } from './useExplorer'

/**
 * Words that open the definition of a term. A button could not break across lines with its sentence, and an anchor
 * would need an address, so this is a span with the role of a link.
 */
export function TermLink({ term, children }: { term: string; children: ReactNode }): ReactNode {
  const explorer = useExplorer()
  const open = (): void => setPage(explorer, { dialog: 'definition', definedTerm: term })
  return (
    <span
      className="term"
      role="link"
      tabIndex={0}
      title="Show the definition"
      onClick={open}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return
        // Otherwise the same press would act on the dialog's Close button, which takes the focus.
        event.preventDefault()
        open()
      }}
    >
      {children}
    </span>
  )
}
