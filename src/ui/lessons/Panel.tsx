import type { ReactNode } from 'react'
import { LESSONS } from '../../content/lessons'
import { lessonWithId, openStep } from '../../state/lessonSteps'
import { useLesson } from '../../state/lessonStore'
import { Prose } from '../common/Prose'
import { useStepKeys } from '../common/useStepKeys'
import './lessons.css'
import { LessonView } from './LessonView'

function start(id: string): void {
  document.getElementById('tab-panel')?.focus()
  openStep({ id, step: 0 })
}

function LessonList(): ReactNode {
  useStepKeys((_, key) => key === 'PageDown' && start(LESSONS[0].id))
  return (
    <>
      <ol className="lesson-list">
        {LESSONS.map(({ id, title, summary }) => (
          <li key={id}>
            <button type="button" data-testid="lesson" onClick={() => start(id)}>
              <span>
                <Prose>{title}</Prose>
                <small>
                  <Prose>{summary}</Prose>
                </small>
              </span>
            </button>
          </li>
        ))}
      </ol>
      <p className="muted">Your own set comes back when you leave a lesson.</p>
    </>
  )
}

export default function LessonsPanel(): ReactNode {
  const place = useLesson((state) => state.place)
  const lesson = place && lessonWithId(place.id)
  return lesson ? <LessonView lesson={lesson} place={place} /> : <LessonList />
}
