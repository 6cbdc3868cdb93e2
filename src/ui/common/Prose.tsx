import { Fragment, memo, type ReactNode } from 'react'
import { explained } from './explained'

const SCRIPT = String.raw`(?:\{[^}]*\}|[^\s])`
const TOKEN = new RegExp(String.raw`(√)?(cm|cos|max|min|p̊|\d+(?:\.\d+)?|[^])(?:\^(${SCRIPT}))?(?:_(${SCRIPT}))?`, 'gu')

function atom(text: string): ReactNode {
  if (text === 'p̊') return <i className="ringed">p</i>
  if (text === '*') return '∗'
  if (text === '𝟙') return <b>1</b>
  return /^[a-zA-QS-Zα-ω]$/.test(text) ? <i>{text}</i> : text
}

function typeset(source = ''): ReactNode[] {
  return [...source.matchAll(TOKEN)].map(([, root, base, above, below], index) => {
    const sup = above && <sup>{typeset(above.replace(/^\{|\}$/g, ''))}</sup>
    const sub = below && <sub>{typeset(below.replace(/^\{|\}$/g, ''))}</sub>
    return (
      <Fragment key={index}>
        {root}
        {root ? <span className="radicand">{atom(base)}</span> : atom(base)}
        {sup && sub ? (
          <span className="scripts">
            {sup}
            {sub}
          </span>
        ) : (
          sup || sub
        )}
      </Fragment>
    )
  })
}

interface ProseProps {
  children: string
  /** Its symbols show their meaning on focus, as well as on hover and tap. Not for text inside a control. */
  focusable?: boolean
}

/**
 * Text with inline mathematics between dollar signs and **strong** words. It knows only letters, scripts and roots, which
 * keeps KaTeX out of the first load. For the project's own sentences, never for the user's.
 */
export const Prose = memo(function Prose({ children, focusable }: ProseProps): ReactNode {
  return children.split(/(\$[^$]+\$|\*\*[^*]+\*\*)/).map((part, index) => {
    if (index % 2 === 0) return part
    return part.startsWith('$') ? (
      <span key={index} className="math" {...explained(part.slice(1, -1), focusable)}>
        {typeset(part.slice(1, -1))}
      </span>
    ) : (
      <strong key={index}>{part.slice(2, -2)}</strong>
    )
  })
})

/** The same sentence for a screen reader. */
export const spoken = (prose: string): string =>
  prose
    .replaceAll('**', '')
    .replaceAll('^*', ' star')
    .replace(/[$_^{}]/g, '')
