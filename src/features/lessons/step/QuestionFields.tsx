// The controls with which a learner answers a question. They are no <form>, since a sandboxed frame may not submit one.
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { messageOf } from '../../../document/messageOf'
import type { State } from '../../../state/explorer'
import { isComposing } from '../../../ui/kit/keyboard'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import { LESSON_LIMITS, type Choice, type Task } from '../format/lesson'
import { rightNumberText } from '../format/questions'
import { vocabularyOf } from '../format/vocabulary'
import { currentAttempt } from '../logic/progress'
import { checkReply } from '../logic/replies'
import { replyTo, type OpenStep } from '../logic/slice'
import { LiveText } from '../text/AuthorText'
import { TaskStatusLine } from './TaskStatusLine'

/** What "Show me" puts in the controls. A number follows the scene, and is blank while that has none. */
function shownAnswer(state: State, { number, choice }: Task): string {
  if (!number) return String(choice?.right ?? '')
  try {
    return rightNumberText(vocabularyOf(state), number, currentAttempt(state))
  } catch {
    return ''
  }
}

/** Brings a line into view as it appears. On a phone it would otherwise be under the buttons that turn the page. */
const scrollIntoView = (line: HTMLElement | null): void => line?.scrollIntoView({ block: 'nearest' })

interface OptionsProps {
  choice: Choice
  chosen: string
  isClosed: boolean
  onChoose: (given: string) => void
}

function Options({ choice, chosen, isClosed, onChoose }: OptionsProps): ReactNode {
  const groupName = useId()
  return (
    <div className="options" role="radiogroup" aria-label="Options" data-closed={isClosed}>
      {choice.options.map((option, index) => (
        <label key={index} className="check">
          <input
            type="radio"
            name={groupName}
            checked={chosen === String(index + 1)}
            disabled={isClosed && chosen !== String(index + 1)}
            onChange={() => onChoose(String(index + 1))}
          />
          <LiveText inControl>{option}</LiveText>
        </label>
      ))}
    </div>
  )
}

/** What the learner has done in the controls of the step `of`, short of an answer that could be checked. */
interface Unchecked {
  of: OpenStep
  draft?: string
  /** Why the draft could not be checked. */
  problem?: string
  wantsHint?: boolean
}

/** The field or the options of a question, with Check and the hint. */
export function QuestionFields({ open, task }: { open: OpenStep; task: Task }): ReactNode {
  const explorer = useExplorer()
  const reply = useSelect((state) => replyTo(state, open))
  const shown = useSelect((state) => (reply?.outcome === 'shown' ? shownAnswer(state, task) : undefined))
  const [latest, setLatest] = useState<Unchecked>({ of: open })
  const unchecked = latest.of === open ? latest : { of: open }
  const { draft, problem, wantsHint = false } = unchecked
  const isHiddenAgain = useSelect(({ view }) => view.answerHidden)
  const problemId = useId()
  const isClosed = reply !== undefined && reply.outcome !== 'wrong'
  const given = shown ?? (isClosed ? reply.given : (draft ?? reply?.given ?? ''))
  // The button outlasts a right guess, which may count just as the learner reaches for it.
  const hasCheck = !isClosed || (reply.outcome === 'right' && task.guessWithin !== undefined)
  const hasHint = task.hint !== undefined && !isClosed

  const update = (fields: Partial<Unchecked>): void => setLatest({ ...unchecked, ...fields })
  const change = (text: string): void => update({ draft: text, problem: undefined })

  function check(): void {
    if (isClosed) return
    try {
      checkReply(explorer, open, task, given)
      update({ problem: undefined })
    } catch (error) {
      update({ problem: messageOf(error) })
    }
  }

  function checkOnEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement && !isComposing(event)) check()
  }

  if (isClosed && isHiddenAgain) return <p className="question muted">The answer is hidden.</p>
  return (
    <div className="question" onKeyDown={checkOnEnter}>
      <div className="button-row">
        {task.choice && <Options choice={task.choice} chosen={given} isClosed={isClosed} onChoose={change} />}
        {task.number && (
          <input
            type="text"
            data-testid="answer"
            aria-label="Your answer"
            aria-invalid={problem !== undefined && !isClosed}
            aria-describedby={problem && problemId}
            placeholder="A number or a formula"
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            enterKeyHint="done"
            maxLength={LESSON_LIMITS.answer}
            readOnly={isClosed}
            value={given}
            onChange={({ target }) => change(target.value)}
          />
        )}
        {hasCheck && (
          <button type="button" className={isClosed ? 'outlined' : 'primary'} data-closed={isClosed} onClick={check}>
            Check
          </button>
        )}
        {hasHint && !reply && (
          <button type="button" aria-expanded={wantsHint} onClick={() => update({ wantsHint: !wantsHint })}>
            Hint
          </button>
        )}
      </div>
      {problem && !isClosed && (
        <p ref={scrollIntoView} id={problemId} className="problem" role="alert">
          {problem}
        </p>
      )}
      {(!problem || isClosed) && (
        <TaskStatusLine open={open} task={task} isOutdated={reply?.outcome === 'wrong' && given !== reply.given} />
      )}
      {hasHint && (wantsHint || reply) && (
        <p ref={wantsHint ? scrollIntoView : undefined} className="hint">
          <strong>Hint. </strong>
          <LiveText>{task.hint ?? ''}</LiveText>
        </p>
      )}
    </div>
  )
}
