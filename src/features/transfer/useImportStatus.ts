// Reads the Import dialog's input. If a feature recognises it, as with a lesson's file, that feature opens it.
// Anything else is read as a set.
import { useEffect, useState } from 'react'
import { readLinkedView, splitKeys } from '../../document/codec/link'
import { messageOf } from '../../document/messageOf'
import { restoreView, type SavedView, type ViewFormat } from '../../document/view'
import type { Doubt, ReadOptions } from '../../formats/read/core/types'
import { decode } from '../../formats/read/text/decode'
import type { Explorer } from '../../state/explorer'
import { notify } from '../../state/notices'
import { closeDialog } from '../../state/page'
import { loadCode, viewFormatOf } from '../../state/registry'
import { useExplorer } from '../../ui/kit/useExplorer'
import type { Imported, Preview, ReadAnswer, ReadRequest } from '../../worker/fileJobs'
import { LatestRunner } from '../../worker/LatestRunner'
import { importSlice } from './pasteAndDrop'

type Input = string | File

/** What has been made of the input so far. */
export interface ImportStatus {
  imported?: Imported & { view?: SavedView }
  problem?: string
  /** A question that must be answered before there is a set. */
  question?: Doubt
  /** The table of the numbers as read. It stays when an option causes a problem, so that the user can undo that. */
  preview?: Preview
  /** Whether reading is under way. If so, the other fields are for an earlier input or other options. */
  busy: boolean
}

/** How many characters of a text, or bytes of a file, are read to see whether a feature recognises it. */
const START_LENGTH = 1_000_000

/** The same for each of many files, of which only the heading is needed. */
const HEADING_LENGTH = 20_000

async function startOf(input: Input, length = START_LENGTH): Promise<string> {
  if (typeof input === 'string') return input.slice(0, length)
  try {
    return decode(new Uint8Array(await input.slice(0, length).arrayBuffer()))
  } catch {
    // No feature recognises an empty text, so the input goes to the reader of sets, which reports what is wrong.
    return ''
  }
}

/** The function that opens the input, if a feature recognises it. Throws if that feature then cannot read it. */
async function openerOf(explorer: Explorer, input: Input): Promise<(() => Promise<void>) | undefined> {
  const start = await startOf(input)
  const feature = explorer.getState().registry.features.find(({ opens }) => opens?.isOwnText(start))
  if (!feature) return undefined
  const code = await loadCode(explorer, feature)
  return code.readText?.(explorer, start, typeof input === 'string' ? input.length : input.size)
}

/** The function that hands the input, with all the files that came with it, to a feature that takes many at a time. */
async function openerOfAll(explorer: Explorer, input: Input): Promise<(() => void) | undefined> {
  const state = explorer.getState()
  const inputs = typeof input === 'string' ? [input] : importSlice.of(state).files
  for (const each of inputs) {
    const heading = await startOf(each, HEADING_LENGTH)
    const feature = state.registry.features.find(({ opens }) => opens?.isOneOfMany?.(heading))
    if (!feature) continue
    const code = await loadCode(explorer, feature)
    const files = inputs.map((given) => (typeof given === 'string' ? new File([given], 'Pasted text') : given))
    return () => code.readFiles?.(explorer, files)
  }
  return undefined
}

interface RoutedInput {
  /** The latest input that has been offered to the features. */
  checked: Input
  /** The same input if no feature recognised it, and otherwise the empty text. */
  forSetReader: Input
  /** Why the feature that recognised the input could not open it. */
  problem?: string
}

const oneOfSeveralText = (opened: File, files: File[]): string =>
  `Of the ${files.length} files, only “${opened.name}” was opened. The explorer opens one file at a time.`

/** If a feature recognises the input, opens it at once. That replaces no work, so it needs no preview. */
function useFeatureImport(input: Input): RoutedInput {
  const explorer = useExplorer()
  const [routed, setRouted] = useState<RoutedInput>({ checked: '', forSetReader: '' })
  useEffect(() => {
    let isLatest = true
    async function route(): Promise<void> {
      const openAll = await openerOfAll(explorer, input)
      const open = openAll ?? (await openerOf(explorer, input))
      if (!isLatest) return
      if (!open) return setRouted({ checked: input, forSetReader: input })
      const { files } = importSlice.of(explorer.getState())
      await open()
      if (!openAll && input instanceof File && files.length > 1)
        notify(explorer, { text: oneOfSeveralText(input, files) })
      closeDialog(explorer)
    }
    route().catch((error: unknown) => {
      if (isLatest) setRouted({ checked: input, forSetReader: '', problem: messageOf(error) })
    })
    return () => {
      isLatest = false
    }
  }, [explorer, input])
  return routed
}

/** The view in a saved file or a link, checked, with a note on each part of it that is damaged. */
function viewOf(
  { storedView, link }: Imported,
  format: ViewFormat,
): { view: SavedView; warnings: string[] } | undefined {
  if (link === undefined) return storedView && restoreView(storedView, format)
  try {
    const { view = format.initial, warnings } = readLinkedView(splitKeys(link), format)
    return { view, warnings }
  } catch (error) {
    return { view: format.initial, warnings: [`The link’s view cannot be read. ${messageOf(error)}`] }
  }
}

/** Turns the worker's answer into a status. */
function statusOf(answer: ReadAnswer, format: ViewFormat): Omit<ImportStatus, 'busy'> {
  if ('question' in answer) return answer
  const saved = viewOf(answer, format)
  if (!saved) return { imported: answer, preview: answer.preview }
  return { imported: { ...answer, view: saved.view, notes: saved.warnings } }
}

/** Reads a set in a worker, so that a large file leaves the page responsive. */
function useSetImport(input: Input, options: ReadOptions): ImportStatus {
  const explorer = useExplorer()
  const { workers, clock } = explorer.ports
  const [runner] = useState(() => new LatestRunner<ReadRequest, ReadAnswer>(workers.files, clock))
  // The latest answer is kept with the input and the options that it is for.
  const [latest, setLatest] = useState<Omit<ImportStatus, 'busy'> & Partial<ReadRequest>>({})
  useEffect(() => {
    if (input === '') return
    runner.run({
      request: { job: 'read', input, options },
      onDone: (answer) => setLatest({ input, options, ...statusOf(answer, viewFormatOf(explorer)) }),
      onFail: (problem) =>
        setLatest((before) => ({
          input,
          options,
          problem,
          preview: before.input === input ? before.preview : undefined,
        })),
    })
  }, [explorer, runner, input, options])
  useEffect(() => () => runner.close(), [runner])
  if (input === '') return { busy: false }
  const isAnswered = latest.input === input && latest.options === options
  return { ...latest, busy: !isAnswered }
}

export function useImportStatus(input: Input, options: ReadOptions): ImportStatus {
  const routed = useFeatureImport(input)
  const status = useSetImport(routed.forSetReader, options)
  const isRouting = routed.checked !== input
  return { ...status, problem: status.problem ?? routed.problem, busy: status.busy || isRouting }
}
