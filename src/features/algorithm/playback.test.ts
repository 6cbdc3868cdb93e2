import { beforeEach, expect, test } from 'vitest'
import { withoutVector } from '../../document/setEdits'
import { LINE } from '../../document/view'
import { edit } from '../../state/edits'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { setPage } from '../../state/page'
import { currentSubject } from '../../state/picture'
import { openTab, shownBasis } from '../../state/view'
import { enter, explorerWithFeature, settle, testExplorer } from '../../testing/explorers'
import { bestPositionSoFar, chooseBasis, stepByClicker, stepRun, stopAndReveal, togglePlaying } from './playback'
import { basesOf, chosenPosition } from './table'

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('algorithm')
})

const view = () => explorer.getState().view

test('a run takes four lines for each basis and two for step 2, and can be walked back', () => {
  const { count } = basesOf(explorer.getState()).table
  let steps = 0
  while (stepRun(explorer, 1)) steps++
  expect(steps).toBe(4 * count + 2)
  expect(view().line).toBe(LINE.last)
  while (stepRun(explorer, -1)) steps--
  expect(steps).toBe(0)
  expect(view()).toMatchObject({ basis: undefined, playback: 'off' })
})

test('the best so far never rises, knows no basis early, and ends at the cosine measure', () => {
  const { maxDot } = basesOf(explorer.getState()).table
  const bests = []
  while (stepRun(explorer, 1)) bests.push(maxDot[bestPositionSoFar(explorer.getState())] ?? Infinity)
  expect(bests.slice(0, 4)).toEqual([Infinity, Infinity, Infinity, maxDot[0]])
  bests.slice(1).forEach((best, index) => expect(best).toBeLessThanOrEqual(bests[index]))
  expect(bests.at(-1)).toBeCloseTo(1 / Math.sqrt(11), 12)
})

test('a clicker goes by lines through the first basis, and then by bases', () => {
  const lines = []
  const positions = []
  for (let click = 0; click < 6; click++) {
    stepByClicker(explorer, 1)
    lines.push(view().line)
    positions.push(chosenPosition(basesOf(explorer.getState()), view()))
  }
  expect(lines).toEqual([1, 2, 3, 4, 4, 4])
  expect(positions).toEqual([0, 0, 0, 0, 1, 2])
})

test('d₁ lies inside the cap of {2, 4, 5} in D³₅', () => {
  chooseBasis(explorer, [1, 3, 4])
  const { inside, gamma, dots } = currentSubject(explorer).trial
  expect(inside).toEqual([0])
  for (const index of [1, 3, 4]) expect(dots[index]).toBeCloseTo(gamma, 12)
})

test('the table follows the set, and a deletion drops the chosen basis', () => {
  const pentagon = [0, 1, 2, 3, 4].map((k) => [Math.cos((2 * Math.PI * k) / 5), Math.sin((2 * Math.PI * k) / 5)])
  enter(explorer, pentagon)
  chooseBasis(explorer, [0, 2])
  expect(currentSubject(explorer).trial.inside).toEqual([1])
  edit(explorer, withoutVector(explorer.getState().set, 1))
  settle(explorer)
  expect([view().basis, basesOf(explorer.getState()).table.count]).toEqual([undefined, 6])
})

test('Play takes a line a second, pauses in another tab, and stops at the end', () => {
  togglePlaying(explorer)
  settle(explorer, 2500)
  expect(view()).toMatchObject({ basis: [1, 2, 3], line: 3, playback: 'playing' })
  openTab(explorer, 'result')
  settle(explorer)
  expect([view().line, shownBasis(explorer.getState()), basesOf(explorer.getState())]).toEqual([
    3,
    undefined,
    undefined,
  ])
  openTab(explorer, 'algorithm')
  settle(explorer)
  expect([view().playback, shownBasis(explorer.getState())]).toEqual(['paused', [1, 2, 3]])
  togglePlaying(explorer)
  settle(explorer, 60_000)
  expect(view()).toMatchObject({ line: LINE.last, playback: 'paused' })
})

test('Present hides the answer until the run reaches it or is stopped, and again when the run steps back', () => {
  const isHiddenAfter = (action) => {
    action()
    return isAnswerHidden(explorer.getState())
  }
  expect(isHiddenAfter(() => setPage(explorer, { presenting: true }))).toBe(true)
  expect(currentSubject(explorer).solution).toBeUndefined()
  expect(isHiddenAfter(() => stepRun(explorer, Infinity))).toBe(false)
  expect(isHiddenAfter(() => chooseBasis(explorer, [0, 1, 2]))).toBe(false)
  expect(isHiddenAfter(() => stepRun(explorer, -1))).toBe(true)
  expect(isHiddenAfter(() => stopAndReveal(explorer))).toBe(false)
  expect(
    isHiddenAfter(() =>
      enter(explorer, [
        [1, 0],
        [0, 1],
      ]),
    ),
  ).toBe(true)
  // With no basis there is no run that could reach it.
  expect(isHiddenAfter(() => enter(explorer, [[1, 0]]))).toBe(false)
})

test('Present hides the answer as soon as the tab opens, before its code has come', () => {
  const fresh = testExplorer()
  setPage(fresh, { presenting: true })
  openTab(fresh, 'algorithm')
  expect([fresh.getState().registry.code, isAnswerHidden(fresh.getState())]).toEqual([{}, true])
})

test('Play stops when the editor covers the tab, and the chosen basis stays', () => {
  togglePlaying(explorer)
  expect(view().playback).toBe('playing')
  const { basis } = view()
  setPage(explorer, { coveredTab: 'algorithm' })
  expect(view().playback).toBe('paused')
  settle(explorer, 60_000)
  expect(view().basis).toEqual(basis)
})
