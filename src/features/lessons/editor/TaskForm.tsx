import type { ReactNode } from 'react'
import type { Scene } from '../../../document/view'
import type { State } from '../../../state/explorer'
import { reportingProblem } from '../../../state/notices'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import type { Task } from '../format/lesson'
import { conditionsOf, vocabularyOf } from '../format/vocabulary'
import { changeStep, showDraftStep, writeCurrentScene } from '../logic/drafts'
import { ConditionRow, suggestedCondition } from './ConditionRow'
import { SentenceField } from './SentenceField'

/** The task that the editor first offers. It fixes the size, since adding vectors would pass almost any threshold. */
export const newTask = (state: State): Task => ({
  ask: '',
  ...suggestedCondition(state, 'cmAbove'),
  ...suggestedCondition(state, 'size'),
})

/** The fields of a task in the editor. `scene` and `index` are those of its step. */
export function TaskForm({ task, scene, index }: { task: Task; scene: Scene; index: number }): ReactNode {
  const explorer = useExplorer()
  const change = (fields: Partial<Task>): void => changeStep(explorer, index, { task: { ...task, ...fields } })
  const vocabulary = useSelect(vocabularyOf)
  const namesInTask = conditionsOf(vocabulary, task)
  const recordAnswer = (): void => change({ answer: writeCurrentScene(explorer.getState(), scene) })
  const hasAnswer = task.answer !== undefined
  return (
    <fieldset className="task-form">
      <legend className="unseen">Task</legend>
      <SentenceField
        label="What to do"
        hint="Pass 0.45 without moving $d_1$."
        rows={2}
        value={task.ask}
        onChange={(ask) => change({ ask })}
      />
      <div className="conditions" role="group" aria-label="Done when">
        Done when
        {namesInTask.map((name, position) => (
          <ConditionRow key={position} name={name} task={task} onChange={change} />
        ))}
        <select
          aria-label="Add a condition"
          value=""
          onChange={({ target }) => change(suggestedCondition(explorer.getState(), target.value))}
        >
          <option value="">and…</option>
          {Object.keys(vocabulary.conditions)
            .filter((name) => !namesInTask.includes(name))
            .map((name) => (
              <option key={name} value={name}>
                {vocabulary.conditions[name].label}
              </option>
            ))}
        </select>
      </div>
      <SentenceField
        label="Once it is done"
        hint="Optional, such as: You reached {cm}."
        rows={2}
        value={task.praise ?? ''}
        onChange={(praise) => change({ praise: praise || undefined })}
      />
      <p className="muted">
        {hasAnswer
          ? 'An answer is recorded for “Show me”.'
          : 'For “Show me”, solve the task in the scene, and record that.'}
      </p>
      <div className="button-row">
        <button
          type="button"
          className="outlined"
          onClick={() => void reportingProblem(explorer, 'It could not be recorded.', recordAnswer)}
        >
          Record the answer
        </button>
        {hasAnswer && (
          <>
            <button
              type="button"
              aria-label="Show the answer"
              onClick={() => showDraftStep(explorer, index, task.answer)}
            >
              Show it
            </button>
            <button type="button" aria-label="Remove the answer" onClick={() => change({ answer: undefined })}>
              Remove it
            </button>
          </>
        )}
        <button type="button" className="remove-task" onClick={() => changeStep(explorer, index, { task: undefined })}>
          Remove the task
        </button>
      </div>
    </fieldset>
  )
}
