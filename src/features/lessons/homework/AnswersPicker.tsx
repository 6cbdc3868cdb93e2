import type { ReactNode } from 'react'
import { useExplorer } from '../../../ui/kit/useExplorer'
import { Marker } from './Marker'

/** A button that asks for files of answers, and marks them. */
export function AnswersPicker({ label }: { label: string }): ReactNode {
  const explorer = useExplorer()
  function pickFiles(): void {
    const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
    picker.addEventListener(
      'change',
      () => picker.files?.length && void explorer.service(Marker).add([...picker.files]),
    )
    // Some browsers drop the change of a field that is not in the page.
    picker.hidden = true
    for (const type of ['change', 'cancel']) picker.addEventListener(type, () => picker.remove())
    document.body.append(picker)
    picker.click()
  }
  return (
    <button type="button" onClick={pickFiles}>
      {label}
    </button>
  )
}
