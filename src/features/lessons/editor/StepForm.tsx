import { Plus } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import type { Scene } from '../../../document/view'
import type { State } from '../../../state/explorer'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { LayerCards } from '../../../ui/viewport/LayerCards'
import { FIELD_LABELS } from '../format/fieldLabels'
import type { Step } from '../format/lesson'
import { readScene } from '../format/scene'
import { vocabularyOf } from '../format/vocabulary'
import { changeStep, discardFromStep, showDraftStep, type StepChange } from '../logic/drafts'
import { writeCurrentScene } from '../logic/editorScene'
import { reportingLessonProblem } from '../logic/messages'
import { StepTool } from '../step/LessonView'
import { LockFields } from './LockFields'
import { OmitFields } from './OmitFields'
import { SentenceField } from './SentenceField'
import { newTask, TaskForm } from './TaskForm'

/** Whether the scene on show is the same as `scene`. One that is too large to be written is not. */
function isOnShow(state: State, scene: Scene): boolean {
  try {
    return writeCurrentScene(state, scene) === ''
  } catch {
    return false
  }
}

/** Says whether the step's scene is on show. If it is not, the author can bring it back or replace it. */
function SceneRow({ scene, index }: { scene: Scene; index: number }): ReactNode {
  const explorer = useExplorer()
  const onShow = useSelect((state) => isOnShow(state, scene))
  const replaceScene = (): void =>
    discardFromStep(
      explorer,
      index,
      { scene: writeCurrentScene(explorer.getState()) },
      `The earlier scene of step ${index + 1} is replaced.`,
    )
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
  return (
    <div className="step-form">
      <SceneRow scene={scene} index={index} />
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
        <button type="button" className="outlined" onClick={() => change({ task: newTask(explorer.getState()) })}>
          <Plus aria-hidden /> Set a task
        </button>
      )}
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
      <StepTool step={step} />
      <OmitFields step={step} onChange={change} />
      <label className="check">
        <input
          type="checkbox"
          checked={step.withhold ?? false}
          onChange={({ target }) => change({ withhold: target.checked || undefined })}
        />
        In Present, keep the cosine measure back
      </label>
    </div>
  )
}
