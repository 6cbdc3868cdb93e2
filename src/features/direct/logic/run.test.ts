import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { readDocument, writeDocument } from '../../../document/codec/file'
import { readLink, viewKeys } from '../../../document/codec/link'
import { restoreView } from '../../../document/view'
import { DirectSearch, pollPoint, turnAt } from '../../../math/direct/DirectSearch'
import { dot, norm, subtract } from '../../../math/vector'
import { currentSubject } from '../../../state/picture'
import { savedView } from '../../../state/savedView'
import { openTab } from '../../../state/view'
import { enter, explorerWithFeature, noticesOf, settle, VIEW_FORMAT } from '../../../testing/explorers'
import { playerSlice, stepPolls, togglePlay } from './playback'
import { runSlice } from './run'
import { isWholePathRequested, setDirectSettings, toggleWholePath } from './settings'

const TRIANGLE = [
  [1, 0],
  [0, 1],
  [-1, -1],
]
const run = () => runSlice.of(explorer.getState()).run

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('direct')
  enter(explorer, TRIANGLE)
})
afterEach(() => vi.restoreAllMocks())

it('reruns to the same number of polls after any edit, also past a run that ended sooner', () => {
  setDirectSettings(explorer, { objective: 'rosenbrock', polls: 60 })
  const { x } = run().currentPoll
  enter(explorer, [[-1, 0]])
  expect([run().ending, run().pollsMade < 60, stepPolls(explorer, 1)]).toEqual(['stalled', true, false])
  enter(explorer, TRIANGLE)
  expect(run().currentPoll).toMatchObject({ x, evaluations: 181 })
  setDirectSettings(explorer, { objective: 'x^2 + 2y^2', start: [3, 1] })
  expect([run().pollsMade, run().polls[0].value]).toEqual([60, 11])
})

it('gives each comparison as many evaluations as fit in the set’s own', () => {
  setDirectSettings(explorer, { polls: 10 })
  expect(run().comparisons.map(({ polls, pollsMade }) => polls[pollsMade].evaluations)).toEqual([29, 31])
})

it('shows a long run as it grows, a batch at a time', () => {
  let clock = 0
  vi.spyOn(explorer.ports.clock, 'now').mockImplementation(() => clock++)
  setDirectSettings(explorer, { objective: 'rosenbrock', polls: 500 })
  expect([run().busy, run().pollsMade < 100]).toEqual([true, true])
  settle(explorer)
  expect([run().busy, run().pollsMade]).toEqual([false, 500])
})

it('keeps the angles between the probe and the vectors true when the set turns', () => {
  setDirectSettings(explorer, { turn: 5, polls: 3 })
  const { currentPoll, gradient, problem } = run()
  const polled = subtract(pollPoint(problem.units, 1, turnAt(3, 2, 5), currentPoll), currentPoll.x)
  expect(dot(currentSubject(explorer).descent, [0, 1])).toBeCloseTo(
    -dot(polled, gradient) / norm(gradient) / currentPoll.delta,
    12,
  )
})

it('shades, of the arcs that tie, the one that −∇f lies in', () => {
  enter(explorer, [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ])
  for (const start of [
    [1, 2],
    [-3, 1],
  ]) {
    setDirectSettings(explorer, { start })
    expect(currentSubject(explorer).solution.u.map(Math.sign)).toEqual(start.map((part) => -Math.sign(part)))
  }
})

it('plays to the end, and stops there', () => {
  togglePlay(explorer)
  settle(explorer, 30_000)
  expect([run().ending, playerSlice.of(explorer.getState()).playing]).toEqual(['converged', false])
})

it('shows no run for a formula that it cannot read, and keeps the formula', () => {
  setDirectSettings(explorer, { objective: 'x + z' })
  expect(runSlice.of(explorer.getState())).toEqual({ fault: { place: 4, message: expect.stringContaining('“z”') } })
  expect(currentSubject(explorer).descent).toBeUndefined()
  enter(explorer, [[1, 0, 0]])
  expect(run().currentPoll.value).toBeCloseTo(0.4, 12)
})

it('keeps a run in a link and in a file, and warns of settings that make no sense', () => {
  const settings = {
    objective: 'max(x, y)^2 + 1 & 100% #=',
    start: [-1e-7, 2],
    delta: 0.5,
    rules: ['double'],
    turn: 0,
    polls: 7,
  }
  setDirectSettings(explorer, settings)
  const work = { set: explorer.getState().set, view: savedView(explorer.getState()) }
  expect(readLink(viewKeys(work.view, VIEW_FORMAT), VIEW_FORMAT).view).toMatchObject(settings)
  expect(restoreView(readDocument(writeDocument(work)).storedView, VIEW_FORMAT).view).toMatchObject(settings)
  expect(readLink('start=1/2,2', VIEW_FORMAT).view.start).toEqual([0.5, 2])
  expect(readLink('start=1,2x&delta=0&polls=1.5&rules=fast', VIEW_FORMAT).warnings).toHaveLength(4)
})

it('keeps “Whole path” in a link and in a file, only while it is pressed, and reruns nothing for it', () => {
  const work = () => ({ set: explorer.getState().set, view: savedView(explorer.getState()) })
  const before = run()
  toggleWholePath(explorer)
  expect(run()).toBe(before)
  expect(viewKeys(work().view, VIEW_FORMAT)).toBe('tab=direct&path=whole')
  const fromFile = restoreView(readDocument(writeDocument(work())).storedView, VIEW_FORMAT)
  const fromLink = readLink('path=whole', VIEW_FORMAT)
  expect([fromFile.view, fromLink.view].map(isWholePathRequested)).toEqual([true, true])
  toggleWholePath(explorer)
  expect(viewKeys(work().view, VIEW_FORMAT)).toBe('tab=direct')
})

it.each(['(x - 1)^2 + 2 * y^2', 'x * x - y / 2', 'x+y'])(
  'a link holds the formula %s, however it is encoded',
  (formula) => {
    for (const key of [`objective=${encodeURI(formula)}`, String(new URLSearchParams({ objective: formula }))]) {
      expect(readLink(key, VIEW_FORMAT).view.objective).toBe(formula)
    }
  },
)

it('does not leave the run before on show when a search fails', () => {
  vi.spyOn(DirectSearch.prototype, 'advance').mockImplementationOnce(() => {
    throw new Error('Broken')
  })
  setDirectSettings(explorer, { objective: 'valley' })
  expect([run(), noticesOf(explorer).length, explorer.tab.browser.errors.splice(0).length]).toEqual([undefined, 1, 1])
  setDirectSettings(explorer, { polls: 1 })
  expect(run().pollsMade).toBe(1)
})

it('stops, and takes its direction of descent off the picture, when its tab is left', () => {
  togglePlay(explorer)
  settle(explorer, 1000)
  expect([run().pollsMade, currentSubject(explorer).descent.length]).toEqual([3, 2])
  openTab(explorer, 'result')
  settle(explorer)
  expect([run(), currentSubject(explorer).descent, explorer.getState().view.polls]).toEqual([undefined, undefined, 3])
})
