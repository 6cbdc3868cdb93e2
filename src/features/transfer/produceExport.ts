// Makes each kind of export from the state as it is now.
import { usedSet } from '../../document/usedSet'
import { figureToPng } from '../../drawing/export/figureToPng'
import { figureToSvg } from '../../drawing/export/figureToSvg'
import { figureToTikz } from '../../drawing/export/figureToTikz'
import type { Figure } from '../../drawing/export/shapes/types'
import { shows, type Subject } from '../../drawing/model/subject'
import { plainText } from '../../drawing/text/parseText'
import { intervalText } from '../../formats/write/intervalText'
import type { Explorer, State } from '../../state/explorer'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { notify } from '../../state/notices'
import { currentSubject } from '../../state/picture'
import { askFeatures } from '../../state/registry'
import { currentResult } from '../../state/result'
import { CapGrowth } from '../../state/reveal'
import { sharedScene } from '../../state/savedView'
import { saveAs } from '../../ui/kit/download'
import { angleText, basisText, cosineText, withMinus } from '../../ui/kit/format'
import { otherCaption } from '../../ui/viewport/captionText'
import { MAX_MARKS, sheetFigure } from '../../ui/viewport/sheetFigure'
import type { Analysis } from '../../worker/analyse'
import type { WriteRequest } from '../../worker/fileJobs'
import { LatestRunner } from '../../worker/LatestRunner'
import { tableRequest } from '../../worker/tabulate'
import { figureOptionsSlice, plotFigureOf, SAVED_DOCUMENT, type ExportFormat } from './exportFormats'
import { leftOutText } from './leftOutText'
import { producePage } from './producePage'

/** The longer side of an exported PNG, in pixels. */
const PNG_PIXELS = 3000

const textBlob = (text: string): Blob => new Blob([text], { type: 'text/plain' })

/** The analysis of the set on show. Throws if there is none yet, so that no export has an earlier set's result. */
function currentAnalysis(state: State): Analysis {
  const solved = currentResult(state)
  if (!solved) throw new Error(state.result.halted?.message ?? 'The result is still being computed.')
  return solved.analysis
}

/** The result as the command line prints it with --json, which leaves out these three fields. */
function resultBlob(state: State): Blob {
  const { geometry: _geometry, removable: _removable, independent: _independent, ...result } = currentAnalysis(state)
  return textBlob(`${JSON.stringify(result)}\n`)
}

/** The lines of text in a figure's footer: the value, and the basis on show. A hidden answer gives none. */
export function figureStatements(
  { value, exact, lowerBound }: Pick<Analysis, 'value' | 'exact' | 'lowerBound'>,
  subject: Subject,
): string[] {
  const { trial, rows, solution } = subject
  if (!solution || !shows(subject, 'measure')) return []
  let result: string
  if (exact) {
    result = `$cm = ${cosineText(value)}$`
    if (!trial && shows(subject, 'angle')) result += `,  $θ = ${angleText(value)}$`
  } else {
    const [lower, upper] = intervalText(lowerBound, value, 4)
    result = withMinus(`$${lower} ≤ cm ≤ ${upper}$`)
  }
  if (!trial || !shows(subject, 'basisCap')) return [result]
  const basis = basisText(trial.indices.map((index) => rows[index]))
  return [`basis ${basis}: $γ_B = ${cosineText(trial.gamma)}$;  ${result}`]
}

/** What the stage shows: a feature's plot if it has one, unless the user has chosen the large picture beside it. */
async function stageFigure(explorer: Explorer, forTex: boolean): Promise<Figure> {
  explorer.service(CapGrowth).finish()
  const state = explorer.getState()
  const analysis = currentAnalysis(state)
  // The screen's limit on dots is lifted here. `maxMarks` limits them instead, and TikZ keeps a lower default.
  const subject = { ...currentSubject(explorer), maxDots: Infinity }
  const { value: withValue, legend, ofPlot } = figureOptionsSlice.of(state)
  const statements = withValue ? figureStatements(analysis, subject) : undefined
  const plot = plotFigureOf(state)
  if (plot && ofPlot) return plot.draw(state, { statements, legend, forTex })
  return sheetFigure(explorer, subject, {
    statements: statements ? [...statements, ...(otherCaption(subject)?.split(/(?<=[.:]) /) ?? [])] : [],
    legend,
    maxMarks: forTex ? undefined : MAX_MARKS,
  })
}

