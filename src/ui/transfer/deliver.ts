import { messageOf } from '../../document/messageOf'
import { notify, reportProblem } from '../../state/notices'
import type { ExportFormat } from './exportFormats'

const produce = async (format: ExportFormat): Promise<Blob> => (await import('./produceExport')).produceExport(format)

export async function download(format: ExportFormat): Promise<void> {
  try {
    // An untyped blob keeps its file name; browsers add an ending to match a type.
    const href = URL.createObjectURL(new Blob([await produce(format)], { type: 'application/octet-stream' }))
    Object.assign(document.createElement('a'), { href, download: format.file }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  } catch (error) {
    reportProblem(`${format.file} could not be made. ${messageOf(error)}`)
  }
}

export async function copy(format: ExportFormat): Promise<void> {
  const blob = produce(format)
  try {
    // Safari takes the clipboard only during the click, so it is handed the promise.
    const item = new ClipboardItem({ [format.format === 'png' ? 'image/png' : 'text/plain']: blob })
    await Promise.all([blob, navigator.clipboard.write([item])])
    notify({ text: `Copied as ${format.label}.` })
  } catch (error) {
    reportProblem(`It could not be copied. ${messageOf(error)}`)
  }
}
