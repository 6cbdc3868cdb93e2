import { beforeEach, expect, test } from 'vitest'
import { setFromVectors } from '../document/vectorSet'
import { testExplorer } from '../testing/explorers'
import { abandonGesture, edit, NO_EDITS, redo, replaceSet, undo } from './edits'

const [a, b, c, d] = [1, 2, 3, 4].map((x) => setFromVectors([[x, 1]]))

let explorer
beforeEach(() => {
  explorer = testExplorer([])
  replaceSet(explorer, a, NO_EDITS)
})

test('undo and redo walk the edits, and stop at either end', () => {
  edit(explorer, b)
  edit(explorer, c)
  const seen = [undo, undo, undo, redo, redo, redo].map((step) => (step(explorer), explorer.getState().set))
  expect(seen).toEqual([b, a, a, b, c, c])
})

test('a new edit leaves nothing to redo', () => {
  edit(explorer, b)
  undo(explorer)
  edit(explorer, c)
  redo(explorer)
  expect(explorer.getState().set).toBe(c)
})

test('the edits of one gesture are one step, and the next gesture is another', () => {
  const drag = {}
  edit(explorer, b, drag)
  edit(explorer, c, drag)
  edit(explorer, d, {})
  expect(explorer.getState().edits.past.map(({ set }) => set)).toEqual([a, c])
})

test('a gesture that goes on after an undo does not overwrite the set before it', () => {
  const drag = {}
  edit(explorer, b, drag)
  undo(explorer)
  edit(explorer, c, drag)
  undo(explorer)
  expect(explorer.getState().set).toBe(a)
})

test('abandoning takes back that gesture alone, for good', () => {
  const drag = {}
  edit(explorer, b, drag)
  abandonGesture(explorer, {})
  expect(explorer.getState().set).toBe(b)
  abandonGesture(explorer, drag)
  redo(explorer)
  expect(explorer.getState().set).toBe(a)
})

test('after an abandoned gesture, Redo leads where it did before', () => {
  const drag = {}
  edit(explorer, b)
  undo(explorer)
  edit(explorer, c, drag)
  edit(explorer, d, drag)
  abandonGesture(explorer, drag)
  redo(explorer)
  expect(explorer.getState().set).toBe(b)
})
