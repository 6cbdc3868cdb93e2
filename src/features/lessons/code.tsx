// The part of the lessons that is loaded when first needed: the panel, the keys, importing and sharing.
import type { ReactNode } from 'react'
import { messageOf } from '../../document/messageOf'
import type { ResultPart } from '../../drawing/model/subject'
import { cancelAll, type Explorer, type State } from '../../state/explorer'
import type { FeatureCode } from '../../state/feature'
import { openTab, setView } from '../../state/view'
import { lazyPart } from '../../ui/kit/lazyPart'
import { useSelect } from '../../ui/kit/useExplorer'
import type { Cancel } from '../../worker/LatestRunner'
import {
  packedLessonIn,
  LESSON_LIMITS,
  LESSONS_TAB,
  lessonTooLarge,
  sentencesOf,
  writeLesson,
  type Lesson,
} from './format/lesson'
import { packLesson, unpackLesson } from './format/packLesson'
import { placeholdersIn } from './format/placeholders'
import { readLesson } from './format/readLesson'
import { askedValueOf, conditionsOf, toolOf, vocabularyOf } from './format/vocabulary'
import { Marker } from './homework/Marker'
import { LessonList, startLesson } from './LessonList'
import './lessons.css'
import { closeEditor, draftIdOf, draftOnShow, keepOwnSceneAside, unfoldedIndexOf, restoreEditor } from './logic/drafts'
import { addToLibrary, builtInLessons, fingerprintOf, isBuiltIn, isDraft, lessonWithId } from './logic/library'
import { isAnswered, watchTask } from './logic/progress'
import { watchGuess } from './logic/replies'
import { warningOn } from './logic/review'
import { lessonsSlice, openStepOf, reloadCollections } from './logic/slice'
import { openLesson, openLinkedStep, onStepKey, showStep } from './logic/steps'
import { LessonView } from './step/LessonView'

const MarksPanel = lazyPart(() => import('./homework/MarksPanel'))
const LessonEditor = lazyPart(() => import('./editor/LessonEditor'))

/** Whether the tab shows the table of marks. Present never does, since a class would read it. */
const isShowingMarks = (state: State): boolean =>
  lessonsSlice.of(state).isMarking === true && !openStepOf(state) && !state.page.presenting

function Panel(): ReactNode {
  const open = useSelect(openStepOf)
  const draft = useSelect(draftOnShow)
  const showsMarks = useSelect(isShowingMarks)
  if (open) return <LessonView open={open} />
  if (showsMarks) return <MarksPanel />
  return draft ? <LessonEditor draft={draft} /> : <LessonList />
}

/** Keeps the library and the progress in step with local storage, and checks the open task, until it is cancelled. */
function start(explorer: Explorer): Cancel {
  const readStorage = (): void => reloadCollections(explorer)
  readStorage()
  restoreEditor(explorer)
  const state = explorer.getState()
  // A visit to another tab may have hidden the chosen basis, which is part of the step's scene.
  if (openStepOf(state) || draftIdOf(state)) setView(explorer, { basisHidden: false })
  return cancelAll(
    explorer.ports.storage.onChange(readStorage),
    watchTask(explorer),
    watchGuess(explorer),
    keepOwnSceneAside(explorer),
  )
}

/** The features that the step on show needs: the one whose tool it has, and those whose values or conditions it uses. */
function neededFeatures(state: State): string[] {
  const step = openStepOf(state)?.step ?? draftOnShow(state)?.steps[unfoldedIndexOf(state) ?? -1]
  // A draft's steps are unchecked, and may be damaged. Throwing here would fail the whole page, not just the editor.
  if (typeof step?.scene !== 'string') return []
  const vocabulary = vocabularyOf(state)
  const tool = toolOf(vocabulary, step)
  const values = placeholdersIn(vocabulary, sentencesOf(step).join('\n')).map((name) => vocabulary.liveValues[name])
  const conditions = conditionsOf(vocabulary, step.task ?? {}).map((name) => vocabulary.conditions[name])
  const asked = askedValueOf(vocabulary, step.task?.number)
  const needingFeature = [...values, ...conditions].filter(({ needsFeature }) => needsFeature)
  return [tool, ...needingFeature, asked?.needsTool ? asked : undefined].flatMap((aid) => aid?.feature?.name ?? [])
}

/** What the open step leaves out. The probe of a guess stands for no gradient, and its cap makes way for the answer's. */
function omittedParts(state: State): ResultPart[] | undefined {
  const open = openStepOf(state)
  if (open?.step.task?.guessWithin === undefined) return open?.step.omit
  return [...(open.step.omit ?? []), 'descent', ...(isAnswered(state, open) ? (['probeCap'] as const) : [])]
}

