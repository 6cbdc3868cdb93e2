import { expect, it } from 'vitest'
import { cosineMeasure } from './solver/cosineMeasure'
import { withScratch } from './scratch'
import { expectWithin } from './solver/testing/checkResult'
import { ring } from './testing/shapes'

const BYTES = 2 ** 23
const borrow = (): ArrayBuffer => withScratch(BYTES, (buffer) => buffer)

it('lends the same buffer again, but never twice at once', () => {
  const first = borrow()
  expect(borrow() === first).toBe(true)
  expect(withScratch(BYTES, borrow) === first).toBe(false)
})

it('may hold anything when the solver borrows it', () => {
  new Uint8Array(borrow()).fill(0x7f)
  expectWithin(cosineMeasure([...ring(15_000, 0.75), [0, 0, -1]]).value, Math.sqrt(0.2), 1e-7)
})
