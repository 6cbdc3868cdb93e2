// The messages that appear at the foot of the page.
import { messageOf } from '../document/messageOf'
import type { Explorer } from './explorer'

export interface Notice {
  text: string
  /** Whether the text holds formulas between dollar signs. It must then hold nothing that a user wrote. */
  hasFormulas?: boolean
  /** A problem stays until it is dismissed, as does a notice with an action. Any other notice goes by itself. */
  problem?: boolean
  /** Whether it is about what was opened, and so goes when something else is opened. */
  aboutOpening?: boolean
  /** Whether it reports an error in the explorer itself. There is at most one such notice. */
  aboutFailure?: boolean
  action?: { label: string; run: () => void }
}

const SHOWN_FOR_MS = 6000
const MAX_NOTICES = 3

export function dismissWhere(explorer: Explorer, isDismissed: (notice: Notice) => boolean | undefined): void {
  const { notices } = explorer.getState()
  if (notices.some(isDismissed)) explorer.setState({ notices: notices.filter((notice) => !isDismissed(notice)) })
}

export const dismiss = (explorer: Explorer, notice: Notice): void => dismissWhere(explorer, (other) => other === notice)

export const dismissOpeningProblems = (explorer: Explorer): void =>
  dismissWhere(explorer, ({ aboutOpening }) => aboutOpening)

export function notify(explorer: Explorer, notice: Notice): void {
  const others = explorer.getState().notices.filter(({ text }) => text !== notice.text)
  // When there are too many, a problem is the last to go, since it may say that the work is not being saved.
  const evicted = others.length < MAX_NOTICES ? undefined : (others.find(({ problem }) => !problem) ?? others[0])
  explorer.setState({ notices: [...others.filter((other) => other !== evicted), notice] })
  if (!notice.problem && !notice.action) explorer.ports.clock.after(SHOWN_FOR_MS, () => dismiss(explorer, notice))
}

/** Shows a text unless it is on show already. It suits a refusal that each move of a drag would repeat. */
export function notifyOnce(explorer: Explorer, text: string): void {
  if (!explorer.getState().notices.some((notice) => notice.text === text)) notify(explorer, { text })
}

export const reportProblem = (explorer: Explorer, text: string): void => notify(explorer, { text, problem: true })

export const reportOpeningProblem = (explorer: Explorer, text: string): void =>
  notify(explorer, { text, problem: true, aboutOpening: true })

/** Does `action`. If that throws, `report` shows the user the sentence `problem`, followed by the cause. */
export async function reportingProblem(
  explorer: Explorer,
  problem: string,
  action: () => Promise<void> | void,
  report = reportProblem,
): Promise<void> {
  try {
    await action()
  } catch (error) {
    report(explorer, `${problem} ${messageOf(error)}`)
  }
}
