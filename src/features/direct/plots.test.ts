import { beforeEach, expect, it } from 'vitest'
import { figureToTikz } from '../../drawing/export/figureToTikz'
import { boundsOf } from '../../drawing/export/shapes/bounds'
import { PALETTES } from '../../drawing/model/palette'
import { enter, explorerWithFeature, settle } from '../../testing/explorers'
import { optimalityGapAxis } from './convergence/axes'
import { convergenceFigure } from './convergence/convergenceFigure'
import { readStart } from './Field'
import { contoursOf } from './landscape/contours'
import { followingWindow, toScreen, wholePathWindow } from './landscape/windows'
import { runSlice } from './logic/run'
import { setDirectSettings } from './logic/settings'
import { pollText } from './logic/wording'

const BOX = { width: 400, height: 300, fontSize: 14 }

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('direct')
  enter(explorer, [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ])
})

function runWith(view) {
  setDirectSettings(explorer, view)
  settle(explorer)
  return runSlice.of(explorer.getState()).run
}

it('follows the search with every poll in sight and large enough to read, and can show the whole path', () => {
  for (const view of [{ objective: 'valley' }, { objective: 'x + y/3', rules: ['double'] }]) {
    for (let polls = 1; polls < 90; polls += 4) {
      const run = runWith({ ...view, polls })
      const planeWindow = followingWindow(run, BOX)
      const { x, y } = toScreen(planeWindow, run.currentPoll.x)
      const radius = run.currentPoll.delta / planeWindow.pixelSize
      expect(Math.min(x, y, BOX.width - x, BOX.height - y)).toBeGreaterThan(radius)
      expect(radius).toBeGreaterThan(20)
      const path = run.polls.slice(0, polls + 1).map((poll) => toScreen(wholePathWindow(run, BOX), poll.x))
      expect(path.filter((at) => !(at.x >= 0 && at.x <= BOX.width && at.y >= 0 && at.y <= BOX.height))).toEqual([])
    }
  }
})

it('draws a level where it lies, to a fifth of a pixel', () => {
  const planeWindow = { ...BOX, x: 1, y: 2, pixelSize: 0.01 }
  const outline = contoursOf(([x, y]) => (x - 1.5) ** 2 + (y - 2.2) ** 2, planeWindow).below(1)
  const misses = outline.flat().map(({ x, y }) => Math.abs(Math.hypot(x - 250, y - 130) - 100))
  expect(Math.max(...misses)).toBeLessThan(0.2)
})

it('puts each gap at its power of ten, and an exact minimum at a tick of its own', () => {
  const { positionOf, ticks } = optimalityGapAxis(1, [51, 1.001, 1], 3)
  expect(ticks.map(({ caption }) => caption)).toEqual(['$10^{2}$', '$10^{0}$', '$10^{−2}$', '$10^{−4}$', '$0$'])
  expect([101, 2, 1.01, 1].map(positionOf)).toEqual([1, 0.75, 0.5, 0].map((at) => expect.closeTo(at, 12)))
})

it.each([
  'bowl',
  'dennis-woods',
  '7',
  'sqrt(-1)',
  'log(x - 3)',
  '-exp(x)',
  '1e300 x^2',
  '1e9 + x^4',
  '(x - 0.6)^2 + (y - 0.7)^2',
])('keeps the convergence plot for %s inside its figure, in signs that TeX knows', (objective) => {
  for (const polls of [0, 5, 500]) {
    const figure = convergenceFigure(runWith({ objective, polls }), PALETTES.light, BOX)
    const { left, top, right, bottom } = boundsOf(figure.shapes)
    expect(Math.min(left, top, BOX.width - right, BOX.height - bottom)).toBeGreaterThan(-2)
    expect(figureToTikz(figure)).not.toMatch(/NaN|\?/)
  }
})

it('blames a failed poll on the gap, the step or the kink, whichever it is', () => {
  expect(pollText(runWith({ start: [0.3, 0.3] }))).toMatch(/fails.*45\.00°.*goes too far/)
  expect(pollText(runWith({ objective: 'dennis-woods' }))).toMatch(/fails.*kink/)
  enter(explorer, [
    [1, 0],
    [0, 1],
  ])
  expect(pollText(runWith({ objective: 'bowl' }))).toMatch(/none is a descent direction/)
})

it('reads a start as people write one, and names the coordinate at fault', () => {
  for (const text of ['(1, -0.5)', '[1 -1/2]', '1; -0,5', '(1, -sqrt(1/4))', '(2)/2, -(1/2)'])
    expect(readStart(text, 2)).toEqual([1, -0.5])
  expect(() => readStart('1, q', 2)).toThrow(/coordinate 2.*“q”/)
  expect(() => readStart('1, 2, 3', 2)).toThrow(/2 coordinates.*has 3/)
})
