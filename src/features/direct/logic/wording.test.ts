import { beforeEach, describe, expect, it } from 'vitest'
import { readLink } from '../../../document/codec/link'
import { showSet } from '../../../state/scenes'
import { explorerWithFeature, settle, VIEW_FORMAT } from '../../../testing/explorers'
import { runSlice } from './run'
import { boundText, endingText, numberText, pointText, pollText } from './wording'

const TRIANGLE = 'v=1,0;-1/2,sqrt(3)/2;-1/2,-sqrt(3)/2'
const AXES = 'v=1,0;0,1;-1,0;0,-1'

let explorer
beforeEach(async () => {
  explorer = await explorerWithFeature('direct')
})

function runWith(objective, keys) {
  const { set, view } = readLink(`${keys}&objective=${encodeURIComponent(objective)}&tab=direct`, VIEW_FORMAT)
  showSet(explorer, set, view)
  settle(explorer)
  return runSlice.of(explorer.getState()).run
}

describe('the end of a run', () => {
  it.each([
    ['the edge of the domain', 'sqrt(x)+y^2', TRIANGLE, 'stalled'],
    ['a slanting edge', 'sqrt(x+2y)+(x-3)^2', AXES, 'undecided'],
    ['a curved edge', 'sqrt(1-x^2-y^2)+x', `${AXES}&start=0.1,0.3`, 'undecided'],
    ['a narrow kink', '1000abs(x-y)+(x+y)^2', `${AXES}&start=1,1`, 'stalled'],
    ['a kink near the minimum', 'dennis-woods', `${AXES}&start=0.001,0.001`, 'stalled'],
    ['a narrow saddle', '1e6(x-3y)^2-(3x+y)^2+(3x+y)^4', `${AXES}&start=0,0`, 'stalled'],
    ['a saddle that is lower only along a curve', '(y-x^2)(y-2x^2)', `${AXES}&start=0,0`, 'undecided'],
    ['a maximum that rounding flattens', '1e20-x^2-y^2', `${AXES}&start=0,0`, 'flat'],
    ['a bowl that rounding flattens', '1e20+x^2+y^2', AXES, 'flat'],
    ['a plateau', 'min(1,x^2+y^2)', `${AXES}&start=9,9`, 'flat'],
    ['underflow', 'exp(-x)', AXES, 'flat'],
    ['underflow in one variable', 'exp(-x)+y^2', `${AXES}&start=700,0`, 'undecided'],
    ['a set that does not span, close to the minimum', 'bowl', 'v=1,0;0,1&start=2e-6,2e-6', 'stalled'],
    ['a start too large for Δ to move', 'bowl', `${AXES}&start=1e12,1e12&delta=1e-9`, 'stalled'],
    ['a cusp, which is no pole', 'abs(x)^0.05+abs(y)^0.05', AXES, 'undecided'],
    ['a line of minima', '(x-y)^2', TRIANGLE, 'undecided'],
    ['a fall that levels off', '1/x', `${AXES}&rules=double`, 'out-of-range'],
    ['a deep well, which has a floor', '-1e200exp(-x^2-y^2)', AXES, 'converged'],
    ['a minimum that the formula does not give away', '(x^2+y-11)^2+(x+y^2-7)^2', TRIANGLE, 'converged'],
    ['a minimum far from zero in value', '1000+sin(x)+cos(y)', TRIANGLE, 'converged'],
    ['a distant minimum', '(x-5000)^2+y^2', TRIANGLE, 'converged'],
    ['a pole', 'log(x)+y^2', AXES, 'unbounded'],
    ['a fall that overflows', '-exp(exp(x))', AXES, 'unbounded'],
  ])('on %s, %s', (_, objective, keys, ending) => {
    const run = runWith(objective, `${keys}&polls=100000`)
    expect(run.ending).toBe(ending)
    expect(endingText(run).includes('Converged')).toBe(ending === 'converged')
  })

  it('calls a minimum local unless it is known to be the least', () => {
    expect(endingText(runWith('bowl', `${AXES}&polls=999`))).toContain('at the minimum')
    expect(endingText(runWith('(x^2-1)^2-x/2+y^2', `${AXES}&start=-1,1&delta=0.1&polls=999`))).toContain(
      'local minimum',
    )
  })
})

it.each([
  ['bowl', 'start=0.3,0.4', /goes too far/],
  ['sqrt(x)', 'start=0.5,0', /not finite at its point/],
  ['1e20+x', 'start=0,0', /computed \$f\$ is no lower/],
  ['sqrt(x^2+y^2)', 'start=0,0', /no gradient/],
  ['exp(-x)', 'start=800,0', /computed \$∇f\$ is 0/],
])('a failed poll on %s gives its true reason', (objective, keys, reason) => {
  expect(pollText(runWith(objective, `${AXES}&${keys}`))).toMatch(reason)
})

describe('the bound', () => {
  const bound = (objective, keys) =>
    boundText(runWith(objective, keys), explorer.getState().result.solved.analysis, true)

  it('is not shown where rounding has broken it, whatever the sign of f', () => {
    expect(bound('x^2+y^2-1e20', `${AXES}&polls=9`)).toEqual([expect.stringContaining('rounding')])
  })

  it('has the right L beside a large linear term', () => {
    expect(bound('3x^2+y^2+1e20x', AXES)[0]).toContain('L = 6')
  })
})

it('writes figures that cannot be misread', () => {
  expect(pointText([1234.5678, -20004])).toBe('(1235, −20004)')
  expect([1234, 999999.9, Number.MAX_VALUE, -Infinity].map((value) => numberText(value))).toEqual([
    '1234',
    '1×10^{6}',
    '1.8×10^{308}',
    '−∞',
  ])
})
