import { Download, Pencil, Trash2 } from 'lucide-react'
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { messageOf } from '../../document/messageOf'
import { deleteRecent, openRecent, type RecentLine } from '../../persistence/recentWork'
import type { Outline } from '../../persistence/storage/database'
import { storageProblem } from '../../persistence/storage/local'
import { renameEntry } from '../../persistence/storage/savedWork'
import { closeDialog } from '../../state/page'
import { saveAs } from '../kit/download'
import { coordinateText, counted } from '../kit/format'
import { IconButton } from '../kit/IconButton'
import { oncePerPress } from '../kit/oncePerPress'
import { useExplorer } from '../kit/useExplorer'

const MAX_NAME_LENGTH = 120

function outlineText({ size, dimension, firstRows }: Outline): string {
  const vectors = firstRows.map(({ values, typed }) =>
    values.slice(0, dimension).map((value, k) => typed?.[k] ?? coordinateText(value)),
  )
  return `${counted(size, 'vector')} in ${dimension}D: ${vectors.map((cells) => `(${cells.join(', ')})`).join(' ')}`
}

/** The field in which an entry is renamed. Enter and Escape both move the focus away, and that calls `onDone`. */
function NameField({ name, onDone }: { name: string; onDone: (name: string) => void }): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
    // Escape would otherwise close the dialog.
    event.preventDefault()
    if (event.key === 'Escape') event.currentTarget.value = name
    event.currentTarget.closest('li')?.querySelector<HTMLElement>('.icon')?.focus()
  }
  return (
    <input
      type="text"
      aria-label="Name"
      placeholder="A name for this set"
      autoFocus
      maxLength={MAX_NAME_LENGTH}
      defaultValue={name}
      onFocus={({ target }) => target.select()}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => onDone(target.value.trim())}
    />
  )
}

interface RecentEntryProps {
  line: RecentLine
  /** Takes an action that is under way on the entry. If that fails, it resolves to a sentence. */
  onAction: (action: Promise<string | void>) => void
}

/** A line of Recent work. It keeps its place when it is deleted, so that no other line takes it. */
export function RecentEntry({ line, onAction }: RecentEntryProps): ReactNode {
  const explorer = useExplorer()
  const { id, name = '', savedAt, outline, damage, bringBack } = line
  const summaryId = useId()
  const [naming, setNaming] = useState(false)
  const time = savedAt
    ? new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
    : 'an unknown time'
  const work = name ? `the work of ${time}, ${name}` : `the work of ${time}`

  const open = (): void =>
    onAction(
      openRecent(explorer, id).then(
        () => closeDialog(explorer),
        (error: unknown) => `It could not be opened. ${messageOf(error)}`,
      ),
    )

  function rename(chosen: string): void {
    setNaming(false)
    if (chosen !== name) onAction(renameEntry(explorer, id, chosen).catch(storageProblem))
  }

  async function deleteOrBringBack(): Promise<string | void> {
    try {
      await (bringBack ? bringBack() : deleteRecent(explorer, line))
    } catch (error) {
      return `It could not be ${bringBack ? 'brought back' : 'deleted'}. ${storageProblem(error)}`
    }
  }

  const summary = (
    <span id={summaryId}>
      {name && <strong>{name} </strong>}
      <time>{savedAt ? time : 'Undated'}</time>{' '}
      <small>
        {bringBack && 'Deleted. '}
        {outline ? outlineText(outline) : damage?.reason}
      </small>
    </span>
  )
  const controls = (
    <>
      {naming ? (
        <NameField name={name} onDone={rename} />
      ) : (
        <button type="button" className="recent-summary" data-testid="recent" disabled={!outline} onClick={open}>
          {summary}
        </button>
      )}
      {damage ? (
        <IconButton
          icon={Download}
          label={`Download ${work}, to mend it`}
          onClick={() => void saveAs(explorer, 'damaged-work.json', damage.text)}
        />
      ) : (
        <IconButton icon={Pencil} label={`Rename ${work}`} onClick={() => setNaming(true)} />
      )}
    </>
  )
  const deleteLabel = bringBack ? undefined : `Delete ${work}`
  return (
    <li>
      {bringBack ? <div className="recent-summary deleted">{summary}</div> : controls}
      {/* One element both deletes and brings back, so that it keeps the focus. */}
      <button
        type="button"
        className={bringBack ? 'outlined' : 'icon'}
        aria-label={deleteLabel}
        title={deleteLabel}
        aria-describedby={bringBack && summaryId}
        onClick={oncePerPress(() => onAction(deleteOrBringBack()))}
      >
        {bringBack ? 'Bring it back' : <Trash2 aria-hidden />}
      </button>
    </li>
  )
}
