import { ChevronLeft, ChevronRight, X } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import type { Lesson } from '../../content/lessons/types'
import type { LessonPlace } from '../../document/readLink'
import { stepByClicker } from '../../state/algorithmRun'
import { changeScene, currentAttempt, neighbourOf, openStep } from '../../state/lessonSteps'
import { leaveLesson } from '../../state/lessonStore'
import { useView } from '../../state/viewStore'
import { IconButton } from '../common/IconButton'
import { Prose } from '../common/Prose'
import { useStepKeys } from '../common/useStepKeys'
import { LESSON_TOOLS } from './LessonTool'
import { TaskCard } from './TaskCard'

export function LessonView({ lesson, place }: { lesson: Lesson; place: LessonPlace }): ReactNode {
  const { text, task, tool } = lesson.steps[place.step]
  const presenting = useView((state) => state.presenting)
  const last = place.step === lesson.steps.length - 1
  const next = neighbourOf(place, 1)
  function go(direction: number): void {
    const neighbour = neighbourOf(place, direction)
    if (neighbour) openStep(neighbour)
    else if (direction > 0) leaveLesson()
  }
  // Stepping goes through a run before it turns the page, shows a presenter the answer first, and stops at the very end.
  useStepKeys((direction) => {
    if (task && tool === 'run' && stepByClicker(direction)) return
    const attempt = currentAttempt()
    const unanswered = task && attempt && !task.isDone(attempt)
    if (direction > 0 && unanswered && presenting) changeScene(task.answer)
    else if (neighbourOf(place, direction)) go(direction)
  })
  useEffect(() => {
    document.getElementById('tab-panel')?.scrollTo(0, 0)
  }, [place, presenting])
  return (
    <>
      <div className="lesson-head">
        <h2>
          <Prose>{lesson.title}</Prose>
        </h2>
        <IconButton icon={X} label="Leave the lesson" onClick={leaveLesson} />
      </div>
      <p className="lesson-text" aria-live="polite">
        <Prose>{text}</Prose>
      </p>
      {task && <TaskCard key={task.ask} task={task} />}
      {tool && LESSON_TOOLS[tool]}
      <div className="lesson-steps">
        <button type="button" disabled={!neighbourOf(place, -1)} onClick={() => go(-1)}>
          <ChevronLeft aria-hidden /> Back
        </button>
        <span className="muted">
          Step {place.step + 1} of {lesson.steps.length}
        </span>
        <button type="button" className="primary" onClick={() => go(1)}>
          {!last ? 'Next' : next ? 'Next lesson' : 'Finish'} <ChevronRight aria-hidden />
        </button>
      </div>
    </>
  )
}
