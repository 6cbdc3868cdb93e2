// A paste or a drop anywhere on the page opens the Import dialog on that text or file.
import { defineSlice, type Explorer } from '../../state/explorer'
import { openDialog } from '../../state/page'
import { isTyping } from '../../ui/kit/keyboard'

interface ImportState {
  /** The text or file that the Import dialog is reading. */
  input: string | File
  /** All the files that came together with that file, itself included. */
  files: File[]
}

export const importSlice = defineSlice<ImportState>('import', { input: '', files: [] })

/** Gives the Import dialog a text to read, or the first of some files. */
export function setImportInput(explorer: Explorer, given: string | File[]): void {
  importSlice.update(
    explorer,
    typeof given === 'string' ? { input: given, files: [] } : { input: given[0], files: given },
  )
}

/** The most characters that are put in a field for editing. A longer text there would stall the page. */
export const MAX_EDITABLE_LENGTH = 100_000

/**
 * Whether a text has several numbers, rather than the one that a cell could take. The signs of that are a line break,
 * a tab, ; or &, two commas, a comma before a space, or spaces between numbers. So "1, 5" is several, and "1,5" is not.
 */
const looksLikeSet = (text: string): boolean => /[\n\t;&]|,.*,|, |\d +-?\d/.test(text.trim())

/** Whether a pasted text is meant for the field that has the focus. */
function isForField(target: HTMLElement, text: string): boolean {
  const isCell = Boolean(target.dataset.column)
  if (isCell) return !looksLikeSet(text)
  return isTyping(target) && text.length <= MAX_EDITABLE_LENGTH
}

/** The type that marks a drag that began on the page. Text that is pulled out of a cell while selecting it is no import. */
const FROM_PAGE = 'application/x-cosine-measure'

const isFromPage = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes(FROM_PAGE) ?? false

export function listenForImports(explorer: Explorer, signal: AbortSignal): void {
  const isEmbedded = (): boolean => explorer.getState().page.embedded

  function openImport(event: Event, given: string | File[]): void {
    if (given.length === 0 || isEmbedded()) return
    event.preventDefault()
    setImportInput(explorer, given)
    openDialog(explorer, 'import')
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    if (text.trim() === '') openImport(event, [...(event.clipboardData?.files ?? [])])
    else if (!isForField(event.target as HTMLElement, text)) openImport(event, text)
  }

  function onDrop(event: DragEvent): void {
    if (isFromPage(event)) return
    const files = [...(event.dataTransfer?.files ?? [])]
    if (files.length > 0) openImport(event, files)
    else if (!isTyping(event.target)) openImport(event, event.dataTransfer?.getData('text/plain') ?? '')
  }

  /** A browser allows a drop only where the default of `dragover` is prevented. */
  function allowDrop(event: DragEvent): void {
    if (!isEmbedded() && !isFromPage(event)) event.preventDefault()
  }

  addEventListener('paste', onPaste, { signal })
  addEventListener('dragstart', (event) => event.dataTransfer?.setData(FROM_PAGE, 'true'), { signal })
  addEventListener('dragover', allowDrop, { signal })
  addEventListener('drop', onDrop, { signal })
}
