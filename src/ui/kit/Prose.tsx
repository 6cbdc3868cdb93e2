/** @jsxImportSource react */
// The line above makes this file use React's own JSX, which does not wrap each text for a translator. No wrappers are
// needed here, since `MarkedText` is replaced whole when it changes, and without them a translator sees whole
// sentences.
import { memo, type ReactNode } from 'react'
import { splitAtTerms } from '../../content/definitions'
import { glossaryAttributes } from '../../content/glossary'
import { formulaAtoms, type Atom } from '../../drawing/text/formulaAtoms'
import { parseText, type Formula, type TextPart } from '../../drawing/text/parseText'
import { TermLink } from './TermLink'
import { withUntranslatedNotation } from './translation/translatable'

function symbolOf({ text, italic }: Atom): ReactNode {
  if (text === 'p̊') return <i className="ringed">p</i>
  if (text === '𝟙') return <b>1</b>
  return italic ? <i>{text}</i> : text
}

function AtomView({ atom }: { atom: Atom }): ReactNode {
  const superscript = atom.superscript && <sup>{typeset(atom.superscript)}</sup>
  const subscript = atom.subscript && <sub>{typeset(atom.subscript)}</sub>
  // In a displayed formula, the style sheet puts the subscript of min or max under it.
  if (subscript && /^(min|max)$/.test(atom.text)) {
    return (
      <span className="limits">
        {atom.text}
        {subscript}
      </span>
    )
  }
  return (
    <>
      {atom.underRoot && '√'}
      {atom.underRoot ? <span className="radicand">{symbolOf(atom)}</span> : symbolOf(atom)}
      {superscript && subscript ? (
        <span className="scripts">
          {superscript}
          {subscript}
        </span>
      ) : (
        (superscript ?? subscript)
      )}
    </>
  )
}

const typeset = (atoms: Atom[]): ReactNode[] => atoms.map((atom, index) => <AtomView key={index} atom={atom} />)

/** Words in which each of the paper's terms is a link to its definition. */
const withTermLinks = (words: string): ReactNode[] =>
  splitAtTerms(words).map(({ text, definition }, key) =>
    definition ? (
      <TermLink key={key} term={definition.term}>
        {text}
      </TermLink>
    ) : (
      withUntranslatedNotation(text)
    ),
  )

/** The punctuation that directly follows this part, if that is a formula within a line. The two must not be parted. */
function punctuationAfter(parts: TextPart[], index: number): string {
  const [part, next] = [parts[index], parts[index + 1]]
  if (part?.kind !== 'formula' || part.display || next?.kind !== 'words') return ''
  return /^[.,;:?!)]*/.exec(next.text)?.[0] ?? ''
}

interface MarkedTextProps {
  text: string
  /** Whether the paper's terms link to their definitions. Leave it off inside a control. */
  linksTerms?: boolean
  renderFormula: (formula: Formula, key: number) => ReactNode
}

/** Shows a text that may have **bold** words and $formulas$. The caller says how the formulas are typeset. */
export function MarkedText({ text, linksTerms, renderFormula }: MarkedTextProps): ReactNode {
  function render(part: TextPart, key: number, parts: TextPart[]): ReactNode {
    if (part.kind === 'strong') return <strong key={key}>{part.content.map(render)}</strong>
    if (part.kind === 'words') {
      const words = part.text.slice(punctuationAfter(parts, key - 1).length)
      return linksTerms ? withTermLinks(words) : withUntranslatedNotation(words)
    }
    const punctuation = punctuationAfter(parts, key)
    if (!punctuation) return renderFormula(part, key)
    return (
      <span key={key} className="with-punctuation">
        {renderFormula(part, key)}
        {punctuation}
      </span>
    )
  }
  return (
    <span key={text} className="text-wrapper">
      {parseText(text).map(render)}
    </span>
  )
}

interface ProseProps extends Pick<MarkedTextProps, 'linksTerms'> {
  children: string
  /** Whether its symbols show their meaning on focus, as well as on hover and tap. Leave it off inside a control. */
  focusable?: boolean
}

/**
 * One of the explorer's own sentences, with its formulas. An author's text may hold any TeX, and needs `AuthorText`.
 */
export const Prose = memo(function Prose({ children, focusable, linksTerms }: ProseProps): ReactNode {
  const renderFormula = ({ source, display }: Formula, key: number): ReactNode => (
    <span
      key={key}
      className={display ? 'math display' : 'math'}
      translate="no"
      {...glossaryAttributes(source, focusable)}
    >
      {typeset(formulaAtoms(source))}
    </span>
  )
  return <MarkedText text={children} linksTerms={linksTerms} renderFormula={renderFormula} />
})
