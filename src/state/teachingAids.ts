// What a feature offers to a text that teaches with it: controls to show, numbers to quote, and conditions for a task.
import type { ComponentType } from 'react'
import type { Scene } from '../document/view'
import type { Subject } from '../drawing/model/subject'
import type { CosineVector, SetKind, UnitSet } from '../math/types'
import type { Analysis } from '../worker/analyse'
import type { Explorer, State } from './explorer'

/** Each entry is under the name by which an author asks for it, so a name must keep its meaning in every release. */
export interface TeachingAids {
  tools?: Record<string, Tool>
  liveValues?: Record<string, LiveValue>
  conditions?: Record<string, Condition>
  finding?: Finding
}

/** What a feature's conditions need to know of a scene, where that takes too long to compute within `isMet`. */
export interface Finding<Value = unknown> {
  /** For the scene on show, as far as the running feature has got. It stays the same object until that changes. */
  onShow(state: State): Value | undefined
  /** For any other scene. It must not block the page. */
  compute(explorer: Explorer, scene: Scene): Promise<Value | undefined>
}

/** The features' findings for one scene, each under the object that made it. */
export type Findings = ReadonlyMap<Finding, unknown>

const registeredFindings = ({ registry }: State): Finding[] =>
  Object.values(registry.code).flatMap((code) => code?.finding ?? [])

export const findingsOnShow = (state: State): Findings =>
  new Map(registeredFindings(state).map((finding) => [finding, finding.onShow(state)]))

export async function computeFindings(explorer: Explorer, scene: Scene): Promise<Findings> {
  const findings = new Map<Finding, unknown>()
  for (const finding of registeredFindings(explorer.getState())) {
    findings.set(finding, await finding.compute(explorer, scene))
  }
  return findings
}

/** The value of a finding for this attempt, if it is known. */
export const foundIn = <Value>({ findings }: Attempt, finding: Finding<Value>): Value | undefined =>
  findings?.get(finding) as Value | undefined

/**
 * A part of a feature's panel that can stand beside a text. The feature runs while its tool is on show. Its style sheet finds
 * it within an element of the class `teaching-text`.
 */
export interface Tool {
  title: string
  Component: ComponentType
  /** Whether it takes the place of the feature's tab, for a scene that names that tab. */
  replacesTab?: boolean
  /** The conditions that a learner meets with its controls. */
  meets?: string[]
}

/** What a live value is read from. */
export interface Facts {
  state: State
  subject: Subject
  /** Absent unless the exact result is known. */
  analysis?: Analysis
}

/** A number or a word that a sentence can quote, and that follows the scene. */
export interface LiveValue {
  /** Its name in the editor's menu. */
  label: string
  /** Whether its feature must run while a text quotes it. */
  needsFeature?: boolean
  /** Whether it is known only while a tool of its feature stands beside the text. */
  needsTool?: boolean
  /** Whether it is known only while a basis is chosen. */
  needsBasis?: boolean
  /** Why it is not known for these vectors, as a clause, if it is not. */
  whyUnknown?(units: UnitSet): string | undefined
  /** Whether it would give the answer away, so that a text has a question mark for it while that is hidden. */
  isPartOfAnswer?: boolean
  /** False or undefined while the value is not known. */
  text(facts: Facts): string | false | undefined
  /** Its value in any scene, if it is a number there. A question can ask only for a value that has this. */
  valueIn?(attempt: Attempt): number | undefined
  /** Whether it is a cosine, or an angle in degrees. A learner may have worked out one such value in place of another. */
  quantity?: 'cosine' | 'angle'
}

/** A scene as a learner has left it, with the solver's exact answer for it. */
export interface Attempt extends Scene {
  /** The cosine measure. */
  value: number
  kind: SetKind
  cosineVectors: CosineVector[]
  findings?: Findings
}

/** One thing that a task can ask for. `Wanted` is the type of what the author states, such as a threshold. */
export interface Condition<Wanted = unknown> {
  /** It ends the sentence "Done when…". */
  label: string
  /** What the author states. A condition with 'nothing' is either `true` or left out. */
  field: 'cosine' | 'count' | 'number' | 'vectors' | 'kind' | 'yes-no' | 'nothing'
  /** The layer that must be on for a learner to meet it. */
  needsLayer?: string
  /** Whether its feature must run while a task has it, as it must for one that reads a `Finding`. */
  needsFeature?: boolean
  isMet(wanted: Wanted, attempt: Attempt): boolean
  /** What the editor first offers for this scene. */
  suggest(attempt: Attempt): Wanted
  /** Takes a clicker's step towards meeting it, or back. Returns false if there is no further step that way. */
  step?(explorer: Explorer, direction: number): boolean
}

/** A condition for which the author states nothing. */
export const simpleCondition = (label: string, isMet: (attempt: Attempt) => boolean): Condition<true> => ({
  label,
  field: 'nothing',
  isMet: (_, attempt) => isMet(attempt),
  suggest: () => true,
})
