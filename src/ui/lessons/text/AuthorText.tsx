import type { ReactNode } from 'react'
import { Tex } from '../../algorithm/Tex'
import { useFilledIn } from './useFilledIn'

// As in Pandoc, a dollar sign before a digit, or after a lone space, closes no formula, so "$5 or $6" is text.
const MARKED =
  /(\\\$|\$\$[^$]+\$\$|\$(?:\s[^$]*|[^$]*[^$\s])\$(?!\d)|\\\([^]{1,1000}?\\\)|\*\*[^\s*](?:[^*]|\*(?!\*)){0,1000}\*\*)/

function marked(text: string, inControl: boolean): ReactNode[] {
  return text.split(MARKED).map((part, index) => {
    if (index % 2 === 0) return part
    if (part === '\\$') return '$'
    if (part.startsWith('**')) return <strong key={index}>{marked(part.slice(2, -2), inControl)}</strong>
    const fence = /^\$[^$]/.test(part) ? 1 : 2
    return (
      <Tex key={index} focusable={!inControl}>
        {part.slice(fence, -fence)}
      </Tex>
    )
  })
}

/** What an author wrote: TeX between dollar signs and **strong** words. All else is text, whatever it looks like. */
export function AuthorText({ children, inControl = false }: { children: string; inControl?: boolean }): ReactNode {
  return <span className="author-text">{marked(children, inControl)}</span>
}

/** The same, with its placeholders filled in from the scene. */
export const LiveText = ({ children }: { children: string }): ReactNode => (
  <AuthorText>{useFilledIn(children)}</AuthorText>
)
