import { messageOf } from '../../document/messageOf'
import type { Explorer } from '../../state/explorer'
import { notify } from '../../state/notices'

const MAX_FILE_NAME_LENGTH = 60

/** A file name made of a title's words, or undefined if it has none. "Week 3: Caps" gives "week-3-caps". */
export function fileNameOf(title: string): string | undefined {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu)
  return words?.join('-').slice(0, MAX_FILE_NAME_LENGTH)
}

/** Tells the user that a file could not be made or copied. `problem` is the first sentence, and the cause follows it. */
export function reportFileProblem(explorer: Explorer, problem: string, error: unknown): void {
  // Some browsers do not ask again for a script that once failed to arrive.
  const needsReload = messageOf(error).includes('imported module')
  const action = needsReload ? { label: 'Reload the page', run: () => location.reload() } : undefined
  notify(explorer, { text: `${problem} ${messageOf(error)}`, problem: true, action })
}

/** Downloads the content as a file once it is made, or reports why it could not be. */
export async function saveAs(explorer: Explorer, file: string, content: Promise<BlobPart> | BlobPart): Promise<void> {
  try {
    // An untyped blob keeps its file name; browsers add an ending to match a type.
    const href = URL.createObjectURL(new Blob([await content], { type: 'application/octet-stream' }))
    Object.assign(document.createElement('a'), { href, download: file }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  } catch (error) {
    reportFileProblem(explorer, `${file} could not be made.`, error)
  }
}
