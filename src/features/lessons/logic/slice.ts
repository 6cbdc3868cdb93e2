// The lessons' part of the state, and the two collections in it that are kept in local storage.
import { shallow } from 'zustand/shallow'
import type { Scene } from '../../../document/view'
import { localKeys, readLocal, removeLocal, storageProblem, writeLocal } from '../../../persistence/storage/local'
import { defineSlice, type Explorer, type State } from '../../../state/explorer'
import { reportProblem } from '../../../state/notices'
import type { Lesson, LessonPlace, Step } from '../format/lesson'

/** The texts of one collection in local storage, by name. */
export type StoredTexts = ReadonlyMap<string, string>

/** A step that is on show. It is the `content` of the borrowed scene, so it closes when that scene is left. */
export interface OpenStep {
  lesson: Lesson
  place: LessonPlace
  step: Step
  /** The step's scene as its author made it. */
  start: Scene
}

interface LessonsState {
  /** The files of the user's drafts and of the lessons that they were given, by id. */
  library: StoredTexts
  /** For each step that is done, the keys that the learner changed in its scene. */
  progress: StoredTexts
  /** The id of the draft in the editor, and its unfolded step. It is absent until the storage has been asked for it. */
  editor?: { draftId?: string; unfoldedIndex?: number }
  /** Whether the task of the step `of` is met now. It is absent until a task has first been met. */
  taskCheck?: { of: OpenStep; isMet: boolean }
  /**
   * The step whose answer a presenter's clicker has shown. The next click leaves that step, even if the answer fails
   * the task.
   */
  stepWithAnswerShown?: OpenStep
}

export const lessonsSlice = defineSlice<LessonsState>('lessons', { library: new Map(), progress: new Map() })

export const openStepOf = (state: State): OpenStep | undefined => state.borrowed?.content as OpenStep | undefined

/**
 * For each collection, the prefix of its keys in local storage and the warning if a text cannot be stored. Each text
 * has a key of its own, so that tabs do not overwrite each other.
 */
const COLLECTIONS = {
  library: {
    prefix: 'lesson:',
    unsavedWarning: 'This lesson is not saved automatically: to keep it, save it as a file.',
  },
  progress: {
    prefix: 'progress:',
    unsavedWarning: 'What you have done in the lessons is kept only until you close this page.',
  },
}

type Collection = keyof typeof COLLECTIONS

/** The service that holds the texts that the storage refused. They last until the page is closed. */
class UnsavedTexts {
  readonly library = new Map<string, string>()
  readonly progress = new Map<string, string>()
}

/** Reads a collection into the state afresh, since another tab may have changed it. */
export function reloadCollection(explorer: Explorer, collection: Collection): StoredTexts {
  const { prefix } = COLLECTIONS[collection]
  const stored = localKeys(explorer, prefix).map(
    (key) => [key.slice(prefix.length), readLocal(explorer, key) ?? ''] as const,
  )
  const texts = new Map([...stored, ...explorer.service(UnsavedTexts)[collection]])
  const textsInState = lessonsSlice.of(explorer.getState())[collection]
  if (!shallow(texts, textsInState)) lessonsSlice.update(explorer, { [collection]: texts })
  return texts
}

/** Stores a text under a name. With no text, it removes that name. */
export function storeText(explorer: Explorer, collection: Collection, name: string, text?: string): void {
  const { prefix, unsavedWarning } = COLLECTIONS[collection]
  const unsaved = explorer.service(UnsavedTexts)[collection]
  try {
    if (text === undefined) removeLocal(explorer, prefix + name)
    else writeLocal(explorer, prefix + name, text)
    unsaved.delete(name)
  } catch (error) {
    if (unsaved.size === 0) reportProblem(explorer, `${storageProblem(error)} ${unsavedWarning}`)
    unsaved.set(name, text ?? '')
  }
  reloadCollection(explorer, collection)
}
