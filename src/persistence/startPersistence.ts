import { watch, type Explorer } from '../state/explorer'
import { Address } from './Address'
import { Autosave } from './Autosave'
import { storeTabIdForNextPage, restoreTabId } from './storage/tabIdentity'

/**
 * Makes the address, the browser's history and the autosave follow each edit. Settles when the work that the page opens
 * with is on show.
 */
export function startPersistence(explorer: Explorer): Promise<void> {
  const { history, page } = explorer.ports
  const address = explorer.service(Address)
  const autosave = explorer.service(Autosave)

  /**
   * Saves all that can be saved without waiting, as the page may be closing. Returns false if a change could be lost.
   */
  function saveAtOnce(): boolean {
    address.writeNow()
    return autosave.journalAll()
  }

  restoreTabId(explorer)
  watch(
    explorer,
    (state) => [state.set, state.view, state.borrowed, state.result.solved],
    () => address.writeSoon(),
  )
  // A borrowed scene's link is written without delay. It is stored nowhere but in the address, and a reload reads the
  // address before the page is told that it is closing.
  watch(
    explorer,
    (state) => [state.borrowed?.link],
    () => queueMicrotask(() => address.writeNow()),
  )
  watch(
    explorer,
    (state) => [state.opening],
    ([opening]) => (opening ? address.leaveHistoryEntry() : address.addHistoryEntry()),
  )
  history.onNavigation(() => void address.restore())
  page.listen({
    mayLeave: saveAtOnce,
    left: () => {
      saveAtOnce()
      storeTabIdForNextPage(explorer)
    },
    returned: () => restoreTabId(explorer),
    shownOrHidden: () => {
      saveAtOnce()
      void autosave.finishSaving()
    },
  })
  return address.restore(true)
}
