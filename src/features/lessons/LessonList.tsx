// The Lessons tab while no lesson is open: the user's lessons, and then the built-in ones.
import { Pencil, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { plainText } from '../../drawing/text/parseText'
import type { Explorer } from '../../state/explorer'
import { IconButton } from '../../ui/kit/IconButton'
import { oncePerPress } from '../../ui/kit/oncePerPress'
import { useExplorer, usePage, useSelect } from '../../ui/kit/useExplorer'
import { LayerCards } from '../../ui/viewport/LayerCards'
import type { Lesson } from './format/lesson'
import { AnswersPicker } from './homework/AnswersPicker'
import { editDraft, startDraft } from './logic/drafts'
import { builtInLessons, isBuiltIn, isDraft, lessonWithId, uncheckedLibrary } from './logic/library'
import { notifyOfRemoval, reportingLessonProblem } from './logic/messages'
import { forgetProgress, solutionAt } from './logic/progress'
import { lessonsSlice, reloadCollection, removeTexts } from './logic/slice'
import { openLesson } from './logic/steps'
import { ProgressMarks } from './step/LessonView'
import { AuthorText } from './text/AuthorText'

/** Hands the lesson with this id to `action`, or reports why it cannot be opened. */
function withLesson(explorer: Explorer, id: string, action: (lesson: Lesson) => Promise<void> | void): void {
  void reportingLessonProblem(explorer, 'The lesson could not be opened.', () => {
    // The pressed button is about to disappear, so the panel takes the focus and the keys can step the lesson.
    document.getElementById('tab-panel')?.focus()
    const lesson = lessonWithId(explorer, id)
    return lesson && action(lesson)
  })
}

/** Opens a lesson. A learner goes on from the first step that is not done, and a lecture starts from the beginning. */
export function startLesson(explorer: Explorer, id: string): void {
  const resumes = !explorer.getState().page.presenting && !isDraft(id)
  withLesson(explorer, id, (lesson) => {
    const progress = reloadCollection(explorer, 'progress')
    const firstUndone = lesson.steps.findIndex((_, step) => solutionAt(progress, { id, step }) === undefined)
    return openLesson(explorer, lesson, id, resumes ? Math.max(0, firstUndone) : 0, resumes)
  })
}

/** Opens a draft in the editor, or a copy of any other lesson. */
function editLesson(explorer: Explorer, id: string): void {
  if (isDraft(id))
    void reportingLessonProblem(explorer, 'The draft could not be opened.', () => editDraft(explorer, id))
  else withLesson(explorer, id, (lesson) => startDraft(explorer, lesson))
}

function removeLesson(explorer: Explorer, id: string, title: string): void {
  const bringBack = removeTexts(explorer, 'library', (name) => name === id)
  notifyOfRemoval(explorer, `“${plainText(title)}” is removed.`, bringBack)
}

function LessonItem({ id, lesson: { title, summary, steps } }: { id: string; lesson: Lesson }): ReactNode {
  const explorer = useExplorer()
  const presenting = usePage((page) => page.presenting)
  const isDraftLesson = isDraft(id)
  return (
    <li>
      <button
        type="button"
        data-testid="lesson"
        onClick={() => (isDraftLesson && !presenting ? editLesson(explorer, id) : startLesson(explorer, id))}
      >
        <span>
          <AuthorText inControl>{title}</AuthorText>
          <small>{isDraftLesson ? 'Your draft' : <AuthorText inControl>{summary ?? ''}</AuthorText>}</small>
        </span>
        {!isDraftLesson && !presenting && <ProgressMarks id={id} count={steps.length} />}
      </button>
      {!presenting && !isBuiltIn(id) && (
        <IconButton
          icon={Trash2}
          label={`Remove: ${plainText(title)}`}
          onClick={oncePerPress(() => removeLesson(explorer, id, title))}
        />
      )}
      {!presenting && (
        <IconButton
          icon={Pencil}
          label={`Edit${isDraftLesson ? '' : ' a copy'}: ${plainText(title)}`}
          onClick={() => editLesson(explorer, id)}
        />
      )}
    </li>
  )
}

export function LessonList(): ReactNode {
  const explorer = useExplorer()
  const presenting = usePage((page) => page.presenting)
  const builtIn = useSelect(builtInLessons)
  const library = useSelect(uncheckedLibrary)
  const hasProgress = useSelect((state) => {
    const { progress, work, replies } = lessonsSlice.of(state)
    return progress.size + work.size + replies.size > 0
  })
  const ownLessons = [...library]
    .flatMap(([id, lesson]) => (lesson ? { id, lesson } : []))
    .toSorted((a, b) => a.lesson.title.localeCompare(b.lesson.title, undefined, { numeric: true }))
  return (
    <div className="lesson">
      <div className="lesson-page">
        {ownLessons.length > 0 && (
          <ul className="lesson-list own-lessons" aria-label="Your lessons">
            {ownLessons.map(({ id, lesson }) => (
              <LessonItem key={id} id={id} lesson={lesson} />
            ))}
          </ul>
        )}
        <ol className="lesson-list">
          {builtIn.map((lesson) => (
            <LessonItem key={lesson.id} id={lesson.id} lesson={lesson} />
          ))}
        </ol>
        {!presenting && (
          <p className="muted">
            To open a lesson file, or to mark learners’ answers, drop the files here or use Import. Your own set comes
            back when you leave a lesson. What you have done is kept in this browser, and sent nowhere.
          </p>
        )}
        <LayerCards />
      </div>
      {!presenting && (
        <div className="lesson-steps list-buttons">
          <button type="button" className="outlined" onClick={() => startDraft(explorer)}>
            <Plus aria-hidden /> Write a lesson
          </button>
          <AnswersPicker label="Mark answers" />
          {hasProgress && (
            <button
              type="button"
              onClick={oncePerPress(() =>
                notifyOfRemoval(explorer, 'Your progress is forgotten.', forgetProgress(explorer)),
              )}
            >
              Forget my progress
            </button>
          )}
        </div>
      )}
    </div>
  )
}
