import { Lock } from 'lucide-react'
import type { ReactNode } from 'react'
import { Prose } from '../../../ui/kit/Prose'
import { FIELD_LABELS } from '../format/fieldLabels'
import { lockedVectorsOf, type Locked, type Step } from '../format/lesson'
import type { StepChange } from '../logic/drafts'
import { NumbersField } from './NumbersField'

/** Up to this size each vector has a button. For a larger set the numbers are typed. */
const MAX_BUTTONS = 12

interface LockFieldsProps {
  step: Step
  size: number
  onChange: (change: StepChange) => void
}

interface LockButtonProps {
  label: string
  text: string
  pressed: boolean
  onClick: () => void
}

function LockButton({ label, text, pressed, onClick }: LockButtonProps): ReactNode {
  return (
    <button type="button" className="outlined" aria-label={label} aria-pressed={pressed} onClick={onClick}>
      {pressed && <Lock aria-hidden />}
      <Prose>{text}</Prose>
    </button>
  )
}

/** The editor's controls for what a step locks: the whole set, single vectors, or only the dimension. */
export function LockFields({ step, size, onChange }: LockFieldsProps): ReactNode {
  const { keepDimension } = step
  const { whole, numbers } = lockedVectorsOf(step)
  // A file may have locks on both the step and its task. The editor shows them as one list, and stores it on the step.
  const setLocked = (locked: Locked): void =>
    onChange({ locked: locked.length > 0 ? locked : undefined, inTask: { locked: undefined } })
  const toggle = (number: number): void =>
    setLocked(numbers.includes(number) ? numbers.filter((other) => other !== number) : [...numbers, number])
  const anyLocked = whole || numbers.length > 0
  const numbersInScene = Array.from({ length: size }, (_, row) => row + 1)
  // A lock left over from a larger scene keeps its button, or it could not be taken off.
  const numbersWithButton = [...new Set([...numbersInScene, ...numbers])]
  return (
    <div className="pins" role="group" aria-label="Locks">
      {FIELD_LABELS.locked}
      <LockButton label="Lock the whole set" text="all" pressed={whole} onClick={() => setLocked(whole ? [] : 'all')} />
      {!whole &&
        size <= MAX_BUTTONS &&
        numbersWithButton.map((number) => (
          <LockButton
            key={number}
            label={`Lock d${number}`}
            text={`$d_{${number}}$`}
            pressed={numbers.includes(number)}
            onClick={() => toggle(number)}
          />
        ))}
      {!whole && size > MAX_BUTTONS && (
        <NumbersField
          label="Numbers of the locked vectors"
          list
          value={numbers}
          onChange={(typed) => setLocked(typed as Locked)}
        />
      )}
      {!anyLocked && (
        <LockButton
          label="Lock the dimension"
          text="dimension"
          pressed={Boolean(keepDimension)}
          onClick={() => onChange({ keepDimension: !keepDimension || undefined })}
        />
      )}
    </div>
  )
}
