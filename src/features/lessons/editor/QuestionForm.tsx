// The editor's fields for a task's question: a number, a choice or a guess.
import { Plus, X } from 'lucide-react'
import { useId, type ReactNode } from 'react'
import { IconButton } from '../../../ui/kit/IconButton'
import { oncePerPress } from '../../../ui/kit/oncePerPress'
import { useSelect } from '../../../ui/kit/useExplorer'
import { FIELD_LABELS } from '../format/fieldLabels'
import { LESSON_LIMITS, type Choice, type NumberQuestion, type Task } from '../format/lesson'
import { vocabularyOf } from '../format/vocabulary'
import { NumbersField } from './NumbersField'
import { SentenceField } from './SentenceField'

/** The questions that the editor offers, by their names in its menu. */
export const NEW_QUESTIONS: Record<string, Task> = {
  'A number': { ask: 'What is the cosine measure of this set?', number: { of: 'cm', within: 0.001 } },
  'A choice among options': { ask: '', choice: { options: ['', ''], right: 1 } },
  'A guess at the cosine vector': { ask: 'Drag $u$ to where you expect a cosine vector.', guessWithin: 10 },
}

function NumberFields({ question, onChange }: { question: NumberQuestion; onChange: (to: object) => void }): ReactNode {
  const { liveValues } = useSelect(vocabularyOf)
  const { of, is, within } = question
  return (
    <>
      <label className="inline-field">
        {FIELD_LABELS['task.number.of']}
        <select
          value={of ?? ''}
          onChange={({ target: { value } }) => onChange(value ? { of: value, within } : { is: 0, within })}
        >
          <option value="">a fixed number</option>
          {Object.entries(liveValues)
            .filter(([, { valueIn }]) => valueIn)
            .map(([name, { label }]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
        </select>
      </label>
      {of === undefined && (
        <label className="inline-field">
          {FIELD_LABELS['task.number.is']}
          <NumbersField
            label={FIELD_LABELS['task.number.is']}
            value={is}
            onChange={(typed) => onChange({ ...question, is: typed })}
          />
        </label>
      )}
      <label className="inline-field">
        {FIELD_LABELS['task.number.within']}
        <NumbersField
          label={FIELD_LABELS['task.number.within']}
          value={within ?? ''}
          onChange={(typed) => onChange({ ...question, within: typed === '' ? undefined : typed })}
        />
      </label>
    </>
  )
}

/** The choice without one of its options. If that was the right one, the first is marked in its place. */
function withoutOption({ options, right, feedback }: Choice, index: number): Choice {
  const renumbered = right > index + 1 ? right - 1 : right
  return {
    options: options.toSpliced(index, 1),
    right: right === index + 1 ? 1 : renumbered,
    feedback: feedback?.toSpliced(index, 1),
  }
}

interface ChoiceProps {
  choice: Choice
  onChange: (choice: Choice) => void
  onRemove: (rest: Choice) => void
}

function ChoiceFields({ choice, onChange, onRemove }: ChoiceProps): ReactNode {
  const groupName = useId()
  const { options, right, feedback } = choice
  function setFeedback(index: number, text: string): void {
    const lines = options.map((_, k) => (k === index ? text : (feedback?.[k] ?? '')))
    onChange({ ...choice, feedback: lines.some(Boolean) ? lines : undefined })
  }
  return (
    <div className="conditions" role="group" aria-label={FIELD_LABELS['task.choice.options']}>
      Write the options, and mark the right one.
      {options.map((option, index) => (
        <div key={index} className="option-fields">
          <label className="check">
            <input
              type="radio"
              name={groupName}
              aria-label={`Option ${index + 1} is right`}
              checked={right === index + 1}
              onChange={() => onChange({ ...choice, right: index + 1 })}
            />
          </label>
          <input
            type="text"
            aria-label={`Option ${index + 1}`}
            placeholder={`Option ${index + 1}`}
            maxLength={LESSON_LIMITS.text}
            value={option}
            onChange={({ target }) => onChange({ ...choice, options: options.with(index, target.value) })}
          />
          <IconButton
            icon={X}
            label={`Remove option ${index + 1}`}
            disabled={options.length <= 2}
            onClick={oncePerPress(() => onRemove(withoutOption(choice, index)))}
          />
          {right !== index + 1 && option !== '' && (
            <input
              type="text"
              className="option-feedback"
              aria-label={`Why option ${index + 1} is wrong`}
              placeholder="Why it is wrong (optional)"
              maxLength={LESSON_LIMITS.text}
              value={feedback?.[index] ?? ''}
              onChange={({ target }) => setFeedback(index, target.value)}
            />
          )}
        </div>
      ))}
      <button
        type="button"
        className="outlined"
        disabled={options.length >= LESSON_LIMITS.options}
        onClick={() => onChange({ ...choice, options: [...options, ''] })}
      >
        <Plus aria-hidden /> Add an option
      </button>
    </div>
  )
}

interface QuestionFormProps {
  task: Task
  onChange: (change: Partial<Task>) => void
  /** Makes a change that removes the part with this name, which can be brought back. */
  onRemove: (change: Partial<Task>, part: string) => void
}

export function QuestionForm({ task, onChange, onRemove }: QuestionFormProps): ReactNode {
  const { number, choice, guessWithin, hint } = task
  return (
    <>
      {number && <NumberFields question={number} onChange={(changed) => onChange({ number: changed })} />}
      {choice && (
        <ChoiceFields
          choice={choice}
          onChange={(changed) => onChange({ choice: changed })}
          onRemove={(rest) => onRemove({ choice: rest }, 'An option')}
        />
      )}
      {guessWithin !== undefined && (
        <label className="inline-field">
          {FIELD_LABELS['task.guessWithin']}
          <NumbersField
            label={FIELD_LABELS['task.guessWithin']}
            value={guessWithin}
            onChange={(typed) => onChange({ guessWithin: typed as number })}
          />
        </label>
      )}
      <SentenceField
        label={FIELD_LABELS['task.hint']}
        hint="Optional. It appears on request, and after a wrong answer."
        rows={2}
        value={hint ?? ''}
        onChange={(text) => onChange({ hint: text || undefined })}
      />
    </>
  )
}
