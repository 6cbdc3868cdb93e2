import { expect, test } from 'vitest'
import { currentSubject } from '../../state/picture'
import { setPage } from '../../state/page'
import { openTab, swapPictures } from '../../state/view'
import { settle, testExplorer } from '../../testing/explorers'
import { sheetFigure } from './sheetFigure'

test('the map keeps the centre that it has on the screen while no cap is on show', () => {
  const explorer = testExplorer()
  swapPictures(explorer)
  settle(explorer)
  function labelOfFirstVector() {
    const { shapes } = sheetFigure(
      explorer,
      { ...currentSubject(explorer), solution: undefined },
      { statements: [], legend: false },
    )
    const { x, y } = shapes.find(({ text }) => text?.startsWith('$d_'))
    return [x, y].map(Math.round)
  }
  const withCap = labelOfFirstVector()
  setPage(explorer, { presenting: true })
  openTab(explorer, 'algorithm')
  expect(currentSubject(explorer).solution).toBeUndefined()
  expect(labelOfFirstVector()).toEqual(withCap)
})
