import { LESSONS } from '../content/lessons'
import type { Attempt, Lesson, LessonScene } from '../content/lessons/types'
import { setFromCells } from '../document/vectorSet'
import type { LessonPlace } from '../document/readLink'
import { DEFAULT_VIEW } from '../document/view'
import { readProbe } from '../drawing/model/layers/probe'
import { LINE, useBases } from './basesStore'
import { currentSet, edit, resetDocument } from './documentStore'
import { putOwnWorkAside } from './lessonStore'
import { reportProblem } from './notices'
import { usePicture } from './pictureStore'
import { useResult } from './resultStore'
import { showView } from './showView'
import { setView, useView } from './viewStore'

export const lessonWithId = (id: string): Lesson | undefined => LESSONS.find((lesson) => lesson.id === id)

/** Applies what `scene` says, and leaves the rest as it is. */
export function changeScene({ vectors, basis, line, ...view }: Partial<LessonScene>): void {
  if (vectors) edit(setFromCells(vectors))
  setView(view)
  if (!basis && !line) return
  useBases.setState({
    chosen: basis?.map((number) => number - 1),
    line: line ?? LINE.lastOfBasis,
    inRun: line !== undefined,
  })
}

export function openStep(place: LessonPlace): void {
  const step = lessonWithId(place.id)?.steps[place.step]
  if (!step) return reportProblem(`There is no step ${place.step + 1} of a lesson called “${place.id.slice(0, 30)}”.`)
  const { vectors, ...rest } = step.scene
  putOwnWorkAside(place)
  resetDocument(setFromCells(vectors))
  showView({ ...DEFAULT_VIEW, camera: rest.camera ?? DEFAULT_VIEW.camera, tab: 'lessons' })
  changeScene({ snapping: false, ...rest })
}

/** The step before or after, running on into the next lesson. */
export function neighbourOf({ id, step }: LessonPlace, direction: number): LessonPlace | undefined {
  const places = LESSONS.flatMap((lesson) => lesson.steps.map((_, index) => ({ id: lesson.id, step: index })))
  return places[places.findIndex((place) => place.id === id && place.step === step) + direction]
}

/** Undefined until the solver has an exact answer for the set as it stands. */
export function currentAttempt(): Attempt | undefined {
  const { solved } = useResult.getState()
  if (solved?.source !== currentSet() || !solved.analysis.exact) return undefined
  const { units } = solved.used
  const { chosen, line } = useBases.getState()
  return {
    value: solved.analysis.value,
    kind: solved.analysis.kind,
    size: units.size,
    dimension: units.dimension,
    probeCosine: readProbe(units, usePicture.getState().subject.probe).cosine,
    capRadius: useView.getState().capRadius,
    basis: chosen?.map((row) => row + 1),
    line,
  }
}
