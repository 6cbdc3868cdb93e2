import { beforeEach, expect, it } from 'vitest'
import { readLink } from '../../../document/codec/link'
import { figureToSvg } from '../../../drawing/export/figureToSvg'
import { figureToTikz } from '../../../drawing/export/figureToTikz'
import { boundsOf } from '../../../drawing/export/shapes/bounds'
import { showSet } from '../../../state/scenes'
import { explorerWithFeature, settle, VIEW_FORMAT } from '../../../testing/explorers'
import { runOf } from '../logic/run'
import { landscapeFigure } from './landscapeFigure'
import { followingWindow, plotRoomSlice, toScreen, wholePathWindow } from './windows'

const BOX = { width: 300, height: 400, fontSize: 14 }

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('direct')
  plotRoomSlice.update(explorer, { box: BOX })
})

function figureAt(keys, options) {
  const { set, view } = readLink(`v=1,0;0,1;-1,-1&tab=direct&${keys}`, VIEW_FORMAT)
  showSet(explorer, set, view)
  settle(explorer)
  return landscapeFigure(explorer.getState(), { statements: [], legend: true, forTex: false, ...options })
}

const textsOf = ({ shapes }) => shapes.flatMap(({ text }) => text ?? [])
const typed = (formula) => `objective=${encodeURIComponent(formula)}`

it.each([
  ['polls=30', followingWindow],
  ['polls=30&path=whole', wholePathWindow],
])('has the window of the screen at %s', (keys, windowOf) => {
  const [{ box, shapes }] = figureAt(keys).shapes
  const run = runOf(explorer.getState())
  const onScreen = toScreen(windowOf(run, BOX), run.currentPoll.x)
  const [, x, y] = shapes.findLast(({ fill }) => fill?.name === 'ink').path[0]
  expect([x / box.right, y / box.bottom]).toEqual([
    expect.closeTo(onScreen.x / BOX.width),
    expect.closeTo(onScreen.y / BOX.height),
  ])
})

it('has a caption, and a legend of just the marks that are drawn', () => {
  const atStart = textsOf(figureAt('start=1,2'))
  expect(atStart).toEqual(expect.arrayContaining(['At the start: $f = 5$,  $Δ = 1$', 'better', 'start', 'minimum']))
  expect(atStart).not.toContain('path')
  const atEnd = textsOf(figureAt('polls=2000'))
  expect(atEnd).toEqual(expect.arrayContaining([expect.stringMatching(/^Converged after/), 'path']))
  expect(atEnd).not.toContain('better')
  expect(textsOf(figureAt('', { statements: undefined, legend: false })).join()).not.toMatch(/search|start|From/)
})

it('keeps a typed formula as text', () => {
  const figure = figureAt(typed('f(<b>$\\input{a}$\v%) = x**2 + y**2'))
  const svg = figureToSvg(figure).replaceAll('&#160;', ' ')
  expect(svg).toContain('f(&#60;b&#62;$\\input{a}$ %) = x**2')
  expect(figureToTikz(figure)).not.toMatch(/\\input|textbf|[^\\\n]%/)
})

it.each([
  'objective=dennis-woods',
  'objective=valley&polls=150',
  'objective=7&polls=3',
  'objective=sqrt(-1)',
  'objective=-exp(x)&polls=40&rules=double',
  'objective=x&start=1e12,1e12&delta=1e-12&polls=9',
  'objective=sin(40x)+cos(37y)+sin(30xy)',
  typed(`x${'+0.001x^2'.repeat(50)}`),
])('stays within its frame, and within what TeX can draw, at %s', (keys) => {
  const figure = figureAt(keys, { forTex: true })
  const { left, top, right, bottom } = boundsOf(figure.shapes)
  const { x, y, width, height } = figure
  expect(Math.min(left - x, top - y, x + width - right, y + height - bottom)).toBeGreaterThanOrEqual(0)
  const tex = figureToTikz(figure)
  expect(tex).not.toMatch(/NaN|Infinity|\?|[^\n -~]/)
  expect(tex.length).toBeLessThan(400_000)
  expect(Math.max(...Object.values(boundsOf(figure.shapes[0].shapes)).map(Math.abs))).toBeLessThan(10_000)
})

it('says why there is no figure', () => {
  expect(() => figureAt('objective=x+z')).toThrow(/cannot run.*“z”/)
})
