import { createStore } from './failures'
import { dismissOpeningProblems } from './notices'

/** `connectBrowser` saves the work as an opening begins, and adds an entry to the browser's history as it ends. */
export const useOpening = createStore(() => ({ underWay: false }))

/** The door for whatever the user opens: Back then returns to what was shown before `open` ran. */
export function withHistoryEntry(open: () => void): void {
  if (useOpening.getState().underWay) return open()
  dismissOpeningProblems()
  useOpening.setState({ underWay: true })
  try {
    open()
  } finally {
    useOpening.setState({ underWay: false })
  }
}
