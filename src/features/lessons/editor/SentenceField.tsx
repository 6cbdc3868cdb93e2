import { useId, useMemo, useRef, type ReactNode } from 'react'
import { parseText } from '../../../drawing/text/parseText'
import { checkedTex } from '../../../ui/kit/checkedTex'
import { useSelect } from '../../../ui/kit/useExplorer'
import { LESSON_LIMITS } from '../format/lesson'
import { placeholderAfter } from '../format/placeholders'
import { vocabularyOf } from '../format/vocabulary'
import { AuthorText, useFilledIn } from '../text/AuthorText'

/** The most characters of a formula that a message quotes. */
const MAX_QUOTED_LENGTH = 30

/** A sentence on the first formula of an author's text that cannot be typeset, if there is one. */
export function formulaFault(text: string): string | undefined {
  const parts = parseText(text).flatMap((part) => (part.kind === 'strong' ? part.content : part))
  for (const part of parts) {
    if (part.kind !== 'formula') continue
    const checked = checkedTex(part.source, part.display)
    if (!('problem' in checked)) continue
    const { written } = part
    const quoted = written.length > MAX_QUOTED_LENGTH ? `${written.slice(0, MAX_QUOTED_LENGTH)}…` : written
    const reason = checked.problem.replace(/\.$/, '')
    return `The formula “${quoted}” cannot be typeset (${reason}), so it is shown as written.`
  }
  return undefined
}

/** The field grows with its text up to this many rows. */
const MAX_ROWS = 10
/** An estimate of how much text fits in one row of the field. */
const CHARACTERS_PER_ROW = 48

/** A character that may begin a formula, strong words, a placeholder or an escape. */
const MARKUP = /[$*{\\]/

interface SentenceFieldProps {
  label: string
  hint: string
  rows: number
  value: string
  onChange: (value: string) => void
}

/** A field for an author's sentences, with a menu of live values, and the typeset result if that differs. */
export function SentenceField({ label, hint, rows, value, onChange }: SentenceFieldProps): ReactNode {
  const id = useId()
  const field = useRef<HTMLTextAreaElement>(null)
  const { liveValues } = useSelect(vocabularyOf)
  const filled = useFilledIn(value)
  const fault = useMemo(() => formulaFault(filled), [filled])
  const rowsForText = Math.min(MAX_ROWS, Math.ceil(value.length / CHARACTERS_PER_ROW))
  function insertPlaceholder(name: string): void {
    const area = field.current
    if (!area) return
    const placeholder = placeholderAfter(area.value.slice(0, area.selectionStart), name)
    area.setRangeText(placeholder, area.selectionStart, area.selectionEnd, 'end')
    area.focus()
    onChange(area.value)
  }
  return (
    <div className="sentence-field">
      <label htmlFor={id}>{label}</label>
      <select
        aria-label={`Insert a live value in: ${label}`}
        value=""
        onChange={({ target }) => insertPlaceholder(target.value)}
      >
        <option value="">Insert a live value</option>
        {Object.entries(liveValues).map(([name, liveValue]) => (
          <option key={name} value={name}>
            {liveValue.label}
          </option>
        ))}
      </select>
      <textarea
        ref={field}
        id={id}
        rows={Math.max(rows, rowsForText)}
        placeholder={hint}
        maxLength={LESSON_LIMITS.text}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      {MARKUP.test(value) && (
        <p className="typeset">
          <AuthorText>{filled}</AuthorText>
        </p>
      )}
      {fault && <p className="problem">{fault}</p>}
    </div>
  )
}
