import { useState, type ReactNode } from 'react'
import { evaluateExpression } from '../../../document/expression'
import { halfWidth } from '../../../document/formula/halfWidth'

interface NumbersFieldProps {
  label: string
  /** Whether it takes several numbers between commas, spaces or brackets, rather than one, which may be an expression. */
  list?: boolean
  value: unknown
  /** Gets the text itself if it is no number, so that the step's review names the field. */
  onChange: (value: number | number[] | string) => void
}

/** A number with a decimal comma, such as 0,45. */
const DECIMAL_COMMA = /^(-?\d),(\d+)$/

/** The number or the list of numbers in a text. If it cannot be read, the result is the text itself. */
function parseNumbers(text: string, list: boolean): number | number[] | string {
  const plain = halfWidth(text)
  try {
    if (!list) return evaluateExpression(plain.replace(DECIMAL_COMMA, '$1.$2'))
    const items = plain.split(/[\s,[\]{}]+/).filter(Boolean)
    return items.map(evaluateExpression)
  } catch {
    return text
  }
}

/** A field for a number or a list of numbers. It shows the text as typed until it loses the focus. */
export function NumbersField({ label, list = false, value, onChange }: NumbersFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>()
  return (
    <input
      type="text"
      aria-label={label}
      size={6}
      autoComplete="off"
      value={typed ?? String(value)}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value)
        onChange(parseNumbers(target.value, list))
      }}
    />
  )
}
