// Tasks that are judged by a direct search, which may be too long to compute at once.
import { beforeEach, expect, it, vi } from 'vitest'
import { setView } from '../../../state/view'
import { explorerWithFeature, settle } from '../../../testing/explorers'
import { solutionAt, taskStatus } from './progress'
import { reviewStep } from './review'
import { lessonsSlice, openStepOf } from './slice'
import { showStep } from './steps'

const ROSENBROCK = 'v=1,0;0,1;-1,0;0,-1&objective=rosenbrock'
/** 1,500 vectors near e₁. From (2.6, 1.7) none leads down the bowl, so the search stalls after 60,001 evaluations. */
const UPHILL = `v=${Array.from({ length: 1500 }, (_, k) => `2000,${k}`).join(';')}`
const PLACE = { id: 'mine', step: 0 }

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('lessons')
})

function open(step) {
  showStep(explorer, { title: 'Mine', steps: [{ text: '', ...step }] }, PLACE)
  settle(explorer)
}

function statusAfter(polls) {
  setView(explorer, { polls })
  settle(explorer)
  return taskStatus(explorer.getState(), openStepOf(explorer.getState()))
}

/** Makes time pass at each reading of the clock, so that a long search takes many batches. */
function slowDown() {
  let time = 0
  vi.spyOn(explorer.ports.clock, 'now').mockImplementation(() => (time += 0.05))
}

it.each([
  ['valueBelow', ROSENBROCK, 0.01, 20_000],
  ['stalls', UPHILL, true, 100],
  ['failsFirst', UPHILL, 38, 38],
])('%s follows the run on show past 50,000 evaluations', (name, scene, wanted, polls) => {
  open({ scene, task: { ask: 'Search.', [name]: wanted } })
  slowDown()
  expect([10, polls, 10].map(statusAfter)).toEqual(['open', 'met', 'open'])
})

it('never takes the run of the scene before for that of the scene on show', () => {
  open({ scene: ROSENBROCK, task: { ask: 'Search.', valueBelow: 0.01 } })
  statusAfter(20_000)
  statusAfter(10)
  expect(solutionAt(lessonsSlice.of(explorer.getState()).progress, PLACE)).toBe('polls=20000')
})

it('runs the search for a task about it, also beside another tool', () => {
  open({ scene: ROSENBROCK, tool: 'table', task: { ask: 'Search.', valueBelow: 0.01 } })
  expect(statusAfter(20_000)).toBe('met')
})

it.each([
  [20_000, []],
  [10, [expect.stringContaining('does not meet the task')]],
])('the editor judges an answer of %i polls by its whole run', async (polls, expected) => {
  const task = { ask: 'Search.', valueBelow: 0.01, answer: `polls=${polls}` }
  slowDown()
  let faults
  void reviewStep(explorer, { scene: ROSENBROCK, text: '', task }, 0).then((found) => (faults = found))
  while (!faults) {
    settle(explorer)
    await new Promise(setImmediate)
  }
  expect(faults).toEqual(expected)
})
