import { expect, test } from 'vitest'
import { withSwitch } from '../../document/setEdits'
import { setFromCells, setFromVectors } from '../../document/vectorSet'
import { omissionsText, vectorList } from './vectorList'

test('a small set is listed whole, as it was typed', () => {
  const typed = setFromCells([
    ['1', '-0.5'],
    ['-sqrt(0.19)', '0'],
  ])
  const set = withSwitch(typed, 0, 'off')
  const list = vectorList(set)
  expect(list.entries).toEqual(['(1, −0.5), switched off', '(−sqrt(0.19), 0)'])
  expect(omissionsText(list, set)).toBe('')
})

test('the list says how many vectors it leaves out, and that it rounds', () => {
  const set = setFromVectors(Array.from({ length: 2000 }, () => [1 / 3, 1]))
  const list = vectorList(set)
  expect(list.entries).toHaveLength(42)
  expect(omissionsText(list, set)).toBe(
    '1,958 more vectors are left out of this list. Numbers are rounded to 5 significant digits.',
  )
})

test('a long vector takes one line, and the list says that it is cut short', () => {
  const set = setFromVectors([Array.from({ length: 200 }, (_, k) => k)])
  const list = vectorList(set)
  expect(list.columns).toBe(1)
  expect(list.entries[0]).toMatch(/^\(0, 1, 2, .{60,75}, …\)$/)
  expect(omissionsText(list, set)).toContain('only some of the 200 coordinates')
})
