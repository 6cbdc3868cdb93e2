import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { ReadOptions } from '../../formats/read/core/types'
import { closeDialog } from '../../state/page'
import { openSet } from '../../state/scenes'
import { Dialog } from '../../ui/kit/Dialog'
import { counted } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { ImportChoices } from './ImportChoices'
import { ImportPreview } from './ImportPreview'
import { importSlice, MAX_EDITABLE_LENGTH, setImportInput } from './pasteAndDrop'
import './transfer.css'
import { useImportStatus, type ImportStatus } from './useImportStatus'

/** The options before any choice. They are one shared object, since a new one would start another reading. */
const NO_OPTIONS: ReadOptions = {}

/** The text area, or the name of the file, and the button that chooses a file. */
function InputControls({ input }: { input: string | File }): ReactNode {
  const explorer = useExplorer()
  const setInput = (next: string | File[]): void => setImportInput(explorer, next)
  const picker = useRef<HTMLInputElement>(null)
  const editable = typeof input === 'string' && input.length <= MAX_EDITABLE_LENGTH
  return (
    <>
      {editable && (
        <textarea
          data-autofocus
          aria-label="Text to import"
          placeholder={'Paste a matrix from MATLAB,\nNumPy, R, LaTeX or a table.\n\n[1 0 -1; 0 1 -1]'}
          rows={5}
          wrap="off"
          spellCheck={false}
          value={input}
          onChange={({ target }) => setInput(target.value)}
        />
      )}
      <div className="button-row">
        <input
          ref={picker}
          type="file"
          hidden
          multiple
          onChange={({ target }) => {
            if (target.files?.[0]) setInput([...target.files])
            // The field is cleared, so that choosing the same file again fires another change event.
            target.value = ''
          }}
        />
        <button type="button" className="outlined" onClick={() => picker.current?.click()}>
          Choose a file…
        </button>
        {editable ? (
          <span className="muted">You can also paste or drop anywhere on the page.</span>
        ) : (
          <>
            <span className="file-name">
              {typeof input === 'string' ? `Pasted text, ${counted(input.length, 'character')}` : input.name}
            </span>
            <button type="button" onClick={() => setInput('')}>
              Clear
            </button>
          </>
        )}
      </div>
    </>
  )
}

/** If several files came together, says that only one is read, and lets the user choose it. */
function FileChoice(): ReactNode {
  const explorer = useExplorer()
  const { input, files } = useSelect(importSlice.of)
  if (files.length < 2) return null
  return (
    <label className="file-choice">
      There are {files.length} files, and only one can be imported at a time.
      <select
        aria-label="File to import"
        value={files.findIndex((file) => file === input)}
        onChange={({ target }) => importSlice.update(explorer, { input: files[target.selectedIndex] })}
      >
        {files.map(({ name }, index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  )
}

/** What would be imported, as in "5 vectors in R³". */
function summaryText({ set, view, link }: NonNullable<ImportStatus['imported']>): string {
  const source = view ? `, with the view in the ${link === undefined ? 'saved file' : 'link'}` : ''
  return `**${counted(set.size, 'vector')}** in $R^{${set.dimension}}$${source}`
}

/** The dialog that reads a text or a file, shows how it was understood, and replaces the set if the user accepts. */
export default function ImportDialog(): ReactNode {
  const explorer = useExplorer()
  const { input } = useSelect(importSlice.of)
  // The options are kept with the input that they were chosen for, so that they do not apply to the next input.
  const [choice, setChoice] = useState({ input, options: NO_OPTIONS })
  const options = choice.input === input ? choice.options : NO_OPTIONS
  const choose = (next: ReadOptions): void => setChoice({ input, options: next })
  const { imported, problem, preview, question, busy } = useImportStatus(input, options)
  // Closing the dialog clears its input.
  useEffect(() => () => setImportInput(explorer, ''), [explorer])
  // A square matrix cannot be imported until the user says whether the vectors are its rows or its columns.
  const needsOrientation = preview && !preview.vectorsIn
  const importable = needsOrientation ? undefined : imported
  const doubts = question ? [question] : (importable?.preview?.doubts ?? [])

  function accept(): void {
    const fileName = input instanceof File ? input.name : undefined
    if (importable) openSet(explorer, importable.set, importable.view, fileName)
    closeDialog(explorer)
  }

  return (
    <Dialog title="Import">
      <InputControls input={input} />
      <FileChoice />
      {preview && <ImportPreview preview={preview} options={options} onChange={choose} />}
      <ImportChoices doubts={doubts} mustChoose={question !== undefined} options={options} onChange={choose} />
      {importable && importable.notes.length > 0 && (
        <ul className="notes" aria-label="Notes">
          {importable.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      <div className="dialog-foot">
        <p role="status" data-testid="import-summary">
          {busy && 'Reading…'}
          {!busy && importable && <Prose>{summaryText(importable)}</Prose>}
        </p>
        <button type="button" onClick={() => closeDialog(explorer)}>
          Cancel
        </button>
        <button type="button" className="primary" disabled={busy || !importable} onClick={accept}>
          Replace the set
        </button>
      </div>
    </Dialog>
  )
}
