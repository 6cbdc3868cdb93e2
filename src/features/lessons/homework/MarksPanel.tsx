// The teacher's page: the table of marks, the files that are not in it, and what the chosen cell holds.
import { Download, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { plainText } from '../../../drawing/text/parseText'
import { fileNameOf, saveAs } from '../../../ui/kit/download'
import { counted, countText } from '../../../ui/kit/format'
import { IconButton } from '../../../ui/kit/IconButton'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'
import type { Lesson, Task } from '../format/lesson'
import { isBuiltIn, isDraft } from '../logic/library'
import { notifyOfRemoval } from '../logic/messages'
import { AuthorText, LiveText } from '../text/AuthorText'
import { AnswersPicker } from './AnswersPicker'
import { chosenCellOf, entryOf, isLearnerSceneOnShow } from './learnerScene'
import { Marker, marksSlice, type ChosenCell } from './Marker'
import './marks.css'
import { MarksTable, SIGNS } from './MarksTable'
import { OUTCOMES } from './markStep'
import type { FileNote, LessonCopy } from './sortFiles'

function copyName({ id, lesson }: LessonCopy): string {
  if (isBuiltIn(id)) return `${plainText(lesson.title)} (built in)`
  return `${plainText(lesson.title)} (${isDraft(id) ? 'your draft' : 'from a file or a link'})`
}

/** Says which lesson is marked against, and offers the others that some file is for. */
function LessonChoice({ copy, candidates }: { copy: LessonCopy; candidates: LessonCopy[] }): ReactNode {
  const explorer = useExplorer()
  const others = candidates.filter(({ fingerprint }) => fingerprint !== copy.fingerprint)
  if (others.length === 0) return <p>Checked again against {copyName(copy)}.</p>
  return (
    <label className="marks-lesson">
      Checked again against
      <select value={copy.id} onChange={({ target }) => void explorer.service(Marker).chooseLesson(target.value)}>
        {[copy, ...others].map((each) => (
          <option key={each.id} value={each.id}>
            {copyName(each)}
          </option>
        ))}
      </select>
    </label>
  )
}

function FileNotes({ heading, notes }: { heading: string; notes: FileNote[] }): ReactNode {
  if (notes.length === 0) return null
  return (
    <details className="fold file-notes" open>
      <summary>{heading}</summary>
      <ul tabIndex={0} aria-label={heading}>
        {notes.map(({ fileName, text }, index) => (
          <li key={index}>
            <strong translate="no">
              <bdi>{fileName}</bdi>
            </strong>
            : {text}
          </li>
        ))}
      </ul>
    </details>
  )
}

/** A learner's answer in words. An option is the author's text, and anything else is the learner's, so it stays plain. */
function GivenAnswer({ task, answer }: { task?: Task; answer?: string }): ReactNode {
  if (!answer || !(task?.number ?? task?.choice)) return null
  const option = task.choice?.options[Number(answer) - 1]
  return (
    <>
      The answer was “
      {option === undefined ? <bdi translate="no">{answer}</bdi> : <LiveText inControl>{option}</LiveText>}”.{' '}
    </>
  )
}

function CellDetails({ lesson, cell }: { lesson: Lesson; cell: ChosenCell }): ReactNode {
  const isOnShow = useSelect(isLearnerSceneOnShow)
  const { task } = lesson.steps[cell.step]
  const { outcome, reason } = cell.row.marks[cell.step]
  const { answer, scene, tries = 0, sawAnswer } = entryOf(cell) ?? {}
  const claims = [tries > 1 && `took ${counted(tries, 'try', 'tries')}`, sawAnswer && 'saw the answer'].filter(Boolean)
  return (
    <>
      <p>
        <strong>
          <bdi translate="no">{cell.row.answers.name}</bdi>, step {cell.step + 1}: {OUTCOMES[outcome]}.
        </strong>{' '}
        <GivenAnswer task={task} answer={answer} />
        {reason} {claims.length > 0 && `The file says that the learner ${claims.join(' and ')}.`}{' '}
        {isOnShow && (scene ? 'The picture shows the learner’s scene.' : 'The picture shows the scene as it was set.')}
      </p>
      {task && isOnShow && (
        <p className="muted">
          The task: <LiveText inControl>{task.ask}</LiveText>
        </p>
      )}
    </>
  )
}

function statusText(isBusy: boolean, marked: number, total: number): string {
  if (!isBusy) return `${counted(marked, 'file is', 'files are')} marked.`
  return marked < total ? `Marking: ${countText(marked)} of ${countText(total)}…` : 'Reading the files…'
}

const KEY = (['right', 'wrong', 'blank', 'seen'] as const).map(
  (outcome) => `${SIGNS[outcome]}\u00a0${OUTCOMES[outcome]}`,
)

export default function MarksPanel(): ReactNode {
  const explorer = useExplorer()
  const { copy, candidates, submissions, rows, refusals, namesakes, isBusy } = useSelect(marksSlice.of)
  const chosen = useSelect(chosenCellOf)

  function close(): void {
    const bringBack = explorer.service(Marker).close()
    if (rows.length > 0) notifyOfRemoval(explorer, 'The table of marks is closed.', bringBack)
  }

  function exportCsv({ lesson }: LessonCopy): void {
    const csv = import('./marksCsv').then(({ marksCsv }) => marksCsv(lesson, rows))
    void saveAs(explorer, `${fileNameOf(plainText(lesson.title)) ?? 'lesson'}-marks.csv`, csv)
  }

  return (
    <section className="lesson marks-panel" aria-label="Marking" aria-busy={isBusy}>
      <div className="lesson-head">
        <h2>
          <AuthorText inControl>{copy ? `Marks: ${copy.lesson.title}` : 'Marks'}</AuthorText>
        </h2>
        <IconButton icon={X} label="Close the marks" onClick={close} />
      </div>
      <div className="lesson-page" tabIndex={0} role="group" aria-label="The files">
        <div className="muted marks-notes">
          {copy && <LessonChoice copy={copy} candidates={candidates} />}
          <p>The lesson file holds the answers, so this suits homework and not an exam.</p>
        </div>
        {!copy && !isBusy && refusals.length > 0 && (
          <p role="alert">This browser has no copy of the lesson to mark against. Add the lesson’s file.</p>
        )}
        <FileNotes heading={`${counted(refusals.length, 'file is', 'files are')} not marked`} notes={refusals} />
        <FileNotes heading={`${counted(namesakes.length, 'file repeats', 'files repeat')} a name`} notes={namesakes} />
        {copy && rows.length > 0 && <MarksTable lesson={copy.lesson} rows={rows} />}
      </div>
      <div
        className="mark-details"
        data-testid="mark-details"
        aria-live="polite"
        data-chosen={chosen !== undefined}
        tabIndex={0}
      >
        {copy && chosen ? (
          <CellDetails lesson={copy.lesson} cell={chosen} />
        ) : (
          rows.length > 0 && (
            <p className="muted">
              {KEY.join(', ')}, *&nbsp;was shown the answer. Choose a cell to see that learner’s scene.
            </p>
          )
        )}
      </div>
      <div className="lesson-steps">
        <AnswersPicker label="Add files" />
        <span className="muted" role="status">
          {statusText(isBusy, rows.length, submissions.length)}
        </span>
        <button
          type="button"
          className="primary"
          aria-label="Export as CSV"
          disabled={isBusy || rows.length === 0}
          onClick={() => copy && exportCsv(copy)}
        >
          <Download aria-hidden /> CSV
        </button>
      </div>
    </section>
  )
}
