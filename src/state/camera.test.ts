import { beforeEach, expect, test } from 'vitest'
import { CUBE, D35 } from '../content/sets'
import { withVectors } from '../document/setEdits'
import { setFromCells } from '../document/vectorSet'
import { LINE } from '../document/view'
import { towardOf } from '../drawing/model/projection'
import { shownCap, tipsOverCap } from '../drawing/model/shownCap'
import { dot } from '../math/vector'
import { settle, testExplorer } from '../testing/explorers'
import { cameraOf } from './camera'
import { edit } from './edits'
import { currentSubject } from './picture'
import { savedView, showView } from './savedView'
import { openTab, setView } from './view'

const chooseBasis = (numbers) => setView(explorer, { basis: numbers, line: LINE.lastOfBasis })
const camera = () => explorer.getState().view.camera
const cap = () => shownCap(currentSubject(explorer))
const isClear = () =>
  dot(cap().centre, towardOf(camera())) >= 0.3 && tipsOverCap(cap(), towardOf(camera())).length === 0
const mapIsCentred = () => dot(explorer.getState().mapFrame.toward, cap().centre) > 1 - 1e-12

function open(cells, view) {
  edit(explorer, setFromCells(cells))
  showView(explorer, view)
  settle(explorer)
}

let explorer
beforeEach(() => {
  explorer = testExplorer()
})

test('a set opens on a clear view, which is not saved; a given camera is kept and saved', () => {
  open(CUBE)
  expect([isClear(), mapIsCentred(), savedView(explorer.getState()).camera]).toEqual([true, true, undefined])
  const given = { azimuth: 77, elevation: -38, zoom: 2 }
  open(D35, { camera: given })
  expect([isClear(), mapIsCentred(), savedView(explorer.getState()).camera]).toEqual([false, true, given])
  cameraOf(explorer).reset()
  settle(explorer)
  expect([isClear(), camera().zoom]).toEqual([true, 1])
})

test('the camera glides to each chosen basis, until the user orbits, and again once they ask', () => {
  const start = camera()
  chooseBasis([1, 2, 3])
  expect(camera()).toBe(start)
  settle(explorer)
  expect([isClear(), mapIsCentred(), savedView(explorer.getState()).basis]).toEqual([true, true, [1, 2, 3]])
  cameraOf(explorer).orbitBy(10, 0)
  const own = camera()
  chooseBasis([2, 4, 5])
  settle(explorer)
  expect(camera()).toBe(own)
  expect(mapIsCentred()).toBe(true)
  cameraOf(explorer).faceCap()
  chooseBasis([1, 3, 5])
  settle(explorer)
  expect(isClear()).toBe(true)
})

test('with reduced motion the camera and the map jump', () => {
  explorer.tab.prefersReducedMotion = true
  chooseBasis([1, 2, 3])
  expect([isClear(), mapIsCentred()]).toEqual([true, true])
})

test('in a drag neither the camera nor the map moves, and afterwards the map alone follows', () => {
  const before = camera()
  const frame = explorer.getState().mapFrame
  setView(explorer, { moving: true })
  edit(explorer, withVectors(explorer.getState().set, [[2, { values: [0.3, 0.3, -1] }]]))
  settle(explorer)
  expect(explorer.getState().mapFrame).toBe(frame)
  setView(explorer, { moving: false })
  expect(mapIsCentred()).toBe(false)
  settle(explorer)
  expect(mapIsCentred()).toBe(true)
  expect(camera()).toBe(before)
})

test('a link’s basis is shown in the Algorithm tab, and no longer in another', () => {
  open(D35, { basis: [5, 2, 4], tab: 'result' })
  expect(savedView(explorer.getState())).toMatchObject({ basis: [2, 4, 5], tab: 'algorithm' })
  expect([isClear(), cap().inside.map(({ index }) => index)]).toEqual([true, [0]])
  openTab(explorer, 'result')
  expect([currentSubject(explorer).trial, savedView(explorer.getState()).basis]).toEqual([undefined, undefined])
})

test.each([[[1, 3, 4]], [[1, 2]], [[1, 2, 9]], [[1, 1, 2]]])('%j is refused as a basis of D³₅', (basis) => {
  open(D35, { basis })
  expect(currentSubject(explorer).trial).toBeUndefined()
  expect(explorer.getState().notices[0].text).toContain('is not a basis of this set')
})

test('the view is chosen for the true cap, not for one found on the way', () => {
  const { solved } = explorer.getState().result
  edit(explorer, { ...explorer.getState().set })
  showView(explorer)
  const cosineVectors = [{ u: [0, 0, 1], active: [2] }]
  const onTheWay = {
    ...solved,
    source: explorer.getState().set,
    analysis: { ...solved.analysis, exact: false, cosineVectors },
  }
  explorer.setState({ result: { ...explorer.getState().result, solved: onTheWay } })
  settle(explorer)
  expect([explorer.getState().result.solved.analysis.exact, isClear()]).toEqual([true, true])
})
