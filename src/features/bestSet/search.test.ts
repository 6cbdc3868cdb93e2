import { beforeEach, expect, it } from 'vitest'
import { withSwitch } from '../../document/setEdits'
import { usedVectors } from '../../document/usedSet'
import { vectorAt } from '../../document/vectorSet'
import { edit, undo } from '../../state/edits'
import { enter, settle, testExplorer } from '../../testing/explorers'
import { BestSetSearch, searchSlice } from './search'

let explorer
beforeEach(() => {
  explorer = testExplorer()
})

const worker = () => explorer.tab.page.searches.at(-1)
const say = (data) => worker().say(data)
const search = () => explorer.service(BestSetSearch)
const fan = (turn) => [0, 2, 4].map((angle) => [Math.cos(angle + turn), Math.sin(angle + turn)])
const report = (value, vectors = fan(value)) =>
  say({ type: 'progress', progress: { value, vectors, elapsedMs: 1, starts: 1 } })
const outcome = () => searchSlice.of(explorer.getState()).outcome

it('shows each better set as one piece of new work, which one undo takes back', () => {
  const before = explorer.getState().set
  search().findBest({ dimension: 2, size: 3 })
  const origins = [0.1, 0.3, 0.2].map((value) => {
    report(value)
    settle(explorer)
    return explorer.getState().set.origin
  })
  expect(usedVectors(explorer.getState().set)).toEqual(fan(0.3))
  expect(new Set([before.origin, ...origins]).size).toBe(2)
  report(0.5)
  settle(explorer)
  expect([outcome(), worker().ended]).toEqual([expect.stringContaining('best possible'), true])
  undo(explorer)
  expect(explorer.getState().set).toBe(before)
  expect(searchSlice.of(explorer.getState())).toMatchObject({ running: false, trace: [], outcome: undefined })
})

it('keeps the best set so far when it is stopped, even one that is not yet on show', () => {
  search().findBest({ dimension: 2, size: 3 })
  report(0.2)
  search().stop()
  expect([usedVectors(explorer.getState().set), searchSlice.of(explorer.getState()).running]).toEqual([fan(0.2), false])
})

it('gives way to an edit, and never writes over it', () => {
  search().findBest({ dimension: 2, size: 3 })
  report(0.2)
  const edited = withSwitch(explorer.getState().set, 0, 'off')
  edit(explorer, edited)
  report(0.3)
  settle(explorer)
  expect(explorer.getState().set).toBe(edited)
  expect(outcome()).toContain('Your edit')
})

it('improves only the rows that are on and not pinned', () => {
  enter(explorer, [[9, 9], ...fan(0)])
  edit(explorer, withSwitch(withSwitch(explorer.getState().set, 0, 'off'), 2, 'pinned'))
  search().improve(0.1)
  expect(worker().received[0]).toMatchObject({ vectors: fan(0), pinned: [1] })
  say({ type: 'done', result: { value: 0.2, vectors: fan(1) } })
  settle(explorer)
  expect([0, 1, 2, 3].map((row) => vectorAt(explorer.getState().set, row))).toEqual([
    [9, 9],
    fan(1)[0],
    fan(0)[1],
    fan(1)[2],
  ])
})

it.each([
  [{ type: 'done', result: { value: 0.4, vectors: fan(1) } }, /No small move/],
  [{ type: 'refused', message: 'Too large.' }, /failed: Too large/],
])('leaves the set alone, and says why, when nothing is gained (%#)', (answer, sentence) => {
  enter(explorer, fan(0))
  const before = explorer.getState().set
  search().improve(0.4)
  say(answer)
  settle(explorer)
  expect(explorer.getState().set).toBe(before)
  expect(outcome()).toMatch(sentence)
})
