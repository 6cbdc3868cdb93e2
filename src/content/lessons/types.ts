import type { SavedView } from '../../document/view'
import type { SetKind } from '../../math/types'
import type { Cells } from '../sets'

export interface LessonScene extends Partial<Omit<SavedView, 'tab'>> {
  vectors: Cells
  snapping?: boolean
  /** A basis to show, by the numbers on screen. */
  basis?: number[]
  /** The line of Algorithm 1 that is reached, from 1 for step 1.1 to 6 for step 2.2. */
  line?: number
}

/** What the solver and the controls say of the learner's attempt. */
export interface Attempt {
  value: number
  kind: SetKind
  size: number
  dimension: number
  /** The cosine between the probe and its best vector. */
  probeCosine: number
  capRadius: number
  basis?: number[]
  line: number
}

export interface Task {
  ask: string
  isDone: (attempt: Attempt) => boolean
  /** One change to the scene that does it, for "Show me". */
  answer: Partial<LessonScene>
  praise: string
}

/** Sentences may hold mathematics between dollar signs. */
export interface LessonStep {
  scene: LessonScene
  text: string
  task?: Task
  /** The part of the explorer that the step shows under its text. */
  tool?: 'table' | 'run' | 'abridged' | 'best-known' | 'search'
}

export interface Lesson {
  id: string
  title: string
  summary: string
  steps: LessonStep[]
}

/** The task of passing a value without adding vectors or changing the dimension. */
export const above =
  (threshold: number, size: number, dimension: number) =>
  (attempt: Attempt): boolean =>
    attempt.value > threshold && attempt.size === size && attempt.dimension === dimension
