import { expect, it, vi } from 'vitest'
import { withDimension, withoutVector, withVectors } from '../../document/setEdits'
import { setFromVectors } from '../../document/vectorSet'
import { edit, editWith, undo } from '../../state/edits'
import { showView } from '../../state/savedView'
import { openExample } from '../../state/scenes'
import { setView } from '../../state/view'
import { EXAMPLES, settle, testExplorer } from '../../testing/explorers'
import { whenDraftIsOutdated } from './pending'

const moveRow = (explorer, row, x, gesture) =>
  edit(explorer, withVectors(explorer.getState().set, [[row, { values: [x, 1, 1] }]]), gesture)

function draftIn(explorer, row) {
  const drop = vi.fn()
  whenDraftIsOutdated(explorer, row, drop)
  return drop
}

it.each([
  ['another example', (explorer) => openExample(explorer, EXAMPLES[0])],
  ['another view of the set, as in a lesson’s step', (explorer) => showView(explorer)],
  ['Undo', undo],
  ['a deletion above it', (explorer) => editWith(explorer, (set) => withoutVector(set, 0))],
  ['another dimension', (explorer) => editWith(explorer, (set) => withDimension(set, 4))],
])('a draft goes with %s, even if its row has the same numbers', (_, change) => {
  const explorer = testExplorer()
  edit(explorer, setFromVectors(Array.from({ length: 3 }, () => [0, 1, 0])))
  const drop = draftIn(explorer, 1)
  change(explorer)
  expect(drop).toHaveBeenCalled()
})

it('a draft stays through a result, a selection, and a search that leaves its row', () => {
  const explorer = testExplorer()
  const search = {}
  moveRow(explorer, 0, 2, search)
  const drop = draftIn(explorer, 1)
  moveRow(explorer, 0, 3, search)
  setView(explorer, { selected: 2 })
  settle(explorer)
  expect(drop).not.toHaveBeenCalled()
  moveRow(explorer, 1, 3, search)
  expect(drop).toHaveBeenCalled()
})
