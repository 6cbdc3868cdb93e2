import { create } from 'zustand'
import { messageOf } from '../document/messageOf'

export interface Notice {
  text: string
  /** A problem stays until it is dismissed; other news goes by itself. */
  problem?: boolean
  /** About what was opened, and no longer true once something else is. */
  ofOpening?: boolean
  action?: { label: string; run: () => void }
}

const NEWS_MS = 6000
const MAX_NOTICES = 3

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }))

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }))
}

export function notify(notice: Notice): void {
  const others = useNotices.getState().notices.filter(({ text }) => text !== notice.text)
  // News makes way first, or it would hide that the work is not being saved.
  const evicted = others.length < MAX_NOTICES ? undefined : (others.find(({ problem }) => !problem) ?? others[0])
  useNotices.setState({ notices: [...others.filter((other) => other !== evicted), notice] })
  if (!notice.problem && !notice.action) setTimeout(() => dismiss(notice), NEWS_MS)
}

export const reportProblem = (text: string): void => notify({ text, problem: true })

export const reportOpeningProblem = (text: string): void => notify({ text, problem: true, ofOpening: true })

export const dismissOpeningProblems = (): void =>
  useNotices
    .getState()
    .notices.filter(({ ofOpening }) => ofOpening)
    .forEach(dismiss)

/** Does `action`. If that throws, says `failure` and then the cause. */
export async function reporting(failure: string, action: () => Promise<void> | void): Promise<void> {
  try {
    await action()
  } catch (error) {
    reportProblem(`${failure} ${messageOf(error)}`)
  }
}
