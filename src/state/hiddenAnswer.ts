// In Present, a tab may pose a question: it then keeps the cosine measure hidden until a run of Algorithm 1 reaches it.
// A question is any object that stands for what is asked about, such as the set, so that another one hides it again.
import { LINE } from '../document/view'
import { watch, type Explorer, type State } from './explorer'
import { askFeatures, featureOfOpenTab } from './registry'
import { isInRun } from './view'

const questionOf = (state: State): object | undefined =>
  state.page.presenting ? featureOfOpenTab(state)?.tab.question?.(state) : undefined

const hasRunReachedAnswer = ({ view }: State): boolean => view.line >= LINE.measure

/** Whether the cosine measure, and all that would give it away, is hidden. */
export function isAnswerHidden(state: State): boolean {
  const question = questionOf(state)
  if (!question || askFeatures(state, (code) => code.forcesAnswer?.(state) || undefined)) return false
  return isInRun(state.view) ? !hasRunReachedAnswer(state) : state.revealed !== question
}

export function revealAnswer(explorer: Explorer): void {
  explorer.setState({ revealed: questionOf(explorer.getState()) })
}

/** Keeps an answer that a run has reached on show after the run, until the question goes or a run is stepped back. */
export function rememberReveals(explorer: Explorer): void {
  watch(
    explorer,
    (state) => [questionOf(state), isInRun(state.view), hasRunReachedAnswer(state)],
    ([question, inRun, hasReached]) => {
      if (question && !inRun) return
      const revealed = hasReached ? question : undefined
      if (revealed !== explorer.getState().revealed) explorer.setState({ revealed })
    },
  )
}
