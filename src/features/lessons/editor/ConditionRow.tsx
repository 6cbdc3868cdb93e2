import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { State } from '../../../state/explorer'
import { currentScene } from '../../../state/savedView'
import { IconButton } from '../../../ui/kit/IconButton'
import { oncePerPress } from '../../../ui/kit/oncePerPress'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { KIND_NAMES } from '../../../ui/result/wording'
import { hasQuestion, type Conditions } from '../format/lesson'
import { conditionsOf, vocabularyOf } from '../format/vocabulary'
import { currentAttempt } from '../logic/progress'
import { NumbersField } from './NumbersField'

/** A condition with a value that suits the scene on show. */
export function suggestedCondition(state: State, name: string): Conditions {
  // Without an exact result the suggestion is made as if the cosine measure were 0.
  const attempt = currentAttempt(state) ?? { ...currentScene(state), value: 0, kind: 'not-spanning', cosineVectors: [] }
  return { [name]: vocabularyOf(state).conditions[name].suggest(attempt) }
}

interface ConditionProps {
  name: string
  task: Conditions
  onChange: (change: Conditions) => void
}

/** The control for what a condition asks, such as its threshold. */
function WantedValueField({ name, task, onChange }: ConditionProps): ReactNode {
  const { field, label } = useSelect((state) => vocabularyOf(state).conditions[name])
  if (field === 'nothing') return null
  if (field !== 'kind' && field !== 'yes-no') {
    return (
      <NumbersField
        label={label}
        list={field === 'vectors'}
        value={task[name]}
        onChange={(value) => onChange({ [name]: value })}
      />
    )
  }
  const options = field === 'kind' ? KIND_NAMES : { true: 'yes', false: 'no' }
  return (
    <select
      aria-label={label}
      value={String(task[name])}
      onChange={({ target: { value } }) => onChange({ [name]: field === 'kind' ? value : value === 'true' })}
    >
      {Object.entries(options).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  )
}

/** One condition of a task in the editor: a menu of conditions, the wanted value, and a button to remove it. */
export function ConditionRow({ name, task, onChange, onRemove }: ConditionProps & { onRemove: () => void }): ReactNode {
  const explorer = useExplorer()
  const vocabulary = useSelect(vocabularyOf)
  const { conditions } = vocabulary
  const namesInTask = conditionsOf(vocabulary, task)
  return (
    <div className="condition">
      <select
        aria-label={`Condition ${namesInTask.indexOf(name) + 1}`}
        value={name}
        onChange={({ target }) =>
          onChange({ [name]: undefined, ...suggestedCondition(explorer.getState(), target.value) })
        }
      >
        {Object.keys(conditions)
          .filter((other) => other === name || !namesInTask.includes(other))
          .map((other) => (
            <option key={other} value={other}>
              {conditions[other].label}
            </option>
          ))}
      </select>
      <WantedValueField key={name} name={name} task={task} onChange={onChange} />
      <IconButton
        icon={X}
        label={`Remove the condition: ${conditions[name].label}`}
        disabled={namesInTask.length === 1 && !hasQuestion(task)}
        onClick={oncePerPress(onRemove)}
      />
    </div>
  )
}
