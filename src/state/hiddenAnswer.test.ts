import { beforeEach, describe, expect, test } from 'vitest'
import { viewKeys } from '../document/codec/link'
import { withVectors } from '../document/setEdits'
import { composeMap } from '../drawing/model/compose/composePicture'
import { USUAL_CAMERA } from '../drawing/model/chooseView'
import { seededSet } from '../drawing/model/testing/subjects'
import { chooseBasis, stepRun } from '../features/algorithm/playback'
import { angleOf } from '../math/vec3'
import { EXAMPLES, enter, explorerWithFeature, noticesOf, settle, VIEW_FORMAT } from '../testing/explorers'
import { cameraOf } from './camera'
import { edit, undo } from './edits'
import { isAnswerHidden } from './hiddenAnswer'
import { canKeepBasis, endMove, moveTip, startMove } from './moves'
import { setPage } from './page'
import { currentPicture, currentSubject } from './picture'
import { independentIn, quotableResult } from './result'
import { enterPresent, hideAnswer, revealAnswer, toggleAnswer } from './reveal'
import { sharedScene } from './savedView'
import { openExample } from './scenes'
import { openTab, setView } from './view'

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('algorithm')
})

const state = () => explorer.getState()
const link = () => viewKeys(sharedScene(state()).view, VIEW_FORMAT)
function hide() {
  hideAnswer(explorer)
  settle(explorer)
}

describe('while the answer is hidden', () => {
  test.each([
    [2, 3],
    [2, 7],
    [3, 3],
    [3, 4],
    [3, 90],
    [5, 8],
  ])('the picture of a set in R^%i with %i vectors is the same with no result at all', (dimension, size) => {
    const layers = state().registry.layers.map(({ name }) => name)
    enter(explorer, seededSet(dimension, size, size))
    setView(explorer, { layers, snapping: true, selected: 0, chosenVector: 1 })
    hide()
    const pictures = () => [currentPicture(explorer).picture, composeMap(currentSubject(explorer))]
    const withResult = pictures()
    expect(withResult[0].marks.length).toBeGreaterThan(0)
    expect(currentSubject(explorer).layers.map(({ layer }) => layer.name)).toEqual(['probe'])
    expect(currentSubject(explorer).chosen).toBeUndefined()
    expect([quotableResult(state()), independentIn(state())]).toEqual([undefined, undefined])
    explorer.setState({ result: { slow: false, inPage: false } })
    expect(pictures()).toEqual(withResult)
  })

  test('every set is seen from the usual side, and its link names no cap', () => {
    hide()
    for (const example of EXAMPLES.filter(({ cells }) => cells()[0].length === 3)) {
      openExample(explorer, example)
      settle(explorer)
      expect([state().view.camera, link()], example.title).toEqual([USUAL_CAMERA, 'tab=algorithm&hide=1'])
    }
  })

  test('a camera that faced a cap turns away, unless the user has turned it well away', () => {
    openExample(
      explorer,
      EXAMPLES.find(({ title }) => title === 'Cube'),
    )
    settle(explorer)
    cameraOf(explorer).stepCap(1)
    cameraOf(explorer).faceCap()
    settle(explorer)
    expect(link()).toContain('cap=')
    hide()
    expect([state().view.camera, link().includes('cap=')]).toEqual([USUAL_CAMERA, false])
    revealAnswer(explorer)
    settle(explorer)
    cameraOf(explorer).orbitBy(3, 0)
    hide()
    expect(state().view.camera).toEqual(USUAL_CAMERA)
    revealAnswer(explorer)
    settle(explorer)
    cameraOf(explorer).orbitBy(40, 25)
    const { camera } = state().view
    hide()
    expect(state().view.camera).toBe(camera)
  })

  test('a probe and a basis that have arrived at u* are put away, and others stay', () => {
    chooseBasis(explorer, [0, 1, 3])
    setView(explorer, { probe: [1, 1, -3] })
    hide()
    expect(state().view).toMatchObject({ basis: undefined, probe: VIEW_FORMAT.initial.probe })
    chooseBasis(explorer, [0, 1, 2])
    setView(explorer, { probe: [1, 1, 1] })
    hide()
    expect(state().view).toMatchObject({ basis: [1, 2, 3], probe: [1, 1, 1] })
  })

  test('neither Undo nor the end of a positive basis gives it away', () => {
    edit(explorer, withVectors(state().set, [[0, { values: [2, 0, 0] }]]))
    openExample(explorer, EXAMPLES[1])
    hide()
    undo(explorer)
    settle(explorer)
    expect([isAnswerHidden(state()), state().view.camera]).toEqual([true, USUAL_CAMERA])
    setView(explorer, { keepsBasis: true })
    expect(canKeepBasis(state())).toBe(false)
    startMove(explorer)
    moveTip(explorer, 3, [-0.8, 0.36, -0.48], {})
    endMove(explorer)
    expect(noticesOf(explorer)).toEqual([])
  })

  test('a run of Algorithm 1 reveals it only at its end', () => {
    hide()
    stepRun(explorer, 32)
    expect(isAnswerHidden(state())).toBe(true)
    stepRun(explorer, 1)
    expect(isAnswerHidden(state())).toBe(false)
  })
})

test('a revealed cap grows from u* to θ, and only then has its active vectors', () => {
  hide()
  toggleAnswer(explorer)
  const frames = Array.from({ length: 8 }, () => {
    const { caps, arrows } = currentPicture(explorer).picture
    settle(explorer, 250)
    return { radius: angleOf(caps[0].cosine), active: arrows.filter(({ tone }) => tone === 'active').length }
  })
  const theta = Math.acos(1 / Math.sqrt(11))
  expect(frames.map(({ active }) => active)).toEqual([0, 0, 0, 0, 0, 0, 3, 3])
  expect(frames[0].radius).toBe(0)
  for (let k = 1; k <= 6; k++) expect(frames[k].radius).toBeGreaterThan(frames[k - 1].radius)
  expect(frames[7].radius).toBeCloseTo(theta, 12)
})

test.each(['algorithm', 'result'])('after a rehearsal, Present starts afresh from the tab %s', (tab) => {
  enterPresent(explorer)
  stepRun(explorer, Infinity)
  setPage(explorer, { presenting: false })
  openTab(explorer, tab)
  enterPresent(explorer)
  openTab(explorer, 'algorithm')
  expect([isAnswerHidden(state()), state().view.line]).toEqual([true, 0])
  toggleAnswer(explorer)
  expect(isAnswerHidden(state())).toBe(false)
})

test('an answer that was hidden for a rehearsal is hidden again in Present, until it is revealed outside', () => {
  function isHiddenInPresent() {
    enterPresent(explorer)
    const isHidden = isAnswerHidden(state())
    revealAnswer(explorer)
    setPage(explorer, { presenting: false })
    return isHidden
  }
  openTab(explorer, 'result')
  hide()
  expect([isHiddenInPresent(), isHiddenInPresent()]).toEqual([true, true])
  hide()
  revealAnswer(explorer)
  expect(isHiddenInPresent()).toBe(false)
})
