import { looksLikeAnswers, looksLikeLesson } from '../../document/fileKinds'
import type { Feature } from '../../state/feature'
import { loadCode } from '../../state/registry'
import { lazyPart } from '../../ui/kit/lazyPart'
import { packedLessonIn, LESSONS_TAB } from './format/lesson'
import './layout.css'

/** Guided lessons: the built-in ones, those that a teacher passes on, and an editor to write them in. */
export const lessons: Feature = {
  name: 'lessons',
  tab: {
    name: LESSONS_TAB,
    title: 'Lessons',
    order: 3,
    inPresent: true,
    wide: true,
    hasLayerCards: true,
    borrowsScenes: true,
    stepped: 'the lesson',
    invitation: 'Try the lessons',
  },
  opens: {
    linkKeys: ['lesson', 'activity', 'step'],
    failure: 'The lesson could not be opened.',
    isOwnLink: (keys) => keys.has('lesson') || keys.has('activity'),
    isOwnText: (text) => packedLessonIn(text) !== undefined || looksLikeLesson(text),
    isOneOfMany: looksLikeAnswers,
  },
  dialogs: { answers: lazyPart(() => import('./homework/SaveAnswersDialog')) },
  // A lesson may use the tools, live values and conditions of any other feature, so it cannot be read without their
  // code.
  async load(explorer) {
    const others = explorer.getState().registry.features.filter((feature) => feature !== lessons)
    const [lessonsCode] = await Promise.all([import('./code'), ...others.map((feature) => loadCode(explorer, feature))])
    return lessonsCode
  },
}
