import { describe, expect, it } from 'vitest'
import { emptyCapAbout } from '../../math/descent'
import { edit } from '../../state/edits'
import { currentSubject } from '../../state/picture'
import { setView } from '../../state/view'
import { setOfSize, settle, testExplorer } from '../../testing/explorers'
import { Settler } from './Settler'
import { readTarget } from './SpanReading'

describe('a typed target', () => {
  it.each(['1, -1/2, 2', '(1, -0.5, 2)', '[1 -0.5 2]', '1; -0,5; sqrt(4)', '(1, -1/2, sqrt(4))', '(1), -0.5, (2)'])(
    'is read from %s',
    (text) => expect(readTarget(text, 3)).toEqual([1, -0.5, 2]),
  )

  it.each([
    ['1, 2', /needs 3 coordinates.*has 2/],
    ['', /has 0/],
    ['1, x, 3', /coordinate 2/],
    ['0, 0, 0', /is zero/],
  ])('is refused as “%s”', (text, message) => expect(() => readTarget(text, 3)).toThrow(message))
})

describe('Settle', () => {
  function settling() {
    const explorer = testExplorer()
    setView(explorer, { layers: ['probe'], probe: [0.9, 0.4, 0.1] })
    explorer.service(Settler).start()
    return explorer
  }
  const capOf = (explorer) => emptyCapAbout(currentSubject(explorer).units, currentSubject(explorer).probe)

  it('takes over a second, in which the cap touches one vector, then two, then three', () => {
    const explorer = settling()
    const counts = Array.from({ length: 40 }, () => {
      settle(explorer, 100)
      return capOf(explorer).rim.length
    })
    expect([[...new Set(counts)], counts.indexOf(3) > 10]).toEqual([[1, 2, 3], true])
    expect(capOf(explorer).cosine).toBeCloseTo(1 / Math.sqrt(3), 14)
  })

  it.each([
    ['the probe is moved', (explorer) => setView(explorer, { probe: [1, 0.1, 0] })],
    ['the set changes', (explorer) => edit(explorer, setOfSize(4))],
    ['the layer is hidden', (explorer) => setView(explorer, { layers: [] })],
  ])('stops when %s', (_, interrupt) => {
    const explorer = settling()
    settle(explorer, 200)
    interrupt(explorer)
    const { probe } = explorer.getState().view
    settle(explorer, 5000)
    expect(explorer.getState().view.probe).toBe(probe)
  })
})
