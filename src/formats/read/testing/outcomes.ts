import { expect } from 'vitest'
import { evaluateExpression } from '../../../document/expression'
import { readBinary } from '../binary/readBinary'
import { readSet } from '../readSet'

/** What any input must come to, however damaged. Returns the vectors, if there are any. */
export function givesVectorsOrExplains(input: string | Uint8Array): number[][] | undefined {
  let read
  try {
    read = readSet(input, {}, readBinary)
  } catch (error) {
    // A TypeError or RangeError would be a crash, not an explanation.
    expect((error as Error).constructor).toBe(Error)
    expect((error as Error).message).toMatch(/^[A-Z][^\p{Cc}]{10,600}$/u)
    expect((error as Error).message).not.toMatch(/\[object|Cannot read properties/)
    return undefined
  }
  const { vectors, cells } = read
  expect(vectors[0].length).toBeGreaterThan(1)
  expect(vectors.every((v) => v.length === vectors[0].length && v.every(Number.isFinite) && v.some(Boolean))).toBe(true)
  if (cells) expect(cells.map((row) => row.map(evaluateExpression))).toEqual(vectors)
  return vectors
}
