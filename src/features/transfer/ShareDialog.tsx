// The Share dialog. It offers the scene on show, or the file that a feature has open, as a link or a download.
import { useEffect, useState, type ReactNode } from 'react'
import { EMBED_KEY, MAX_LINK_LENGTH, viewKeys, writeLink } from '../../document/codec/link'
import { messageOf } from '../../document/messageOf'
import { plainText } from '../../drawing/text/parseText'
import { watch, type Explorer, type State } from '../../state/explorer'
import type { SharedFile } from '../../state/feature'
import { askFeatures } from '../../state/registry'
import { sharedScene } from '../../state/savedView'
import { Dialog } from '../../ui/kit/Dialog'
import { fileNameOf, saveAs } from '../../ui/kit/download'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { Copyable } from './Copyable'
import { downloadExport } from './deliver'
import { ONE_PAGE, SAVED_DOCUMENT } from './exportFormats'
import './transfer.css'

/** This page's address with `link` after its #. The query is kept, since a course site may name the page there. */
const addressOf = (link: string): string => `${location.href.split('#')[0]}#${link}`

/** The host names of the user's own computer. */
const LOOPBACK_HOST = /^(127\.[\d.]+|0\.0\.0\.0|\[::1\]|(.+\.)?localhost)$/
/** The host names of a local network: 10.*, 192.168.*, 169.254.*, 172.16.* to 172.31.*, a name with no dot, *.local. */
const LOCAL_NETWORK_HOST = /^((10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+)+|[^.:]+|.+\.local)$/

/** Why a link to this address would not open for others, or undefined if it should. */
export function whyUnreachable({ protocol, hostname }: { protocol: string; hostname: string }): string | undefined {
  if (!/^https?:$/.test(protocol))
    return 'This explorer is a file on your own device, so a link will not work for anyone else.'
  if (LOOPBACK_HOST.test(hostname))
    return 'This copy runs on your own computer, so a link will not work for anyone else.'
  if (LOCAL_NETWORK_HOST.test(hostname))
    return 'This copy runs on your local network, so a link will not work outside it.'
  return undefined
}

function UnreachableNote(): ReactNode {
  const reason = whyUnreachable(location)
  return reason && <p role="note">{reason} Send one page instead: it has the whole explorer inside.</p>
}

/** The HTML that embeds the explorer in another page, opened at this link. It is left out if the link is too long. */
function FrameCode({ link }: { link: string }): ReactNode {
  const frameLink = writeLink(undefined, link, EMBED_KEY)
  if (frameLink === undefined) return null
  const source = addressOf(frameLink).replaceAll('&', '&amp;')
  const markup = `<iframe src="${source}" title="Cosine Measure Explorer" width="100%" height="560" style="border: 0"></iframe>`
  return <Copyable label="Frame for a web page" text={markup} />
}

/** The link to the scene on show, unless the set is too large for one. */
function linkToScene(state: State): string | undefined {
  const { set, view } = sharedScene(state)
  return writeLink(set, viewKeys(view, state.registry.viewFormat))
}

/** The scene on show as a link, a frame, one page or a file. */
function ShareScene(): ReactNode {
  const explorer = useExplorer()
  const borrowed = useSelect((state) => state.borrowed)
  const link = useSelect(linkToScene)
  const mainLink = borrowed?.link ?? link
  return (
    <>
      {borrowed?.link && <Copyable label={borrowed.words.link} text={addressOf(borrowed.link)} copyWhenShown />}
      {link ? (
        <Copyable label="Link to this set and view" text={addressOf(link)} copyWhenShown={!borrowed?.link} />
      ) : (
        <p role="alert">This set is too large for a link. Save it as a file, which Import opens.</p>
      )}
      {mainLink && <FrameCode link={mainLink} />}
      {borrowed?.link && <p className="muted">{borrowed.words.linkNote}</p>}
      {mainLink && <UnreachableNote />}
      <div className="dialog-foot">
        <button type="button" className="outlined" onClick={() => void downloadExport(explorer, ONE_PAGE)}>
          Export as one page
        </button>
        <button
          type="button"
          className={link ? 'outlined' : 'primary'}
          onClick={() => void downloadExport(explorer, SAVED_DOCUMENT)}
        >
          Save as a file
        </button>
      </div>
    </>
  )
}

function NotShareable({ noun, problem }: { noun?: string; problem: string }): ReactNode {
  return (
    <p role="alert" className="problem">
      Your {noun} cannot be shared yet. {problem}
    </p>
  )
}

/** A feature's own file, such as a lesson, as a link, a frame, a file or one page. */
function ShareFile({ noun, file }: { noun: string; file: SharedFile }): ReactNode {
  const explorer = useExplorer()
  const [packed, setPacked] = useState<{ file: SharedFile; link?: string; problem?: string }>()
  useEffect(() => {
    file.link().then(
      (link) => setPacked({ file, link }),
      (error) => setPacked({ file, problem: messageOf(error) }),
    )
  }, [file])
  if (packed?.file !== file) return null
  const { link = '', problem } = packed
  if (problem !== undefined) return <NotShareable noun={noun} problem={problem} />
  const name = fileNameOf(file.title) ?? noun
  function downloadPage(): void {
    const contents = { link, title: plainText(file.title) }
    const page = import('./producePage').then(({ producePage }) => producePage(contents))
    void saveAs(explorer, `${name}.html`, page)
  }
  return (
    <>
      {file.warning && (
        <p role="alert" className="problem">
          {file.warning}
        </p>
      )}
      {link.length <= MAX_LINK_LENGTH ? (
        <>
          <Copyable label={`Link to this ${noun}`} text={addressOf(link)} copyWhenShown />
          <FrameCode link={link} />
          <UnreachableNote />
        </>
      ) : (
        <p role="alert">This {noun} is too large for a link. Send it as one page or as a file.</p>
      )}
      <p className="muted">
        The page runs in any browser, with no network. The file is small, and opens in any copy of the explorer.{' '}
        {file.note}
      </p>
      <div className="dialog-foot">
        <button type="button" className="outlined" onClick={() => void saveAs(explorer, `${name}.json`, file.json())}>
          Save the {noun} as a file
        </button>
        <button type="button" className="primary" onClick={downloadPage}>
          Export as one page
        </button>
      </div>
    </>
  )
}

/** What the dialog offers: the file that a feature has open, or why that is not ready, or else the scene. */
function contentsFor(explorer: Explorer): ReactNode {
  const sharing = askFeatures(explorer.getState(), (code) => code.sharing)
  try {
    const file = sharing?.current(explorer)
    return sharing && file ? <ShareFile noun={sharing.noun} file={file} /> : <ShareScene />
  } catch (error) {
    return <NotShareable noun={sharing?.noun} problem={messageOf(error)} />
  }
}

export default function ShareDialog(): ReactNode {
  const explorer = useExplorer()
  const [contents, setContents] = useState(() => contentsFor(explorer))
  // Back and Forward open other scenes behind the dialog.
  useEffect(() => {
    const chooseAgain = (): void => setContents(contentsFor(explorer))
    return watch(explorer, ({ view }) => [view.opening], chooseAgain)
  }, [explorer])
  return <Dialog title="Share">{contents}</Dialog>
}
