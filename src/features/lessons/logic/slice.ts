// The lessons' part of the state, and the collections in it that are kept in local storage.
import { shallow } from 'zustand/shallow'
import type { Scene } from '../../../document/view'
import { localKeys, readLocal, removeLocal, storageProblem, writeLocal } from '../../../persistence/storage/local'
import { defineSlice, type Explorer, type State } from '../../../state/explorer'
import { reportProblem } from '../../../state/notices'
import type { Lesson, LessonPlace, Step } from '../format/lesson'
import type { SeenStep } from './findStep'

/** The texts of one collection in local storage, by name. */
export type StoredTexts = ReadonlyMap<string, string>

/** A step that is on show. It is the `content` of the borrowed scene, so it closes when that scene is left. */
export interface OpenStep {
  lesson: Lesson
  place: LessonPlace
  step: Step
  /** The step's scene as its author made it, with its locked vectors pinned. */
  start: Scene
}

/** The latest answer to the question of the step `of`. With the outcome 'shown', the explorer has given it. */
export interface Reply {
  of: OpenStep
  given: string
  outcome: 'right' | 'wrong' | 'shown'
  remark?: string
}

interface LessonsState {
  /** The files of the user's drafts and of the lessons that they were given, by id. */
  library: StoredTexts
  /** For each step that is done, the keys that the learner changed in its scene. */
  progress: StoredTexts
  /** For each step that the learner has changed, done or not, a `StoredWork` as JSON. */
  work: StoredTexts
  /** For each step whose question was tried or whose answer was shown, a `StoredReply` as JSON. */
  replies: StoredTexts
  reply?: Reply
  /** The id of the draft in the editor, and its unfolded step. It is absent until the storage has been asked for it. */
  editor?: { draftId?: string; unfolded?: SeenStep }
  /** Whether the table of marks is open. It covers the list and the editor. */
  isMarking?: boolean
  /** Whether the task of the step `of` is met now. It is absent until a task has first been met. */
  taskCheck?: { of: OpenStep; isMet: boolean }
}

export const lessonsSlice = defineSlice<LessonsState>('lessons', {
  library: new Map(),
  progress: new Map(),
  work: new Map(),
  replies: new Map(),
})

export const openStepOf = (state: State): OpenStep | undefined => state.borrowed?.content as OpenStep | undefined

export function replyTo(state: State, open: OpenStep): Reply | undefined {
  const { reply } = lessonsSlice.of(state)
  return reply?.of === open ? reply : undefined
}

/** The name under which a step's solution and its work are stored. */
export const storedNameOf = ({ id, step }: LessonPlace): string => `${id}:${step + 1}`

const LEARNERS_WARNING = 'What you have done in the lessons is kept only until you close this page.'

/**
 * For each collection, the prefix of its keys in local storage and the warning if a text cannot be stored. Each text
 * has a key of its own, so that tabs do not overwrite each other.
 */
const COLLECTIONS = {
  library: {
    prefix: 'lesson:',
    unsavedWarning: 'This lesson is not saved automatically: to keep it, save it as a file.',
  },
  progress: { prefix: 'progress:', unsavedWarning: LEARNERS_WARNING },
  work: { prefix: 'step-work:', unsavedWarning: LEARNERS_WARNING },
  replies: { prefix: 'step-reply:', unsavedWarning: LEARNERS_WARNING },
}

type Collection = keyof typeof COLLECTIONS

/** The service that holds the texts that the storage refused, and all those of a frame. They last until the page is closed. */
class UnsavedTexts {
  readonly library = new Map<string, string>()
  readonly progress = new Map<string, string>()
  readonly work = new Map<string, string>()
  readonly replies = new Map<string, string>()
}

/** A frame shows what its link names to every reader, and leaves nothing in their browser. */
const usesStorage = (explorer: Explorer): boolean => !explorer.getState().page.embedded

/** Reads a collection into the state afresh, since another tab may have changed it. */
export function reloadCollection(explorer: Explorer, collection: Collection): StoredTexts {
  const { prefix } = COLLECTIONS[collection]
  const keys = usesStorage(explorer) ? localKeys(explorer, prefix) : []
  const stored = keys.map((key) => [key.slice(prefix.length), readLocal(explorer, key) ?? ''] as const)
  const texts = new Map([...stored, ...explorer.service(UnsavedTexts)[collection]])
  const textsInState = lessonsSlice.of(explorer.getState())[collection]
  if (!shallow(texts, textsInState)) lessonsSlice.update(explorer, { [collection]: texts })
  return texts
}

export function reloadCollections(explorer: Explorer): void {
  for (const collection of Object.keys(COLLECTIONS) as Collection[]) reloadCollection(explorer, collection)
}

/** Stores a text under a name. With no text, it removes that name. */
export function storeText(explorer: Explorer, collection: Collection, name: string, text?: string): void {
  const { prefix, unsavedWarning } = COLLECTIONS[collection]
  const unsaved = explorer.service(UnsavedTexts)[collection]
  const isFirstUnsaved = unsaved.size === 0
  if (text === undefined) unsaved.delete(name)
  else unsaved.set(name, text)
  try {
    if (usesStorage(explorer)) {
      if (text === undefined) removeLocal(explorer, prefix + name)
      else writeLocal(explorer, prefix + name, text)
      unsaved.delete(name)
    }
  } catch (error) {
    if (isFirstUnsaved) reportProblem(explorer, `${storageProblem(error)} ${unsavedWarning}`)
  }
  reloadCollection(explorer, collection)
}

/** Removes the texts whose names pass the test. Returns what brings back each that has no newer text in its place. */
export function removeTexts(
  explorer: Explorer,
  collection: Collection,
  isRemoved: (name: string) => boolean,
): () => void {
  const removed = [...reloadCollection(explorer, collection)].filter(([name]) => isRemoved(name))
  for (const [name] of removed) storeText(explorer, collection, name)
  return () => {
    const newer = reloadCollection(explorer, collection)
    for (const [name, text] of removed) if (!newer.get(name)) storeText(explorer, collection, name, text)
  }
}
