import { useEffect, useState, type ReactNode } from 'react'
import { copyText } from './clipboard'

/** Copies a text, and returns a sentence on whether that worked. */
const tryToCopy = async (text: string): Promise<string> =>
  (await copyText(text)) ? 'Copied.' : 'The browser would not copy it: select it and copy it yourself.'

interface CopyableProps {
  label: string
  text: string
  /** Whether to copy the text when it is first shown, without waiting for the button. */
  copyWhenShown?: boolean
}

/** A read-only text field with a button that copies it. */
export function Copyable({ label, text, copyWhenShown = false }: CopyableProps): ReactNode {
  // The status is kept with the text that it is about, since the text may change while it is shown.
  const [latest, setLatest] = useState({ text, status: '' })
  const [textToCopy] = useState(copyWhenShown ? text : undefined)
  useEffect(() => {
    if (textToCopy === undefined) return
    // A refusal is not reported here. Safari copies only during a click, and the user can still press the button.
    void copyText(textToCopy).then((copied) => setLatest({ text: textToCopy, status: copied ? 'Copied.' : '' }))
  }, [textToCopy])
  return (
    <div className="copyable">
      <label>
        {label}
        <input type="text" readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <button
        type="button"
        className="outlined"
        aria-label={`Copy: ${label}`}
        onClick={() => void tryToCopy(text).then((status) => setLatest({ text, status }))}
      >
        Copy
      </button>
      <p role="status">{latest.text === text && latest.status}</p>
    </div>
  )
}
