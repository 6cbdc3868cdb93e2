import type { ReactNode } from 'react'
import type { Scene } from '../../../document/view'
import type { State } from '../../../state/explorer'
import { oncePerPress } from '../../../ui/kit/oncePerPress'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { FIELD_LABELS } from '../format/fieldLabels'
import { hasQuestion, type Task } from '../format/lesson'
import { conditionsOf, vocabularyOf } from '../format/vocabulary'
import { changeStep, discardFromStep, showDraftStep, type StepChange } from '../logic/drafts'
import { writeCurrentScene } from '../logic/editorScene'
import { mostPossible } from '../logic/feasibility'
import { reportingLessonProblem } from '../logic/messages'
import { ConditionRow, suggestedCondition } from './ConditionRow'
import { QuestionForm } from './QuestionForm'
import { SentenceField } from './SentenceField'

/**
 * The task that the editor first offers: to raise the cosine measure, or to lower it where it is near the best possible.
 * It fixes the size, since adding vectors would pass almost any threshold.
 */
export function newTask(state: State): Task {
  const size = suggestedCondition(state, 'size')
  const raising = suggestedCondition(state, 'cmAbove')
  const canRise = mostPossible({ ...raising, ...size }, { dimension: state.set.dimension }) !== undefined
  return { ask: '', ...(canRise ? raising : suggestedCondition(state, 'cmBelow')), ...size }
}

/** The fields of a task in the editor. `scene` and `index` are those of its step. */
export function TaskForm({ task, scene, index }: { task: Task; scene: Scene; index: number }): ReactNode {
  const explorer = useExplorer()
  const change = (inTask: Partial<Task>): void => changeStep(explorer, index, { inTask })
  const remove = (removal: StepChange, part: string): void =>
    discardFromStep(explorer, index, removal, `${part} of step ${index + 1} is removed.`)
  const vocabulary = useSelect(vocabularyOf)
  const namesInTask = conditionsOf(vocabulary, task)
  const hasAnswer = task.answer !== undefined
  const isQuestion = hasQuestion(task)
  // “Show me” answers a question by itself, and needs a scene only for conditions.
  const takesAnswer = namesInTask.length > 0 || hasAnswer
  function recordAnswer(): void {
    const answer = writeCurrentScene(explorer.getState(), scene)
    if (task.answer && answer !== task.answer) remove({ inTask: { answer } }, 'The earlier answer')
    else change({ answer })
  }
  return (
    <fieldset className="task-form">
      <legend className="unseen">Task</legend>
      <SentenceField
        label={FIELD_LABELS['task.ask']}
        hint={isQuestion ? 'Does this set positively span the plane?' : 'Pass 0.45 without moving $d_1$.'}
        rows={2}
        value={task.ask}
        onChange={(ask) => change({ ask })}
      />
      {isQuestion && (
        <QuestionForm task={task} onChange={change} onRemove={(inTask, part) => remove({ inTask }, part)} />
      )}
      <div className="conditions" role="group" aria-label="Done when" data-empty={namesInTask.length === 0}>
        {namesInTask.length > 0 && (isQuestion ? 'Done when the answer is right, and' : 'Done when')}
        {namesInTask.map((name, position) => (
          <ConditionRow
            key={position}
            name={name}
            task={task}
            onChange={change}
            onRemove={() => remove({ inTask: { [name]: undefined } }, 'A condition')}
          />
        ))}
        <select
          aria-label="Add a condition"
          value=""
          onChange={({ target }) => change(suggestedCondition(explorer.getState(), target.value))}
        >
          <option value="">{namesInTask.length > 0 ? 'and…' : 'Add a condition on the scene…'}</option>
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
        label={isQuestion ? 'Explanation' : FIELD_LABELS['task.praise']}
        hint={
          isQuestion ? 'Optional. It appears once the question is answered.' : 'Optional, such as: You reached {cm}.'
        }
        rows={2}
        value={task.praise ?? ''}
        onChange={(praise) => change({ praise: praise || undefined })}
      />
      {takesAnswer && (
        <p className="muted">
          {hasAnswer
            ? 'An answer is recorded for “Show me”.'
            : 'For “Show me”, solve the task in the scene, and record that.'}
        </p>
      )}
      <div className="button-row">
        {takesAnswer && (
          <button
            type="button"
            className="outlined"
            onClick={() => void reportingLessonProblem(explorer, 'It could not be recorded.', recordAnswer)}
          >
            Record the answer
          </button>
        )}
        {hasAnswer && (
          <>
            <button
              type="button"
              aria-label="Show the answer"
              onClick={() => showDraftStep(explorer, index, task.answer)}
            >
              Show it
            </button>
            <button
              type="button"
              aria-label="Remove the answer"
              onClick={oncePerPress(() => remove({ inTask: { answer: undefined } }, 'The answer'))}
            >
              Remove it
            </button>
          </>
        )}
        <button
          type="button"
          className="remove-task"
          onClick={oncePerPress(() => remove({ task: undefined }, 'The task'))}
        >
          Remove the task
        </button>
      </div>
    </fieldset>
  )
}
