import { expect, test } from 'vitest'
import { readLink } from '../../document/codec/link'
import { showSet } from '../../state/scenes'
import { loadFeature, noticesOf, settle, testExplorer, VIEW_FORMAT } from '../../testing/explorers'
import { ScriptedWorker } from '../../testing/fakePorts'
import { answerFileRequest } from '../../worker/fileJobs'
import { EXPORT_MENU, figureOptionsSlice, SAVED_DOCUMENT } from './exportFormats'
import { figureStatements, produceExport } from './produceExport'

const subject = { rows: Int32Array.of(0, 1, 3, 4), solution: {}, omitted: [] }

test('an exact value is stated with its angle', () => {
  expect(figureStatements({ value: -0.5, exact: true }, subject)).toEqual(['$cm = −0.5000$,  $θ = 120.00°$'])
})

test('a part of the result that the view leaves out is not stated', () => {
  const stated = (omitted) => figureStatements({ value: 0.5, exact: true }, { ...subject, omitted })
  expect([stated(['angle']), stated(['measure'])]).toEqual([['$cm = 0.5000$'], []])
})

test('any other is an interval, rounded outwards', () => {
  const measure = { value: 0.30001, lowerBound: 0.19999, exact: false }
  expect(figureStatements(measure, subject)).toEqual(['$0.1999 ≤ cm ≤ 0.3001$'])
})

test('a basis on show is named by its rows, with its own cosine', () => {
  const trial = { indices: [1, 2, 3], gamma: 0.25 }
  expect(figureStatements({ value: 0.5, exact: true }, { ...subject, trial })).toEqual([
    'basis {2,4,5}: $γ_B = 0.2500$;  $cm = 0.5000$',
  ])
})

test('a result that the picture keeps back is not stated', () => {
  expect(figureStatements({ value: 0.5, exact: true }, { rows: subject.rows })).toEqual([])
})

class FilesInProcess extends ScriptedWorker {
  postMessage(request) {
    void answerFileRequest(request).then((result) => this.say({ type: 'done', result }))
  }
}

/** An explorer that shows this link, and can write files. */
function explorerAt(link) {
  const explorer = testExplorer()
  explorer.ports.workers.files = () => new FilesInProcess()
  const { set, view } = readLink(link, VIEW_FORMAT)
  showSet(explorer, set, view)
  settle(explorer)
  return explorer
}

const FORMATS = Object.values(EXPORT_MENU).flat()
const formatOf = (name) => FORMATS.find(({ fileName }) => fileName === name)
const exported = async (explorer, name) => (await produceExport(explorer, formatOf(name))).text()

test.each(FORMATS.filter(({ kind }) => ['set', 'bases', 'result'].includes(kind)).map(({ fileName }) => fileName))(
  '%s comes with a message on the vectors that it leaves out',
  async (name) => {
    const explorer = explorerAt('v=1,0;5,5;0,1;0,0;-1,-1;7,7&rest=0;0;0;1;0;0&off=2,6')
    await exported(explorer, name)
    const renumbering = name.startsWith('bases') ? '' : ' The others are counted without gaps.'
    expect(noticesOf(explorer)).toEqual([
      `The export leaves out 3 of the 6 vectors. Vectors 2 and 6 are switched off. Vector 4 is zero in 2 dimensions.${renumbering}`,
    ])
  },
)

test('the message names only the first of many, and is no part of the file', async () => {
  const explorer = explorerAt(`v=1,0;0,1${';0,0'.repeat(20)}&rest=0;0${';1'.repeat(20)}`)
  expect(await exported(explorer, 'vectors.csv')).toBe('x,y\n1,0\n0,1\n')
  expect(noticesOf(explorer)[0]).toContain('Vectors 3, 4, 5, 6, 7, 8, 9, 10 and 12 more are zero')
})

test.each([
  ['v=1,0;0,1;-1,-1', 'vectors.csv'],
  ['v=1,0;0,1;-1,-1&off=2', SAVED_DOCUMENT.fileName],
])('there is no message for %s in %s, which has every vector', async (link, name) => {
  const explorer = explorerAt(link)
  await exported(explorer, name)
  expect(noticesOf(explorer)).toEqual([])
})

test.each([
  ['v=1,0;0,1;-1,-1&tab=direct', true, 'contours of the objective'],
  ['v=1,0;0,1;-1,-1&tab=direct', false, 'unit circle'],
  ['v=1,0;0,1;-1,-1&tab=result', true, 'unit circle'],
  ['v=1,0,0;0,1,0;0,0,1&tab=direct', true, 'unit sphere'],
])('the figure at %s, with the plot chosen (%s), is of the %s', async (link, ofPlot, title) => {
  const explorer = explorerAt(link)
  await loadFeature(explorer, 'direct')
  figureOptionsSlice.update(explorer, { ofPlot })
  for (const name of ['figure.svg', 'figure.tex']) expect(await exported(explorer, name)).toContain(title)
})
