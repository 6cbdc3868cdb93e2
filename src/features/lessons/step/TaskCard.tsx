import { ChevronDown, Circle, CircleCheck } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import type { Explorer } from '../../../state/explorer'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { hasQuestion, type Task } from '../format/lesson'
import { reportingLessonProblem, reportLessonProblem } from '../logic/messages'
import { hiddenOwnChange, taskStatus } from '../logic/progress'
import { reviewAnswer } from '../logic/review'
import { SceneSolver } from '../logic/SceneSolver'
import { replyTo, type OpenStep } from '../logic/slice'
import { canShow, showChangedScene, showMe, startStepAgain } from '../logic/steps'
import { LiveText } from '../text/AuthorText'
import { QuestionFields } from './QuestionFields'
import './task.css'
import { TaskStatusLine } from './TaskStatusLine'

/** Shows the author's answer, and reports it as a fault of the lesson if that does not meet the task. */
async function showAndReviewAnswer(explorer: Explorer, open: OpenStep, task: Task): Promise<void> {
  showMe(explorer, open, task)
  const fault = await reviewAnswer(explorer, open.step, open.start).finally(() =>
    explorer.service(SceneSolver).release(),
  )
  if (fault) reportLessonProblem(explorer, `This lesson has a fault. ${fault}`)
}

interface TaskButton {
  label: string
  onClick: () => void
}

/** The buttons of a task. The first is one button whose label changes, so that it keeps the focus. */
function useTaskButtons(open: OpenStep, task: Task): TaskButton[] {
  const explorer = useExplorer()
  const status = useSelect((state) => taskStatus(state, open))
  const ownChange = useSelect((state) => hiddenOwnChange(state, open))
  const buttons: TaskButton[] = []
  if (status === 'met') {
    buttons.push({ label: 'Try again', onClick: () => startStepAgain(explorer, open) })
  } else if (canShow(task) && !(status === 'met-before' && ownChange)) {
    buttons.push({ label: 'Show me', onClick: () => void showAndReviewAnswer(explorer, open, task) })
  }
  if (ownChange) {
    const show = (): void => showChangedScene(explorer, open.start, ownChange)
    buttons.push({
      label: 'Show mine',
      onClick: () => void reportingLessonProblem(explorer, 'Your work cannot be shown.', show),
    })
  }
  return buttons
}

/** A step's task as the learner sees it: what to do, whether it is done, and its buttons. */
export function TaskCard({ open, task }: { open: OpenStep; task: Task }): ReactNode {
  const status = useSelect((state) => taskStatus(state, open))
  const reply = useSelect((state) => replyTo(state, open))
  const buttons = useTaskButtons(open, task)
  const isQuestion = hasQuestion(task)
  const Icon = status === 'open' ? Circle : CircleCheck
  const card = useRef<HTMLDivElement>(null)
  const statusBefore = useRef({ open, status, reply })
  useEffect(() => {
    const before = statusBefore.current
    const hasNewVerdict = (status === 'met' && before.status !== 'met') || reply !== before.reply
    if (hasNewVerdict && before.open === open) card.current?.scrollIntoView({ block: 'nearest' })
    statusBefore.current = { open, status, reply }
  }, [open, status, reply])
  return (
    <>
      <div className="task-sign" data-question={isQuestion} aria-hidden>
        {!reply && (
          <span className="pill">
            Task <ChevronDown />
          </span>
        )}
      </div>
      <div ref={card} className="task" data-testid="task" data-done={status !== 'open'} data-question={isQuestion}>
        <Icon aria-hidden />
        <div>
          {buttons.map(({ label, onClick }, position) => (
            <button key={position} type="button" onClick={onClick}>
              {label}
            </button>
          ))}
          <p>
            <LiveText>{task.ask}</LiveText>
          </p>
          {isQuestion ? <QuestionFields open={open} task={task} /> : <TaskStatusLine open={open} task={task} />}
        </div>
      </div>
    </>
  )
}
