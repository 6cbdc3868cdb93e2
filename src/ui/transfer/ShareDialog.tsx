import { useEffect, useState, type ReactNode } from 'react'
import { writeLink } from '../../document/writeLink'
import { currentSet } from '../../state/documentStore'
import { useLesson } from '../../state/lessonStore'
import { savedView } from '../../state/viewStore'
import { Dialog } from '../common/Dialog'
import { addressOf } from './address'
import { copyText } from './clipboard'
import { download } from './deliver'
import { ONE_PAGE, SAVED_DOCUMENT } from './exportFormats'
import { LinkReach } from './LinkReach'
import './transfer.css'

const tryToCopy = async (text: string): Promise<string> =>
  (await copyText(text)) ? 'Copied.' : 'The browser would not copy it: select it and copy it yourself.'

function Copyable({ label, text, atOnce = false }: { label: string; text: string; atOnce?: boolean }): ReactNode {
  const [status, setStatus] = useState('')
  useEffect(() => {
    // Safari copies only within a click, and the button is there for that.
    if (atOnce) void copyText(text).then((copied) => setStatus(copied ? 'Copied.' : ''))
  }, [atOnce, text])
  return (
    <div className="copyable">
      <label>
        {label}
        <input type="text" readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <button
        type="button"
        className="outlined"
        aria-label={`Copy: ${label}`}
        onClick={() => void tryToCopy(text).then(setStatus)}
      >
        Copy
      </button>
      <p role="status">{status}</p>
    </div>
  )
}

export default function ShareDialog(): ReactNode {
  const lesson = useLesson((state) => state.place)
  const work = { set: currentSet(), view: savedView() }
  const link = writeLink(work)
  const embedded = writeLink({ set: work.set, view: { ...work.view, tab: 'result' }, embed: true })
  const frame = `<iframe src="${addressOf(embedded ?? '').replaceAll('&', '&amp;')}" title="Cosine Measure Explorer" width="100%" height="560" style="border: 0"></iframe>`
  return (
    <Dialog title="Share">
      {lesson && (
        <Copyable label="Link to this step of the lesson" text={addressOf(writeLink({ lesson }) ?? '')} atOnce />
      )}
      {link ? (
        <Copyable label="Link to this set and view" text={addressOf(link)} atOnce={!lesson} />
      ) : (
        <p role="alert">This set is too large for a link. Save it as a file, which Import opens.</p>
      )}
      {embedded && <Copyable label="Frame for a web page" text={frame} />}
      {(link ?? lesson) && <LinkReach />}
      <div className="dialog-foot">
        <button type="button" className="outlined" onClick={() => void download(ONE_PAGE)}>
          Export as one page
        </button>
        <button type="button" className={link ? 'outlined' : 'primary'} onClick={() => void download(SAVED_DOCUMENT)}>
          Save as a file
        </button>
      </div>
    </Dialog>
  )
}
