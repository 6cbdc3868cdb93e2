import { useCallback, useEffect, useState, type ReactNode } from 'react'
import { listRecent, withDeleted, type RecentLine } from '../../persistence/recentWork'
import { ifLate, NOT_ANSWERING } from '../../persistence/storage/database'
import { Dialog } from '../kit/Dialog'
import { counted } from '../kit/format'
import { useExplorer } from '../kit/useExplorer'
import './recent.css'
import { RecentEntry } from './RecentEntry'

/** Lists the work that the autosave has kept, to be opened, renamed, deleted or brought back. */
export default function RecentDialog(): ReactNode {
  const explorer = useExplorer()
  const [{ lines, problem }, setListing] = useState<{ lines?: RecentLine[]; problem?: string }>({})

  /** Lists the entries again after `action`, which gives a sentence if it has failed. */
  const listAfter = useCallback(
    (action?: Promise<string | void>): void => {
      async function list(): Promise<void> {
        const failure = await action
        const listing = await listRecent(explorer)
        setListing({ lines: withDeleted(explorer, listing.entries), problem: failure || listing.problem })
      }
      void ifLate(explorer, list(), () => setListing((listing) => ({ ...listing, problem: NOT_ANSWERING })))
    },
    [explorer],
  )
  useEffect(() => listAfter(), [listAfter])

  const deletedCount = lines?.filter(({ bringBack }) => bringBack).length ?? 0
  return (
    <Dialog title="Recent work">
      <p className="muted">
        Each set that you edit or import stays here, in this browser only, until you delete it. A deleted set can be
        brought back until you close or reload the page.
      </p>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {lines?.length === 0 && !problem && <p>Nothing is saved yet.</p>}
      <ul className="recent" aria-busy={!lines}>
        {lines?.map((line) => (
          <RecentEntry key={line.id} line={line} onAction={listAfter} />
        ))}
      </ul>
      <p role="status" className="unseen">
        {deletedCount > 0 && `${counted(deletedCount, 'deleted set')} can be brought back.`}
      </p>
    </Dialog>
  )
}