/** The figure, as 'png', 'svg' or 'tikz'. */
async function figureBlob(explorer: Explorer, fileType: string): Promise<Blob> {
  const figure = await stageFigure(explorer, fileType === 'tikz')
  for (const text of figure.omissions) notify(explorer, { text: `In the exported figure: ${text}` })
  if (fileType === 'png') return figureToPng(figure, PNG_PIXELS)
  return textBlob(fileType === 'svg' ? figureToSvg(figure) : figureToTikz(figure))
}

/**
 * The whole explorer as one HTML file. It opens with the first of these that there is: the file that a feature has
 * open, such as a lesson; the borrowed scene; the user's own set.
 */
async function pageBlob(explorer: Explorer): Promise<Blob> {
  const state = explorer.getState()
  const file = askFeatures(state, (code) => code.sharing?.current(explorer))
  if (file) return producePage({ link: await file.link(), title: plainText(file.title) })
  if (state.borrowed?.link) return producePage({ link: state.borrowed.link })
  const savedFile = await produceExport(explorer, SAVED_DOCUMENT)
  return producePage({ document: await savedFile.text() })
}

/** The worker's request for an export of the kind 'document', 'set' or 'bases'. */
function writeRequest(state: State, { kind, fileType }: ExportFormat): WriteRequest {
  const { set } = state
  if (kind === 'document') return { job: kind, work: sharedScene(state) }
  const { units, rows } = usedSet(set)
  if (units.size === 0) throw new Error('No vector is switched on.')
  const contents = kind === 'set' ? { set } : { table: tableRequest(units, { column: 'basis', descending: false }) }
  return { job: kind, format: fileType, rows, ...contents } as WriteRequest
}

/** Writes a file in a worker. Each export gets its own worker, so that a second one does not cancel the first. */
function writeInWorker({ ports }: Explorer, request: WriteRequest): Promise<Blob> {
  const runner = new LatestRunner<WriteRequest, Blob>(ports.workers.files, ports.clock)
  const written = new Promise<Blob>((resolve, reject) => {
    runner.run({ request, onDone: resolve, onFail: (message) => reject(new Error(message)) })
  })
  return written.finally(() => runner.close())
}

const documentBlob = (explorer: Explorer, state: State): Promise<Blob> =>
  writeInWorker(explorer, writeRequest(state, SAVED_DOCUMENT))

/** The set, the table of bases or the result. These hold only the vectors in use, so the user is told of any others. */
async function usedSetBlob(explorer: Explorer, format: ExportFormat): Promise<Blob> {
  const state = explorer.getState()
  if (format.kind !== 'set' && isAnswerHidden(state)) throw new Error('It holds the answer, so reveal that first.')
  const blob = format.kind === 'result' ? resultBlob(state) : await writeInWorker(explorer, writeRequest(state, format))
  const text = leftOutText(state.set, format.kind === 'bases')
  const action = {
    label: 'Save all as a file',
    run: () => void saveAs(explorer, SAVED_DOCUMENT.fileName, documentBlob(explorer, state)),
  }
  // With an action the message stays, so it is still there after the browser's dialog for the download.
  if (text) notify(explorer, { text, action })
  return blob
}

export async function produceExport(explorer: Explorer, format: ExportFormat): Promise<Blob> {
  if (format.kind === 'document') return documentBlob(explorer, explorer.getState())
  if (format.kind === 'page') return pageBlob(explorer)
  if (format.kind === 'figure') return figureBlob(explorer, format.fileType)
  return usedSetBlob(explorer, format)
}
