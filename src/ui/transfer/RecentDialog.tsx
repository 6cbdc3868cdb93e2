import { useCallback, useEffect, useState, type ReactNode } from 'react'
import { listRecent } from '../../state/recentWork'
import { ifLate, NOT_ANSWERING } from '../../state/storage/patience'
import type { Listed } from '../../state/storage/savedWork'
import { Dialog } from '../common/Dialog'
import { RecentEntry } from './RecentEntry'
import './transfer.css'

export default function RecentDialog(): ReactNode {
  const [{ entries, problem }, setListing] = useState<{ entries?: Listed[]; problem?: string }>({})

  /** Lists the entries again after `action`, which gives a sentence if it has failed. */
  const listAfter = useCallback((action?: Promise<string | void>): void => {
    async function list(): Promise<void> {
      const failure = await action
      const listing = await listRecent()
      setListing({ ...listing, problem: failure || listing.problem })
    }
    void ifLate(list(), () => setListing((listing) => ({ ...listing, problem: NOT_ANSWERING })))
  }, [])
  useEffect(() => listAfter(), [listAfter])

  return (
    <Dialog title="Recent work">
      <p className="muted">Each set that you edit or import stays here, in this browser only, until you delete it.</p>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {entries?.length === 0 && !problem && <p>Nothing is saved yet.</p>}
      <ul className="recent" aria-busy={!entries}>
        {entries?.map((entry) => (
          <RecentEntry key={entry.id} entry={entry} onAction={listAfter} />
        ))}
      </ul>
    </Dialog>
  )
}
