// The lessons' two kinds of notice: one that can take back a removal, and a problem that goes once it is out of date.
import { watch, type Explorer, type State } from '../../../state/explorer'
import { dismiss, notify, reportingProblem, type Notice } from '../../../state/notices'
import { lessonsSlice, openStepOf } from './slice'

/**
 * Says that something is removed, and offers to bring it back, once. If this notice displaces an earlier offer, that is
 * made again afterwards, so that any number of removals can be taken back in turn.
 */
export function notifyOfRemoval(explorer: Explorer, text: string, bringBack: () => void): Notice {
  const notice: Notice = { text, action: { label: 'Bring it back', run } }
  const earlierOffers = explorer.getState().notices.filter(({ action }) => action)
  notify(explorer, notice)
  const displaced = earlierOffers.filter((offer) => !explorer.getState().notices.includes(offer))
  function run(): void {
    dismiss(explorer, notice)
    for (const offer of displaced) notify(explorer, offer)
    void reportingLessonProblem(explorer, 'It cannot be brought back.', bringBack)
  }
  return notice
}

/** Dismisses a notice as soon as one of the values that `select` lists has changed. */
export function dismissAtChange(explorer: Explorer, notice: Notice, select: (state: State) => unknown[]): void {
  const stopWatching = watch(explorer, select, () => {
    stopWatching()
    dismiss(explorer, notice)
  })
}

/** Reports a problem with the lesson, the draft or the set on show. It goes when one of those is changed or closed. */
export function reportLessonProblem(explorer: Explorer, text: string): void {
  const notice = { text, problem: true }
  notify(explorer, notice)
  dismissAtChange(explorer, notice, (state) => {
    const { library, editor } = lessonsSlice.of(state)
    return [openStepOf(state), library, editor?.draftId, state.set]
  })
}

/** Does `action`. If that throws, the sentence `problem` and the cause are reported with `reportLessonProblem`. */
export const reportingLessonProblem = (
  explorer: Explorer,
  problem: string,
  action: () => Promise<void> | void,
): Promise<void> => reportingProblem(explorer, problem, action, reportLessonProblem)
