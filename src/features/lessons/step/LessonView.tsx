import { ChevronLeft, ChevronRight, Download, Lock, RotateCcw, X } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { openDialog } from '../../../state/page'
import { namesText } from '../../../ui/kit/format'
import { IconButton } from '../../../ui/kit/IconButton'
import { Prose } from '../../../ui/kit/Prose'
import { useExplorer, usePage, useSelect, useView } from '../../../ui/kit/useExplorer'
import { LayerCards } from '../../../ui/viewport/LayerCards'
import type { Step } from '../format/lesson'
import { toolOf, vocabularyOf } from '../format/vocabulary'
import { leaveLesson } from '../logic/drafts'
import { isBuiltIn, isDraft } from '../logic/library'
import { isAnswered, solutionAt } from '../logic/progress'
import { lessonsSlice, type OpenStep } from '../logic/slice'
import { adjacentStep, goToAdjacentStep, startStepAgain } from '../logic/steps'
import { changeOnShow } from '../logic/stepWork'
import { AuthorText, LiveText } from '../text/AuthorText'
import { TaskCard } from './TaskCard'

/** The most steps that get a mark each. More would not fit on a phone. */
const MAX_MARKS = 12

/** The most locked vectors that the note on locks names. */
const MAX_NAMED_VECTORS = 6

/** A row of marks that shows which of a lesson's steps are done. The mark of the step `current` is ringed. */
export function ProgressMarks({ id, count, current }: { id: string; count: number; current?: number }): ReactNode {
  const progress = useSelect((state) => lessonsSlice.of(state).progress)
  const done = Array.from({ length: count }, (_, step) => solutionAt(progress, { id, step }) !== undefined)
  const doneCount = done.filter(Boolean).length
  const summary = doneCount === count ? 'Done' : `${doneCount} of ${count} done`
  const isPartlyDone = doneCount > 0 && doneCount < count
  // The list of lessons, which has no current step, shows marks only for a lesson that is partly done.
  if (current === undefined && !isPartlyDone) {
    return doneCount > 0 && <span className="lesson-done">✓ Done</span>
  }
  if (count > MAX_MARKS) return <small className="step-marks">{summary}</small>
  const doneNumbers = done.flatMap((isDone, step) => (isDone ? step + 1 : []))
  const label = isPartlyDone ? `${summary}: ${doneNumbers.join(', ')}` : summary
  return (
    <span className="step-marks" role="img" aria-label={label} title={label}>
      {done.map((isDone, step) => (
        <i key={step} data-filled={isDone} data-current={step === current} />
      ))}
    </span>
  )
}

/** The sentence that says which vectors are locked, if any are. */
function LockNote(): ReactNode {
  const locks = useSelect(({ borrowed }) => borrowed?.locks)
  if (!locks?.rows.size) return null
  const rows = Int32Array.from(locks.rows).toSorted()
  const names = locks.whole ? 'The vectors' : namesText([...rows.keys()], rows, MAX_NAMED_VECTORS)
  const verb = rows.length > 1 || locks.whole ? 'are' : 'is'
  return (
    <p className="muted lock-note">
      <Lock aria-hidden /> <Prose>{`${names} ${verb} locked in this step.`}</Prose>
    </p>
  )
}

/** The tool that stands beside a step, if it has one. */
export function StepTool({ step }: { step: Step }): ReactNode {
  const vocabulary = useSelect(vocabularyOf)
  const tool = toolOf(vocabulary, step)
  return tool && <tool.Component />
}

/** The open step of a lesson, with the buttons that lead to the others. */
export function LessonView({ open }: { open: OpenStep }): ReactNode {
  const explorer = useExplorer()
  const { lesson, place, step } = open
  const hasPrevious = useSelect((state) => adjacentStep(state, open, -1) !== undefined)
  const hasNext = useSelect((state) => adjacentStep(state, open, 1) !== undefined)
  const isChanged = useSelect((state) => changeOnShow(state, open) !== '' || isAnswered(state, open))
  const isToolDue = useSelect((state) => !step.task?.toolAfter || isAnswered(state, open))
  const presenting = usePage((page) => page.presenting)
  // A frame has nothing to show in place of its lesson.
  const canLeave = usePage((page) => !page.embedded)
  const moving = useView((view) => view.moving)
  const scrollArea = useRef<HTMLDivElement>(null)
  useEffect(() => void scrollArea.current?.scrollTo(0, 0), [place.id, place.step, presenting])
  const isLast = place.step === lesson.steps.length - 1
  const lastStepLabel = hasNext ? 'Next lesson' : 'Finish'
  const canSave = !presenting && lesson.steps.some(({ task }) => task)
  // A teacher's lesson is likely to be homework.
  const isSaveSpeltOut = isLast || !isBuiltIn(place.id)
  const saveAnswers = (): void => openDialog(explorer, 'answers')
  const leave = (): void => leaveLesson(explorer, place)
  return (
    <div className="lesson on-paper">
      <div className="lesson-head">
        <h2>
          <AuthorText inControl>{lesson.title}</AuthorText>
        </h2>
        {canSave && !isSaveSpeltOut && <IconButton icon={Download} label="Save my answers" onClick={saveAnswers} />}
        <IconButton
          icon={RotateCcw}
          label="Start the step again"
          disabled={!isChanged}
          onClick={() => startStepAgain(explorer, open)}
        />
        {isDraft(place.id) && (
          <button type="button" className="outlined" onClick={leave}>
            End the preview
          </button>
        )}
        {canLeave && !isDraft(place.id) && <IconButton icon={X} label="Leave the lesson" onClick={leave} />}
      </div>
      <div
        ref={scrollArea}
        className="lesson-page teaching-text step-page"
        tabIndex={0}
        role="group"
        aria-label="This step"
      >
        <p className="lesson-text" data-testid="lesson-text" aria-live="polite" aria-busy={moving}>
          <LiveText>{step.text}</LiveText>
        </p>
        {step.task && <TaskCard open={open} task={step.task} />}
        <LayerCards />
        {isToolDue && <StepTool step={step} />}
        <LockNote />
        {canSave && isSaveSpeltOut && (
          <button type="button" className="outlined save-answers" onClick={saveAnswers}>
            <Download aria-hidden /> Save my answers
          </button>
        )}
      </div>
      <div className="lesson-steps">
        <button type="button" disabled={!hasPrevious} onClick={() => goToAdjacentStep(explorer, open, -1)}>
          <ChevronLeft aria-hidden /> Back
        </button>
        <span className="step-count">
          <span className="muted">
            Step {place.step + 1} of {lesson.steps.length}
          </span>
          <ProgressMarks id={place.id} count={lesson.steps.length} current={place.step} />
        </span>
        <button
          type="button"
          className="primary"
          disabled={!hasNext && !canLeave}
          onClick={hasNext ? () => goToAdjacentStep(explorer, open, 1) : leave}
        >
          {isLast && canLeave ? lastStepLabel : 'Next'} <ChevronRight aria-hidden />
        </button>
      </div>
    </div>
  )
}
