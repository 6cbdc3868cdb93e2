import type { ReactNode } from 'react'
import { Prose } from './Prose'
import { shrinkToFit } from './useSize'

/**
 * The sentence above the picture. Its height is fixed, so that no change of words moves the picture under a drag, and a
 * sentence or a translation that is too long for it is set in smaller type.
 */
export function CaptionBox({ children, testId }: { children: string; testId?: string }): ReactNode {
  return (
    <p ref={shrinkToFit} className="caption" data-testid={testId}>
      <span>
        <Prose linksTerms>{children}</Prose>
      </span>
    </p>
  )
}
