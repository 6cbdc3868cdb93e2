import { Play, Plus, Share2, X } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { openDialog } from '../../../state/page'
import { IconButton } from '../../../ui/kit/IconButton'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { LayerCards } from '../../../ui/viewport/LayerCards'
import { FIELD_LABELS } from '../format/fieldLabels'
import { LESSON_LIMITS, type Lesson } from '../format/lesson'
import { addStep, changeDraft, closeEditor, unfoldedIndexOf, previewDraft } from '../logic/drafts'
import { reportingLessonProblem } from '../logic/messages'
import { SceneSolver } from '../logic/SceneSolver'
import './editor.css'
import { StepItem } from './StepItem'

/** The editor of a draft: its title and summary, its steps, and the buttons to add a step, preview and share. */
export default function LessonEditor({ draft: { title, summary, steps } }: { draft: Lesson }): ReactNode {
  const explorer = useExplorer()
  useEffect(() => () => explorer.service(SceneSolver).release(), [explorer])
  const unfoldedIndex = useSelect(unfoldedIndexOf)
  const canShare = useSelect(({ registry }) => registry.features.some(({ dialogs }) => dialogs?.share))
  const hasNoSteps = steps.length === 0
  return (
    <section className="lesson lesson-editor" aria-label="Lesson editor">
      <div className="lesson-head">
        <input
          type="text"
          aria-label={FIELD_LABELS.title}
          placeholder="Title"
          maxLength={LESSON_LIMITS.title}
          value={title}
          onFocus={({ target }) => hasNoSteps && target.select()}
          onChange={({ target }) => changeDraft(explorer, { title: target.value })}
        />
        <IconButton icon={X} label="Close the editor" onClick={() => closeEditor(explorer)} />
      </div>
      <div className="lesson-page teaching-text">
        <input
          type="text"
          aria-label={FIELD_LABELS.summary}
          placeholder="A line for the list of lessons (optional)"
          maxLength={LESSON_LIMITS.title}
          value={summary ?? ''}
          onChange={({ target }) => changeDraft(explorer, { summary: target.value || undefined })}
        />
        <ol className="draft-steps">
          {steps.map((step, index) => (
            <StepItem key={index} step={step} index={index} count={steps.length} />
          ))}
        </ol>
        <p className="muted">
          {hasNoSteps ? 'Each step starts from a scene. Set one up' : 'For another step, set up its scene'}: drag or
          type the vectors, choose an example, switch on layers. Then add it. The draft is saved in this browser as you
          go.
        </p>
        {unfoldedIndex === undefined && <LayerCards />}
      </div>
      <div className="lesson-steps">
        <button
          type="button"
          className={hasNoSteps ? 'primary' : 'outlined'}
          onClick={() => void reportingLessonProblem(explorer, 'The step could not be added.', () => addStep(explorer))}
        >
          <Plus aria-hidden /> Add scene as step
        </button>
        <button
          type="button"
          disabled={hasNoSteps}
          onClick={() => void reportingLessonProblem(explorer, 'It cannot be shown yet.', () => previewDraft(explorer))}
        >
          <Play aria-hidden /> Preview
        </button>
        {canShare && (
          <button
            type="button"
            aria-label="Share the lesson"
            disabled={hasNoSteps}
            onClick={() => openDialog(explorer, 'share')}
          >
            <Share2 aria-hidden /> Share
          </button>
        )}
      </div>
    </section>
  )
}
