// Finding lessons by id. There are the built-in ones, and the user's library of drafts and of lessons they were given.
import type { Explorer, State } from '../../../state/explorer'
import { LESSON_FILES } from '../builtIn'
import { faultInEditor } from '../format/fieldLabels'
import { writeLesson, type Lesson } from '../format/lesson'
import { checkLesson, FieldError, readLesson, WHOLE_LESSON } from '../format/readLesson'
import { memoised } from '../../../document/memoised'
import { vocabularyOf, type Vocabulary } from '../format/vocabulary'
import { lessonsSlice, storeText, reloadCollection, type StoredTexts } from './slice'

const DRAFT_PREFIX = 'draft-'

export const isDraft = (id: string): boolean => id.startsWith(DRAFT_PREFIX)
export const isBuiltIn = (id: string): boolean => LESSON_FILES.some((file) => file.id === id)
export const newDraftId = ({ ports }: Explorer): string => `${DRAFT_PREFIX}${ports.clock.date().toString(36)}`

const builtInsForVocabulary = memoised((vocabulary: Vocabulary) =>
  LESSON_FILES.flatMap((file) => {
    try {
      return { id: file.id, ...checkLesson(vocabulary, file) }
    } catch {
      return []
    }
  }),
)

/** The built-in lessons, without any that needs a feature which this explorer lacks. */
export const builtInLessons = (state: State): (Lesson & { id: string })[] => builtInsForVocabulary(vocabularyOf(state))

/** A lesson's file with no check of its steps, so that an unfinished draft still opens in the editor. */
function parseUnchecked(file: string): Lesson | undefined {
  try {
    const lesson = JSON.parse(file) as Lesson
    return typeof lesson.title === 'string' && Array.isArray(lesson.steps) ? lesson : undefined
  } catch {
    return undefined
  }
}

const parseLibrary = memoised(
  (library: StoredTexts) => new Map([...library].map(([id, file]) => [id, parseUnchecked(file)])),
)

/** The user's library by id, with no check of the steps. A file that is no lesson at all is undefined. */
export const uncheckedLibrary = (state: State): ReadonlyMap<string, Lesson | undefined> =>
  parseLibrary(lessonsSlice.of(state).library)

/**
 * The lesson with this id, from the user's library or the built-in ones. Throws if it is in the library but cannot be
 * opened.
 */
export function lessonWithId(explorer: Explorer, id: string): Lesson | undefined {
  const file = reloadCollection(explorer, 'library').get(id)
  const state = explorer.getState()
  if (file === undefined) return builtInLessons(state).find((lesson) => lesson.id === id)
  const vocabulary = vocabularyOf(state)
  try {
    return readLesson(vocabulary, file)
  } catch (error) {
    if (!isDraft(id) || !(error instanceof FieldError)) throw error
    const step = error.place === WHOLE_LESSON ? '' : `${error.place}: `
    throw new Error(`${step}${faultInEditor(vocabulary, error)}`, { cause: error })
  }
}

const FNV_OFFSET_BASIS = 0x811c9dc5
const FNV_PRIME = 0x01000193

/** The 32-bit FNV-1a hash of a text's UTF-16 code units. */
function fnv1aHash(text: string): number {
  let hash = FNV_OFFSET_BASIS
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME)
  return hash >>> 0
}

/** A short text that changes with any change to a lesson, whether that is a draft, a file, a link or a built-in one. */
export function fingerprintOf(lesson: Lesson): string {
  const file = writeLesson(lesson)
  return `${fnv1aHash(file).toString(36)}-${file.length.toString(36)}`
}

/**
 * Adds a lesson to the library, and returns its id. The id is its fingerprint, so a learner's progress is kept whether
 * the lesson comes again as a link or as a file.
 */
export function addToLibrary(explorer: Explorer, lesson: Lesson): string {
  const file = writeLesson(lesson)
  const id = fingerprintOf(lesson)
  if (reloadCollection(explorer, 'library').get(id) !== file) storeText(explorer, 'library', id, file)
  return id
}
