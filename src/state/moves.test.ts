import { beforeEach, describe, expect, it } from 'vitest'
import { withSwitch } from '../document/setEdits'
import { usedVectors } from '../document/usedSet'
import { rowAt } from '../document/vectorSet'
import { unit3 } from '../math/vec3'
import { enter, noticesOf, settle, testExplorer } from '../testing/explorers'
import { edit, undo } from './edits'
import { canKeepBasis, endMove, moveTip, startMove } from './moves'
import { setPage } from './page'
import { currentPicture } from './picture'
import { borrowScene } from './scenes'
import { setView } from './view'

let explorer
beforeEach(() => void (explorer = testExplorer()))

const state = () => explorer.getState()
const kind = () => state().result.solved.analysis.kind

function drag(number, ...directions) {
  const gesture = {}
  startMove(explorer)
  for (const direction of directions) moveTip(explorer, number - 1, unit3(direction), gesture)
  endMove(explorer)
  settle(explorer)
}

describe('with Keep positive basis', () => {
  beforeEach(() => setView(explorer, { keepsBasis: true }))

  it('a drag is one undo step, however many vectors it carries', () => {
    const { set } = state()
    drag(3, [0.1, 0, 1], [0.2, 0.1, 1])
    expect([kind(), noticesOf(explorer)]).toEqual(['intermediate-basis', []])
    undo(explorer)
    expect(state().set).toBe(set)
  })

  it('a drag along a circle leaves what was typed for the others', () => {
    drag(2, [0, 1, 0.2])
    expect(rowAt(state().set, 4).typed[2]).toBe('-sqrt(0.19)')
  })

  it('the tip waits where the set would stop being one, and says so once', () => {
    drag(5, [0, -1, -0.17], [0, -1, 0.2], [0, -1, 0.3])
    expect(usedVectors(state().set)[4]).toEqual([0, -1, -0.001].map((x) => expect.closeTo(x, 4)))
    expect(kind()).toBe('intermediate-basis')
    expect(noticesOf(explorer)).toEqual([expect.stringContaining('The tip waits')])
  })

  it.each([
    ['pinned', () => edit(explorer, withSwitch(state().set, 3, 'pinned'))],
    ['locked', () => borrowScene(explorer, { locks: { rows: new Set([3]), whole: false }, words: {} }, () => {})],
  ])('a %s vector is not carried', (_, fix) => {
    fix()
    drag(1, [1, 0.2, 0])
    const vectors = usedVectors(state().set)
    expect([vectors[0], vectors[3], kind()]).toEqual([unit3([1, 0.2, 0]), [-0.8, 0, -0.6], 'intermediate-basis'])
  })

  it('rows that are switched off are passed over', () => {
    enter(explorer, [
      [5, 5],
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ])
    edit(explorer, withSwitch(state().set, 0, 'off'))
    drag(2, [0.8, 0.6, 0])
    expect([rowAt(state().set, 3).values, kind()]).toEqual([[-0.8, -0.6], 'maximal-basis'])
  })

  it('a drag that began on another kind of set is not caught as it passes through a positive basis', () => {
    enter(explorer, [
      [1, 0],
      [0, 1],
      [1, 1],
    ])
    expect(canKeepBasis(state())).toBe(false)
    drag(3, [-1, -1, 0], [-1, 1, 0])
    expect([kind(), noticesOf(explorer)]).toEqual(['not-spanning', []])
  })
})

describe('a free drag that ends a positive basis', () => {
  it.each([
    [undefined, 5, [0.2, -0.9, -0.4], '$d_{5}$ has left the plane of $d_{2}$ and $d_{3}$, and $d_{1}$ now lies in'],
    [undefined, 5, [0, -1, 0.2], '$d_{2}$, $d_{3}$ and $d_{5}$ no longer positively span their plane, and $d_{3}$ now'],
    [
      [
        [1, 0],
        [0, 1],
        [-1, -1],
      ],
      3,
      [-1, 1, 0],
      'basis: the set does not positively span $R^{2}$.',
    ],
    [
      [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ],
      1,
      [1, 0.1, 0],
      '$d_{1}$ is no longer opposite to $d_{3}$, and $d_{2}$ now lies',
    ],
  ])('says why (%#)', (vectors, number, direction, reason) => {
    if (vectors) enter(explorer, vectors)
    drag(number, direction)
    expect(noticesOf(explorer)).toEqual([expect.stringContaining(reason)])
  })

  it('can be taken back in one click, even after several presses of a key', () => {
    const { set } = state()
    drag(5, [0.1, -0.9, -0.4])
    drag(5, [0.2, -0.9, -0.4])
    state().notices[0].action.run()
    expect([state().set === set, state().view.keepsBasis, noticesOf(explorer)]).toEqual([true, true, []])
  })

  it.each([
    ['another vector moves', () => drag(1, [1, 0.1, 0])],
    ['the drag is undone', () => undo(explorer)],
    ['another set is entered', () => enter(explorer, [[1, 0]])],
  ])('is no longer spoken of once %s', (_, act) => {
    drag(5, [0.2, -0.9, -0.4])
    act()
    expect(noticesOf(explorer)).toEqual([])
  })

  it.each([
    [320, 0],
    [600, 1],
  ])('beside a picture of %i pixels, leaves %i messages after a while', (side, count) => {
    setPage(explorer, { viewport: { width: side, height: side } })
    drag(5, [0.2, -0.9, -0.4])
    settle(explorer, 20_000)
    expect(noticesOf(explorer)).toHaveLength(count)
  })

  it('shows the circle that it has left until it ends', () => {
    const circles = () => currentPicture(explorer).picture.lines.filter(({ tone }) => tone === 'hull')
    startMove(explorer)
    moveTip(explorer, 4, unit3([0.2, -0.9, -0.4]), {})
    expect(circles().map(({ entry }) => entry[2])).toEqual(['coplanar', 'before the move'])
    endMove(explorer)
    expect(circles()).toEqual([])
  })
})
