import { Plus } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import type { Scene } from '../../../document/view'
import type { State } from '../../../state/explorer'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { LayerCards } from '../../../ui/viewport/LayerCards'
import { FIELD_LABELS } from '../format/fieldLabels'
import type { Step, Task } from '../format/lesson'
import { hidesAnswer, readScene, withoutKeys } from '../format/scene'
import { vocabularyOf } from '../format/vocabulary'
import { changeStep, discardFromStep, showDraftStep, type StepChange } from '../logic/drafts'
import { withNeutralView, writeCurrentScene } from '../logic/editorScene'
import { reportingLessonProblem } from '../logic/messages'
import { StepTool } from '../step/LessonView'
import { LockFields } from './LockFields'
import { OmitFields } from './OmitFields'
import { NEW_QUESTIONS } from './QuestionForm'
import { SentenceField } from './SentenceField'
import { newTask, TaskForm } from './TaskForm'

/** The keys of a scene as this step keeps them. If the step may hide the answer, their view must not point to it. */
const keysForStep = (state: State, step: Step, keys: string): string =>
  hidesAnswer(step) || step.withhold ? withNeutralView(state, keys) : keys

/** Whether the scene on show is the same as `scene`. One that is too large to be written is not. */
function isOnShow(state: State, step: Step, scene: Scene): boolean {
  try {
    const change = writeCurrentScene(state, scene)
    return keysForStep(state, step, change) === ''
  } catch {
    return false
  }
}

/** Says whether the step's scene is on show. If it is not, the author can bring it back or replace it. */
function SceneRow({ step, scene, index }: { step: Step; scene: Scene; index: number }): ReactNode {
  const explorer = useExplorer()
  const onShow = useSelect((state) => isOnShow(state, step, scene))
  function replaceScene(): void {
    const state = explorer.getState()
    const hide = hidesAnswer(step) || undefined
    const change = { hide, scene: keysForStep(state, step, writeCurrentScene(state)) }
    discardFromStep(explorer, index, change, `The earlier scene of step ${index + 1} is replaced.`)
  }
  return (
    <div className="button-row scene-row">
      <span className="muted">{onShow ? 'Its scene is on show.' : 'The scene has changed.'}</span>
      <button type="button" className="outlined" disabled={onShow} onClick={() => showDraftStep(explorer, index)}>
        Put it back
      </button>
      <button
        type="button"
        className="outlined"
        disabled={onShow}
        onClick={() => void reportingLessonProblem(explorer, 'The scene could not be kept.', replaceScene)}
      >
        Use this one
      </button>
    </div>
  )
}

/** The fields of the step that is unfolded in the editor. */
export function StepForm({ step, index }: { step: Step; index: number }): ReactNode {
  const explorer = useExplorer()
  const { viewFormat, tools } = useSelect(vocabularyOf)
  const scene = useMemo(() => readScene(viewFormat, step.scene), [viewFormat, step.scene])
  const change = (fields: StepChange): void => changeStep(explorer, index, fields)

  function setHiding(name: 'hide' | 'withhold', isOn: boolean): void {
    if (isOn) change({ [name]: true, scene: withNeutralView(explorer.getState(), step.scene) })
    else change({ [name]: undefined, scene: name === 'hide' ? withoutKeys(step.scene, 'hide') : step.scene })
  }

  /** A question is about the scene as it is set, so it starts with the answer hidden and the vectors locked. */
  function ask(task: Task): void {
    change({ task, hide: true, locked: step.locked ?? 'all', scene: withNeutralView(explorer.getState(), step.scene) })
    requestAnimationFrame(() => document.querySelector('.task-form')?.scrollIntoView({ block: 'start' }))
  }

  return (
    <div className="step-form">
      <SceneRow step={step} scene={scene} index={index} />
      <SentenceField
        label={FIELD_LABELS.text}
        hint="Mathematics goes between dollar signs, as in $d_1$, and **strong** words between stars."
        rows={4}
        value={step.text}
        onChange={(text) => change({ text })}
      />
      <LockFields step={step} size={scene.set.size} onChange={change} />
      {step.task ? (
        <TaskForm task={step.task} scene={scene} index={index} />
      ) : (
        <div className="button-row">
          <button type="button" className="outlined" onClick={() => change({ task: newTask(explorer.getState()) })}>
            <Plus aria-hidden /> Set a task
          </button>
          <select aria-label="Ask a question" value="" onChange={({ target }) => ask(NEW_QUESTIONS[target.value])}>
            <option value="">Ask a question…</option>
            {Object.keys(NEW_QUESTIONS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </div>
      )}
      <label className="check">
        <input
          type="checkbox"
          checked={hidesAnswer(step)}
          onChange={({ target }) => setHiding('hide', target.checked)}
        />
        Hide the answer until {step.task ? 'the task is done' : 'it is revealed'}
      </label>
      <LayerCards />
      <label className="inline-field">
        {FIELD_LABELS.tool}
        <select value={step.tool ?? ''} onChange={({ target }) => change({ tool: target.value || undefined })}>
          <option value="">Only what the task needs</option>
          {Object.entries(tools).map(([name, { title }]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {step.task && step.tool && (
        <label className="check">
          <input
            type="checkbox"
            checked={step.task.toolAfter ?? false}
            onChange={({ target }) => change({ inTask: { toolAfter: target.checked || undefined } })}
          />
          Show it only once the task is done
        </label>
      )}
      <StepTool step={step} />
      <OmitFields step={step} onChange={change} />
      {(step.withhold || !hidesAnswer(step)) && (
        <label className="check">
          <input
            type="checkbox"
            checked={step.withhold ?? false}
            onChange={({ target }) => setHiding('withhold', target.checked)}
          />
          In Present, keep the cosine measure back
        </label>
      )}
    </div>
  )
}
