import { composeFigure } from '../../drawing/export/composeFigure'
import { figureToPng } from '../../drawing/export/figureToPng'
import { figureToSvg } from '../../drawing/export/figureToSvg'
import { figureToTikz } from '../../drawing/export/figureToTikz'
import { composePicture } from '../../drawing/model/compose/composePicture'
import { PALETTES } from '../../drawing/model/palette'
import { makeProjection } from '../../drawing/model/projection'
import { writeLink } from '../../document/writeLink'
import { tableRequest } from '../../state/basesStore'
import { currentSet } from '../../state/documentStore'
import { useLesson } from '../../state/lessonStore'
import { notify } from '../../state/notices'
import { usePicture } from '../../state/pictureStore'
import { useResult } from '../../state/resultStore'
import { usedSet } from '../../document/usedSet'
import { savedView, useView } from '../../state/viewStore'
import type { Analysis } from '../../worker/analyse'
import type { WriteRequest } from '../../worker/files.worker'
import { LatestRunner } from '../../worker/LatestRunner'
import { spawnFiles } from '../../worker/spawnFiles'
import { SAVED_DOCUMENT, type ExportFormat } from './exportFormats'
import { producePage } from './producePage'

const PNG_PIXELS = 3000
const MAX_MARKS = 25_000
/** The same on every screen, so that a figure's type and lines do not depend on the window that it came from. */
const SHEET = { width: 640, height: 560 }

function currentAnalysis(): Analysis {
  const { solved, halted } = useResult.getState()
  if (solved?.source !== currentSet()) throw new Error(halted?.message ?? 'The result is still being computed.')
  return solved.analysis
}

/** As the command's --json prints it. */
async function resultBlob(): Promise<Blob> {
  const { geometry: _geometry, removable: _removable, ...result } = currentAnalysis()
  return new Blob([`${JSON.stringify(result)}\n`], { type: 'text/plain' })
}

async function figureBlob(format: string): Promise<Blob> {
  // Throws, so that a figure never shows the cap of an earlier set.
  currentAnalysis()
  const { camera } = useView.getState()
  const picture = composePicture({
    ...usePicture.getState().subject,
    highlighted: [],
    snapping: false,
    maxDots: Infinity,
  })
  const maxMarks = format === 'tikz' ? undefined : MAX_MARKS
  const figure = composeFigure(picture, makeProjection(camera, picture.body, SHEET), PALETTES.light, {
    crop: true,
    maxMarks,
  })
  for (const text of figure.omissions) notify({ text: `In the exported figure: ${text}` })
  if (format === 'png') return figureToPng(figure, PNG_PIXELS)
  return new Blob([format === 'svg' ? figureToSvg(figure) : figureToTikz(figure)], { type: 'text/plain' })
}

async function pageBlob(): Promise<Blob> {
  const lesson = useLesson.getState().place
  if (lesson) return producePage({ link: writeLink({ lesson }) })
  return producePage({ document: await (await produceExport(SAVED_DOCUMENT)).text() })
}

function writeRequest({ kind, format }: ExportFormat): WriteRequest {
  const set = currentSet()
  if (kind === 'document') return { job: kind, work: { set, view: savedView() } }
  const used = usedSet(set)
  if (used.units.size === 0) throw new Error('No vector is switched on.')
  const subject = kind === 'set' ? { set } : { table: tableRequest(used, { column: 'basis', descending: false }) }
  return { job: kind, format, rows: used.rows, ...subject } as WriteRequest
}

export function produceExport(format: ExportFormat): Promise<Blob> {
  if (format.kind === 'result') return resultBlob()
  if (format.kind === 'page') return pageBlob()
  if (format.kind === 'figure') return figureBlob(format.format)
  // A worker for each export, so that a second one does not cancel the first.
  const runner = new LatestRunner<WriteRequest, Blob>(spawnFiles)
  return new Promise<Blob>((onDone, reject) =>
    runner.run({ request: writeRequest(format), onDone, onFail: (message) => reject(new Error(message)) }),
  ).finally(() => runner.close())
}
