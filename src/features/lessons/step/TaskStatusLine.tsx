import type { ReactNode } from 'react'
import { useSelect } from '../../../ui/kit/useExplorer'
import type { Task } from '../format/lesson'
import { taskStatus, type TaskStatus } from '../logic/progress'
import { replyTo, type OpenStep, type Reply } from '../logic/slice'
import { LiveText } from '../text/AuthorText'

const STATUS_WORDS: Record<TaskStatus, string> = { open: '', met: 'Done. ', 'met-before': 'Done before.' }
const OUTCOME_WORDS: Record<Reply['outcome'], string> = { right: 'Right. ', wrong: 'Not yet. ', shown: '' }

interface TaskStatusLineProps {
  open: OpenStep
  task: Task
  /** Whether the learner has changed their answer since it was checked. The verdict is then not about what is on show. */
  isOutdated?: boolean
}

/** Says whether a task is done, with the remark on an answer, and the author's praise or explanation. */
export function TaskStatusLine({ open, task, isOutdated = false }: TaskStatusLineProps): ReactNode {
  const status = useSelect((state) => taskStatus(state, open))
  const reply = useSelect((state) => replyTo(state, open))
  // An explanation gives the answer, which the user may have hidden again.
  const isExplained = useSelect(({ view }) => status === 'met' && !view.answerHidden)
  const sentences = [reply?.remark, isExplained && task.praise].filter(Boolean).join(' ')
  return (
    <p role="status" style={{ visibility: isOutdated ? 'hidden' : undefined }}>
      <strong>{reply ? OUTCOME_WORDS[reply.outcome] : STATUS_WORDS[status]}</strong>
      {sentences && <LiveText>{sentences}</LiveText>}
    </p>
  )
}
