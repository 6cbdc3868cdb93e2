import { beforeEach, expect, it } from 'vitest'
import { withSwitch } from '../document/setEdits'
import { addNegatives } from '../document/setTools'
import { EXAMPLES, setOfSize, testExplorer } from '../testing/explorers'
import { edit, editWith, NO_EDITS, replaceSet, undo } from './edits'
import { showView } from './savedView'
import { borrowScene, exampleOf, openExample, openSet, ownWork, returnToOwnScene } from './scenes'
import { setView } from './view'

let explorer
beforeEach(() => {
  explorer = testExplorer()
})

function borrow(step, locks) {
  borrowScene(explorer, { locks, words: {} }, () => {
    replaceSet(explorer, setOfSize(10 + step), NO_EDITS)
    showView(explorer, { layers: ['heat'], tab: 'lessons' })
  })
}

it('puts the user’s set, view and undo steps aside while scenes are borrowed, and gives them back', () => {
  edit(explorer, setOfSize(7))
  setView(explorer, { layers: ['hull'] })
  borrow(0)
  borrow(1)
  expect(ownWork(explorer.getState())).toMatchObject({ set: { size: 7 }, view: { layers: ['hull'] } })
  returnToOwnScene(explorer)
  expect(explorer.getState().view).toMatchObject({ layers: ['hull'], tab: 'lessons' })
  expect([explorer.getState().set.size, explorer.getState().borrowed]).toEqual([7, undefined])
  undo(explorer)
  expect(explorer.getState().set.size).toBe(5)
})

it('opens a set over the user’s own, not over a borrowed one, and as new work', () => {
  edit(explorer, setOfSize(7))
  borrow(0)
  const scene = explorer.getState().set
  setView(explorer, { selected: 9 })
  openSet(explorer, scene)
  expect([ownWork(explorer.getState()).set.size, explorer.getState().view.selected]).toEqual([10, undefined])
  expect(explorer.getState().set.origin).not.toBe(scene.origin)
  undo(explorer)
  expect([explorer.getState().set, ownWork(explorer.getState()).set.size]).toEqual([scene, 7])
  returnToOwnScene(explorer)
  expect(explorer.getState().set.size).toBe(7)
})

it('does not undo to a borrowed scene once another has been borrowed', () => {
  borrow(0)
  openSet(explorer, setOfSize(7))
  borrow(1)
  returnToOwnScene(explorer)
  undo(explorer)
  expect([explorer.getState().set.size, explorer.getState().borrowed]).toEqual([5, undefined])
})

it('knows an example only until it is edited', () => {
  openExample(explorer, EXAMPLES[1])
  expect(exampleOf(explorer, explorer.getState().set)).toBe(EXAMPLES[1])
  edit(explorer, withSwitch(explorer.getState().set, 0, 'off'))
  expect(exampleOf(explorer, explorer.getState().set)).toBeUndefined()
})

it('says why a tool has nothing to do, and makes no undo step of it', () => {
  editWith(explorer, addNegatives)
  editWith(explorer, addNegatives)
  expect(explorer.getState().edits.past).toHaveLength(1)
  expect(explorer.getState().notices).toEqual([{ text: expect.stringContaining('already') }])
})
