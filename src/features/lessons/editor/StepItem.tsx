import { ArrowDown, ArrowUp, Trash2, TriangleAlert } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { plainText } from '../../../drawing/text/parseText'
import type { Explorer } from '../../../state/explorer'
import { IconButton } from '../../../ui/kit/IconButton'
import { oncePerPress } from '../../../ui/kit/oncePerPress'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import type { Step } from '../format/lesson'
import { deleteStep, moveStep, showDraftStep, unfoldedIndexOf } from '../logic/drafts'
import { reportingLessonProblem } from '../logic/messages'
import { reviewStep } from '../logic/review'
import { StepForm } from './StepForm'

/** The most characters of a step's text that its heading shows. */
const MAX_EXCERPT_LENGTH = 100

/** The faults of a step, once they have been found. */
function useFaults(step: Step, index: number): string[] {
  const explorer = useExplorer()
  const [faults, setFaults] = useState<string[]>([])
  // The draft is parsed afresh at every key press, so the effect depends on the step's JSON and not on the object.
  const stepJson = JSON.stringify(step)
  useEffect(() => {
    let isLatest = true
    void reviewStep(explorer, JSON.parse(stepJson) as Step, index).then((found) => isLatest && setFaults(found))
    return () => {
      isLatest = false
    }
  }, [explorer, stepJson, index])
  return faults
}

/** Moves a step. Its button with this label keeps the focus, so that a key can move it again. */
function moveKeepingFocus(explorer: Explorer, index: number, direction: number, label: string): void {
  moveStep(explorer, index, direction)
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`.draft-steps [aria-label="${label}"]`)?.focus())
}

/** One step in the editor's list: its heading, its form while it is unfolded, and its faults. */
export function StepItem({ step, index, count }: { step: Step; index: number; count: number }): ReactNode {
  const explorer = useExplorer()
  const isUnfolded = useSelect((state) => unfoldedIndexOf(state) === index)
  const faults = useFaults(step, index)
  const item = useRef<HTMLLIElement>(null)
  useEffect(() => {
    if (isUnfolded) item.current?.scrollIntoView({ block: 'nearest' })
  }, [isUnfolded])
  const toggleFold = (): void => showDraftStep(explorer, isUnfolded ? undefined : index)
  const moveButton = (label: string, icon: typeof ArrowUp, direction: number): ReactNode => (
    <IconButton
      icon={icon}
      label={label}
      disabled={index + direction < 0 || index + direction >= count}
      onClick={() => moveKeepingFocus(explorer, index, direction, label)}
    />
  )
  return (
    <li ref={item} data-testid="draft-step" data-open={isUnfolded}>
      <div className="draft-step-head">
        <button
          type="button"
          aria-expanded={isUnfolded}
          onClick={() => void reportingLessonProblem(explorer, 'Its scene cannot be shown.', toggleFold)}
        >
          <strong>Step {index + 1}</strong>
          {faults.length > 0 && <TriangleAlert role="img" aria-label="needs attention" className="problem" />}
          <span className="muted">{plainText(step.text).slice(0, MAX_EXCERPT_LENGTH)}</span>
        </button>
        {isUnfolded && (
          <>
            {moveButton('Move the step up', ArrowUp, -1)}
            {moveButton('Move the step down', ArrowDown, 1)}
            <IconButton
              icon={Trash2}
              label="Delete the step"
              onClick={oncePerPress(() => deleteStep(explorer, index))}
            />
          </>
        )}
      </div>
      {isUnfolded && <StepForm step={step} index={index} />}
      <div role="status" className="step-problems">
        {faults.map((fault) => (
          <p key={fault} className="problem">
            {fault}
          </p>
        ))}
      </div>
    </li>
  )
}
