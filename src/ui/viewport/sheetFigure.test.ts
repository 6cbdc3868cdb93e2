import { expect, test } from 'vitest'
import { USUAL_CAMERA } from '../../drawing/model/chooseView'
import { cameraFrame } from '../../drawing/model/projection'
import { currentSubject } from '../../state/picture'
import { setPage } from '../../state/page'
import { openTab, swapPictures } from '../../state/view'
import { settle, testExplorer } from '../../testing/explorers'
import { sheetFigure } from './sheetFigure'

test('the exported map has the centre that it has on the screen, which leaves u* when that is hidden', () => {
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
  const atOnce = labelOfFirstVector()
  settle(explorer)
  expect([atOnce, labelOfFirstVector()]).not.toContainEqual(withCap)
  expect(explorer.getState().mapFrame).toEqual(cameraFrame(USUAL_CAMERA))
})
