// The lessons' two kinds of notice: one that can take back a removal, and a problem that goes once it is out of date.
import { watch, type Explorer, type State } from '../../../state/explorer'
import { dismiss, notify, reportingProblem, type Notice } from '../../../state/notices'
import { lessonsSlice, openStepOf } from './slice'

const BRING_BACK = 'Bring it back'

/**
 * Says that something is removed, and offers to bring it back, once. The offer takes the place of any earlier one, which
 * is made again afterwards. So removals are taken back last first, the only order in which each finds its place again.
 */
export function notifyOfRemoval(explorer: Explorer, text: string, bringBack: () => void): Notice {
  const notice: Notice = { text, action: { label: BRING_BACK, run } }
  const earlierOffer = explorer.getState().notices.find(({ action }) => action?.label === BRING_BACK)
  if (earlierOffer) dismiss(explorer, earlierOffer)
  notify(explorer, notice)
  function run(): void {
    dismiss(explorer, notice)
    if (earlierOffer) notify(explorer, earlierOffer)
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
