// The direct search's text field, and the functions that read what is typed in it. On bad input, each of them throws
// an error whose message is for the user.
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { evaluateExpression } from '../../document/expression'
import { halfWidth } from '../../document/formula/halfWidth'
import { messageOf } from '../../document/messageOf'
import { isComposing } from '../../ui/kit/keyboard'
import { MAX_MAGNITUDE } from './logic/settings'

/** Up to nine digits, with or without commas between the thousands. */
const WHOLE_NUMBER = /^(?:\d{1,9}|\d{1,3}(?:,\d{3}){1,2})$/

/** A text that is enclosed as a whole in brackets, as "(1, sqrt(2))" is and "(1+2)/3, (4)" is not. */
const IN_BRACKETS = /^[[(]((?:[^()]|\([^()]*\))*)[\])]$/

export function readWholeNumber(text: string): number {
  const plain = halfWidth(text).trim()
  if (!WHOLE_NUMBER.test(plain)) throw new Error('Enter a whole number, from 0 to 999,999,999.')
  return Number(plain.replaceAll(',', ''))
}

export function readDelta(text: string): number {
  const delta = evaluateExpression(text)
  if (delta < 1 / MAX_MAGNITUDE || delta > MAX_MAGNITUDE)
    throw new Error(`Enter a positive length, from ${1 / MAX_MAGNITUDE} to ${MAX_MAGNITUDE.toExponential()}.`)
  return delta
}

export function readStart(text: string, dimension: number): number[] {
  const list = halfWidth(text).trim().replace(IN_BRACKETS, '$1').trim()
  // Semicolons come first, since beside them a comma is a decimal comma, as in "1; 0,5".
  const separator = [';', ','].find((mark) => list.includes(mark)) ?? /\s+/
  const parts = list.split(separator)
  if (parts.length !== dimension)
    throw new Error(`Enter ${dimension} coordinates, separated by commas. This has ${parts.length}.`)
  return parts.map((part, k) => {
    try {
      const value = evaluateExpression(part)
      if (Math.abs(value) > MAX_MAGNITUDE) throw new Error(`It must lie within ±${MAX_MAGNITUDE.toExponential()}.`)
      return value
    } catch (error) {
      throw new Error(`coordinate ${k + 1}. ${messageOf(error)}`, { cause: error })
    }
  })
}

interface FieldProps {
  /** The name for screen readers and for messages. */
  name: string
  label: ReactNode
  value: string
  /** Takes the text. If it throws, the text stays in the field, with the error's message under it. */
  onEnter: (text: string) => void
  /** The id of an element elsewhere that says what is wrong with `value`. */
  faultId?: string
  className?: string
}

/** Text that has been typed and not yet accepted. */
interface Draft {
  text: string
  /** The message with which `onEnter` refused the text. */
  refusal?: string
  /** The field's value at the time of the refusal. */
  valueAtRefusal?: string
}

/** A text field that submits its text on Enter or on losing the focus, and discards it on Escape. */
export function Field({ name, label, value, onEnter, faultId, className = '' }: FieldProps): ReactNode {
  const id = useId()
  const [draft, setDraft] = useState<Draft>()
  // A refused text is dropped when the value is changed by other means.
  const shownDraft = draft?.refusal && draft.valueAtRefusal !== value ? undefined : draft
  function submit(): void {
    if (!shownDraft) return
    try {
      onEnter(shownDraft.text)
      setDraft(undefined)
    } catch (error) {
      setDraft({ text: shownDraft.text, refusal: messageOf(error), valueAtRefusal: value })
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return
    if (event.key === 'Enter') submit()
    if (event.key === 'Escape') setDraft(undefined)
  }
  const messageId = shownDraft?.refusal ? id : faultId
  return (
    <>
      <label className={`direct-field ${className}`}>
        {label}
        <input
          type="text"
          aria-label={name}
          aria-invalid={messageId !== undefined}
          aria-describedby={messageId}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          size={1}
          value={shownDraft?.text ?? value}
          onChange={({ target }) => setDraft({ text: target.value })}
          onBlur={submit}
          onKeyDown={onKeyDown}
        />
      </label>
      {shownDraft?.refusal && (
        <p id={id} className="problem" role="alert">
          {name}: {shownDraft.refusal}
        </p>
      )}
    </>
  )
}
