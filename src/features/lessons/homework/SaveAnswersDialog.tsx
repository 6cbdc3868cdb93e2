import { useId, useState, type ReactNode } from 'react'
import { plainText } from '../../../drawing/text/parseText'
import { notify } from '../../../state/notices'
import { closeDialog } from '../../../state/page'
import { Dialog } from '../../../ui/kit/Dialog'
import { fileNameOf, saveAs } from '../../../ui/kit/download'
import { listText } from '../../../ui/kit/format'
import { isComposing } from '../../../ui/kit/keyboard'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import type { State } from '../../../state/explorer'
import { hasQuestion } from '../format/lesson'
import { solutionAt } from '../logic/progress'
import { storedReplyAt } from '../logic/replies'
import { lessonsSlice, openStepOf, reloadCollections, type OpenStep } from '../logic/slice'
import { ANSWERS_LIMITS, answersIn, writeAnswers } from './answersFile'

/** A sentence on the tasks for which the learner has no solution of their own, so that nothing is handed in unawares. */
function unfinishedText(state: State, { lesson, place: { id } }: OpenStep): string {
  const numbers = lesson.steps.flatMap(({ task }, step) => {
    const isSolved = hasQuestion(task)
      ? storedReplyAt(state, { id, step }).isRight
      : solutionAt(lessonsSlice.of(state).progress, { id, step })
    return task && !isSolved ? String(step + 1) : []
  })
  if (numbers.length === 0) return 'You have solved every task.'
  return `You have not yet solved ${numbers.length > 1 ? 'steps' : 'step'} ${listText(numbers)}. An answer counts once you have checked it, and “Show me” does not count.`
}

function NameForm({ open }: { open: OpenStep }): ReactNode {
  const explorer = useExplorer()
  const unfinished = useSelect((state) => unfinishedText(state, open))
  const [name, setName] = useState('')
  const [isNameMissing, setNameMissing] = useState(false)
  const problemId = useId()

  function save(): void {
    if (name.trim() === '') return setNameMissing(true)
    // Some of the steps may have been done in another tab.
    reloadCollections(explorer)
    const answers = answersIn(explorer.getState(), open.lesson, open.place.id, name)
    const fileName = `${[fileNameOf(name), fileNameOf(plainText(open.lesson.title)), 'answers'].filter(Boolean).join('-')}.json`
    void saveAs(explorer, fileName, writeAnswers(answers, new Date(explorer.ports.clock.date())))
    closeDialog(explorer)
    notify(explorer, { text: `Your answers are saved as “${fileName}”. Send that file to your teacher.` })
  }

  return (
    <>
      <p>{unfinished}</p>
      <label className="name-field">
        Your name
        <input
          type="text"
          data-autofocus
          autoComplete="name"
          maxLength={ANSWERS_LIMITS.name}
          aria-invalid={isNameMissing}
          aria-describedby={isNameMissing ? problemId : undefined}
          value={name}
          onChange={({ target }) => {
            setName(target.value)
            setNameMissing(false)
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isComposing(event)) return
            // The focus returns to the button that opened the dialog, and this key must not press that.
            event.preventDefault()
            save()
          }}
        />
      </label>
      {isNameMissing && (
        <p id={problemId} role="alert" className="problem">
          Type your name, so that your teacher knows whose answers these are.
        </p>
      )}
      <p className="muted">
        The file holds your name, your answers and your scenes. It also says how many tries you took, and at which steps
        you were shown the answer. Nothing is sent anywhere: you pass the file on yourself.
      </p>
      <div className="dialog-foot">
        <button type="button" className="primary" onClick={save}>
          Save
        </button>
      </div>
    </>
  )
}

/** Asks for the learner's name, and downloads what they have done in the open lesson. */
export default function SaveAnswersDialog(): ReactNode {
  const open = useSelect(openStepOf)
  return <Dialog title="Save my answers">{open ? <NameForm open={open} /> : <p>No lesson is open.</p>}</Dialog>
}
