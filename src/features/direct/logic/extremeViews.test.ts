import fc from 'fast-check'
import { beforeEach, expect, it } from 'vitest'
import { readLink, viewKeys, writeLink } from '../../../document/codec/link'
import { restoreView } from '../../../document/view'
import { composeMap } from '../../../drawing/model/compose/composePicture'
import { currentPicture } from '../../../state/picture'
import { savedView } from '../../../state/savedView'
import { showSet } from '../../../state/scenes'
import { explorerWithFeature, settle, VIEW_FORMAT } from '../../../testing/explorers'
import { runOf, runSlice } from './run'

const SETS = ['1,0;0,1;-1,-1', '5e-324,0;0,1e308', '1,0,0;0,1,0;0,0,1;-1,-1,-1', '1,0,0,0;0,1,0,0;-1,-1,1e-320,0']
const NUMBERS = [0, 1, -1, 2, 19, 720, 5e-324, -1e-310, 1e-170, 1e-12, 1e9, 1e12, 1e170, -1e308, Infinity, NaN]
const OBJECTIVES = ['exp(-x)', '-exp(-x^2-y^2)', '1e308x+1e308y', '1e-320x', '1e200x^2+1e200xy', 'x^2+y^2+sqrt(-1)']

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('direct')
})

const isFiniteThroughout = (data) =>
  typeof data === 'number'
    ? Number.isFinite(data)
    : typeof data !== 'object' || Object.values(data ?? {}).every(isFiniteThroughout)

function expectSoundPicture(set, view) {
  showSet(explorer, set, { ...view, tab: 'direct' })
  settle(explorer)
  const state = explorer.getState()
  const { subject, picture } = currentPicture(explorer)
  const { camera, capNear } = state.view
  const minimum = runOf(state)?.problem.objective.minimum
  expect(runSlice.of(state)).not.toEqual({})
  expect(isFiniteThroughout([picture, composeMap(subject), subject.probe, camera, capNear, minimum])).toBe(true)
  expect(subject.solution === undefined).toBe(view.answerHidden)
  expect(readLink(writeLink(set, viewKeys(savedView(state), VIEW_FORMAT)), VIEW_FORMAT).warnings).toEqual([])
}

it.each([
  'objective=exp(-x)&polls=720',
  'objective=-exp(-x^2-y^2)&start=19,19',
  'objective=1&layers=probe&probe=5e-324,0,0',
  'objective=1&layers=probe&probe=1e308,1e308,1e308',
])('the picture is sound with %s', (keys) => {
  for (const vectors of SETS) {
    const { set, view } = readLink(`v=${vectors}&${keys}`, VIEW_FORMAT)
    expectSoundPicture(set, view)
  }
})

const number = fc.constantFrom(...NUMBERS)
const numbers = fc.array(number, { maxLength: 4, size: 'max' })
/** For each setting, values of its own shape. A setting that is not named here gets numbers and lists of them. */
const SHAPES = {
  camera: fc.record({ azimuth: number, elevation: number, zoom: number }),
  layers: fc.subarray(['heat', 'voronoi', 'hull', 'caps', 'probe']),
  probe: fc.tuple(number, number, number),
  objective: fc.constantFrom(...OBJECTIVES),
  rules: fc.subarray(['first', 'double']),
  polls: fc.constantFrom(-1, 0, 1, 60, 720, 1e12),
}

it('the picture is sound with extreme values for every setting, from storage and from a link', () => {
  const damaged = fc.oneof(number, numbers, fc.constantFrom(null, '', 'x', {}, [null], [[1]]))
  const fields = VIEW_FORMAT.settings.map(([name]) => [
    name,
    fc.oneof({ weight: 4, arbitrary: SHAPES[name] ?? fc.oneof(number, numbers) }, { weight: 1, arbitrary: damaged }),
  ])
  const holds = fc.property(fc.constantFrom(...SETS), fc.record(Object.fromEntries(fields)), (vectors, stored) => {
    const keys = VIEW_FORMAT.settings.map(([name, { linkKey }]) => {
      const value = stored[name]
      return `${linkKey}=${value && typeof value === 'object' ? Object.values(value) : value}`
    })
    const { set, view } = readLink(`v=${vectors}&${keys.join('&')}`, VIEW_FORMAT)
    expectSoundPicture(set, view)
    expectSoundPicture(set, restoreView(stored, VIEW_FORMAT).view)
  })
  fc.assert(holds, { seed: 1, numRuns: 60 })
})
