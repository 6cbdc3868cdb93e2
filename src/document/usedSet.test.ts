import fc from 'fast-check'
import { expect, it } from 'vitest'
import { setFromRows } from './vectorSet'
import { usedSet } from './usedSet'

const row = fc.record({
  values: fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 3, maxLength: 3 }),
  off: fc.integer({ min: 0, max: 9 }).map((chance) => chance === 0),
})
const sets = fc.tuple(fc.array(row, { minLength: 3, maxLength: 3 }), fc.constantFrom(2, 3))

it('gives the unit vectors that are on and not zero, whichever set came before', () => {
  fc.assert(
    fc.property(sets, ([rows, dimension]) => {
      const wanted = rows
        .map(({ values, off }, index) => ({ vector: values.slice(0, dimension), off, index }))
        .filter(({ vector, off }) => !off && vector.some(Boolean))
      const used = usedSet(setFromRows(rows, dimension))
      expect([...used.rows]).toEqual(wanted.map(({ index }) => index))
      expect([...used.units.coordinates]).toEqual(
        wanted.flatMap(({ vector }) => vector.map((x) => expect.closeTo(x / Math.hypot(...vector), 14))),
      )
    }),
    { seed: 1, numRuns: 500 },
  )
})
