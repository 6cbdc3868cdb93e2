import { Eye, EyeOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { toggleAnswer } from '../../state/reveal'
import { useExplorer, useSelect } from '../kit/useExplorer'

/** The button that hides the answer and reveals it. It has a word only while the answer is hidden. */
export function HideButton(): ReactNode {
  const explorer = useExplorer()
  const isHidden = useSelect(isAnswerHidden)
  const label = isHidden ? 'Reveal the answer' : 'Hide the answer'
  return (
    <button
      type="button"
      className="hide-button"
      data-hidden={isHidden}
      aria-label={label}
      aria-keyshortcuts="H"
      title={`${label} (H)`}
      onClick={() => toggleAnswer(explorer)}
    >
      {isHidden ? <Eye aria-hidden /> : <EyeOff aria-hidden />}
      {isHidden && 'Reveal'}
    </button>
  )
}
