// Whether the answer is hidden. The answer is cm, θ, u*, the empty cap, the active set and the kind of set. It is hidden
// because the user or a link has hidden it, or because a question is open. reveal.ts has the commands.
//
// Whatever shows the answer reads it from `shownResult` or from the picture's subject, and both lack it while it is hidden.
import { LINE } from '../document/view'
import type { State } from './explorer'
import type { Feature, Layer } from './feature'
import { askFeatures, featureOfOpenTab } from './registry'
import type { Solved } from './result'

/**
 * What is being asked about, if anything: a borrowed scene's content, or in Present the set in a tab that leads up to the
 * answer. Once its answer is revealed it stays so, until this is another object.
 */
export function questionOf(state: State): object | undefined {
  const { borrowed, page, set } = state
  if (borrowed?.hidesAnswer === 'always') return borrowed.content
  if (!page.presenting) return undefined
  if (borrowed?.hidesAnswer === 'in-present') return borrowed.content
  // All edits of a set share its origin, so a drag does not hide the answer again.
  return featureOfOpenTab(state)?.tab.leadsToAnswer ? set.origin : undefined
}

/** Whether Algorithm 1 has arrived at the answer, or never can. Present then has nothing to wait for. */
const isRunOver = (state: State): boolean =>
  state.view.line >= LINE.measure || Boolean(askFeatures(state, (code) => code.forcesAnswer?.(state) || undefined))

export function isAnswerHidden(state: State): boolean {
  if (state.view.answerHidden) return true
  const question = questionOf(state)
  if (!question || question === state.revealed) return false
  return state.borrowed?.hidesAnswer === 'always' || !isRunOver(state)
}

/** The solver's latest answer, unless it is hidden. */
export const shownResult = (state: State): Solved | undefined =>
  isAnswerHidden(state) ? undefined : state.result.solved

/** Whether the task on show has this condition. What a learner needs to meet it stays while the answer is hidden. */
export const isAskedFor = ({ borrowed }: State, condition: string): boolean =>
  borrowed?.taskConditions?.includes(condition) ?? false

/** Whether a layer must keep the answer hidden. Unless it `canHideAnswer`, it is then not drawn at all. */
export const isRestricted = (state: State, { conditions = {} }: Layer): boolean =>
  isAnswerHidden(state) && !Object.keys(conditions).some((condition) => isAskedFor(state, condition))

/** Whether a layer is not drawn, because it would give the hidden answer away. */
export const isWithheld = (state: State, layer: Layer): boolean => !layer.canHideAnswer && isRestricted(state, layer)

/** Whether a feature's tab stays closed until the task on show is done. */
export const isShut = ({ borrowed, revealed }: State, { name }: Feature): boolean =>
  borrowed?.shutFeature === name && revealed !== borrowed.content