/** The id of the draft that Share passes on: the one in a preview, or else the one in the editor. */
function draftToShare(state: State): string | undefined {
  const open = openStepOf(state)
  if (open) return isDraft(open.place.id) ? open.place.id : undefined
  return state.view.tab === LESSONS_TAB ? draftIdOf(state) : undefined
}

/** The user's lesson that is open or being written, with the warning on a draft. Throws if it is unfinished. */
function lessonToShare(explorer: Explorer): { lesson?: Lesson; warning?: string } {
  const draftId = draftToShare(explorer.getState())
  if (draftId !== undefined) {
    const lesson = lessonWithId(explorer, draftId)
    return { lesson, warning: lesson && warningOn(explorer, lesson) }
  }
  const open = openStepOf(explorer.getState())
  return open && !isBuiltIn(open.place.id) ? { lesson: open.lesson } : {}
}

const HOMEWORK_NOTE =
  'Each of these holds the answers, so it suits homework and not an exam. Learners press “Save my answers”, and you drop their files on the explorer to mark them. Keep the lesson as you send it, since any change makes another version.'

/** A lesson's file. It is indented for reading, unless that would take it past the size that can be opened. */
function lessonFile(lesson: Lesson): Blob {
  const indented = new Blob([writeLesson(lesson, 2), '\n'])
  return indented.size <= LESSON_LIMITS.bytes ? indented : new Blob([writeLesson(lesson)])
}

/** The distance that a browser scrolls for an arrow key, in pixels. */
const SCROLL_STEP = 40

/** Scrolls the lesson down (1) or up (−1), wherever the focus is. Returns false if it can go no further that way. */
function scrollLesson(direction: number): boolean {
  const page = document.querySelector('.lesson-page')
  if (!page) return false
  const before = page.scrollTop
  page.scrollBy(0, direction * SCROLL_STEP)
  return page.scrollTop !== before
}

const code: FeatureCode = {
  Panel,
  start,
  wants: neededFeatures,
  omits: omittedParts,
  openLink: openLinkedStep,
  // If the editor stayed open on a damaged draft, it would fail again when the user returned to this tab.
  closeAfterFailure(explorer) {
    closeEditor(explorer)
    explorer.service(Marker).close()
  },

  printedText(state) {
    const open = openStepOf(state)
    return open && sentencesOf(open.step).join('\n')
  },

  onPresent(explorer) {
    const state = explorer.getState()
    const open = openStepOf(state)
    if (!open) return
    showStep(explorer, open.lesson, open.place)
    openTab(explorer, state.view.tab)
  },

  onStep(explorer, direction, key) {
    const state = explorer.getState()
    const open = openStepOf(state)
    const [firstLesson] = builtInLessons(state)
    if (draftOnShow(state) || isShowingMarks(state)) return false
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      // Some clickers send these keys, so in Present they turn the page once there is nothing more to scroll.
      const hasScrolled = scrollLesson(direction)
      if (hasScrolled || !state.page.presenting) return hasScrolled
    }
    if (open) onStepKey(explorer, open, direction)
    else if (key === 'PageDown' && firstLesson) startLesson(explorer, firstLesson.id)
    return true
  },

  async readText(explorer, text, length) {
    try {
      if (length > LESSON_LIMITS.bytes) throw lessonTooLarge()
      const activity = packedLessonIn(text)
      const file = activity === undefined ? text : await unpackLesson(activity)
      const lesson = readLesson(vocabularyOf(explorer.getState()), file)
      const marker = explorer.service(Marker)
      // The teacher has brought the lesson that some of the files are for.
      if (marker.hasFileFor(fingerprintOf(lesson)))
        return async () => void marker.chooseLesson(addToLibrary(explorer, lesson))
      return () => openLesson(explorer, lesson, addToLibrary(explorer, lesson))
    } catch (error) {
      throw new Error(`This lesson cannot be opened. ${messageOf(error)}`, { cause: error })
    }
  },

  readFiles: (explorer, files) => void explorer.service(Marker).add(files),

  sharing: {
    noun: 'lesson',
    current(explorer) {
      const { lesson, warning } = lessonToShare(explorer)
      if (!lesson) return undefined
      return {
        title: lesson.title,
        warning,
        note: lesson.steps.some(({ task }) => task) ? HOMEWORK_NOTE : undefined,
        link: async () => `activity=${await packLesson(lesson)}`,
        json: () => lessonFile(lesson),
      }
    },
  },
}

export default code
