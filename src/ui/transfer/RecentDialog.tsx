import { Trash2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { messageOf } from '../../document/messageOf'
import type { Work } from '../../document/restore'
import { cellText, rowAt } from '../../document/vectorSet'
import { switchWork } from '../../state/autosave'
import { openSet } from '../../state/openSet'
import { listShelf, readShelf, removeFromShelf, SHELF_SIZE, type ShelfEntry } from '../../state/savedWork'
import { closeDialog, Dialog } from '../common/Dialog'
import { coordinateText, counted } from '../common/format'
import { IconButton } from '../common/IconButton'
import './transfer.css'

type Entry = ShelfEntry & { work?: Work; summary: string }

function summaryOf({ set }: Work): string {
  const vectors = Array.from({ length: Math.min(set.size, 4) }, (_, index) => {
    const row = rowAt(set, index)
    const cells = row.values
      .slice(0, set.dimension)
      .map((value, k) => (row.typed?.[k] ? cellText(row, k) : coordinateText(value)))
    return `(${cells.join(', ')})`
  })
  return `${counted(set.size, 'vector')} in ${set.dimension}D: ${vectors.join(' ')}`
}

function readEntries(): Entry[] | undefined {
  try {
    return listShelf().map((entry) => {
      try {
        const work = readShelf(entry.slot)
        return { ...entry, work, summary: summaryOf(work) }
      } catch (error) {
        return { ...entry, summary: messageOf(error) }
      }
    })
  } catch {
    return undefined
  }
}

function open({ set, view }: Work): void {
  switchWork(() => openSet(set, view))
  closeDialog()
}

export default function RecentDialog(): ReactNode {
  const [entries, setEntries] = useState(readEntries)
  function remove(slot: string): void {
    removeFromShelf(slot)
    setEntries(readEntries())
  }
  return (
    <Dialog title="Recent work">
      <p className="muted">
        {entries
          ? `Each tab saves its set as you edit, in this browser only. The latest ${SHELF_SIZE} are kept.`
          : 'The browser’s storage is blocked, so nothing is saved.'}
      </p>
      {entries?.length === 0 && <p>Nothing is saved yet.</p>}
      <ul className="recent">
        {entries?.map(({ slot, savedAt, work, summary }) => {
          const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
          return (
            <li key={slot}>
              <button type="button" data-testid="recent" disabled={!work} onClick={() => work && open(work)}>
                <span>
                  {time}
                  <small>{summary}</small>
                </span>
              </button>
              <IconButton icon={Trash2} label={`Delete the work of ${time}`} onClick={() => remove(slot)} />
            </li>
          )
        })}
      </ul>
    </Dialog>
  )
}
