import { describe, expect, it } from 'vitest'
import { cosineMeasure } from '../math/solver/cosineMeasure'
import { maximize } from '../math/search/maximize'
import { bestKnown } from './bestKnown'

/** Regular simplices of the given dimensions, in orthogonal subspaces. */
function simplices(dimensions: number[]): number[][] {
  const total = dimensions.reduce((sum, m) => sum + m)
  return dimensions.flatMap((m, block) => {
    const offset = dimensions.slice(0, block).reduce((sum, earlier) => sum + earlier, 0)
    const last = (1 - Math.sqrt(m + 1)) / m
    const centre = (1 + last) / (m + 1)
    return Array.from({ length: m + 1 }, (_, i) =>
      Array.from({ length: total }, (_, k) => {
        if (k < offset || k >= offset + m) return 0
        return (i === m ? last : Number(k - offset === i)) - centre
      }),
    )
  })
}

describe('bestKnown', () => {
  it.each([[[2]], [[1, 1]], [[2, 1]], [[6]], [[3, 2]], [[2, 2, 1]], [[3, 2, 2]], [[1, 1, 1, 1, 1]]])(
    'is attained by orthogonal simplices of dimensions %j',
    (dimensions) => {
      const vectors = simplices(dimensions)
      const known = bestKnown({ dimension: vectors[0].length, size: vectors.length, positiveBasis: true })
      expect(known?.value).toBeCloseTo(cosineMeasure(vectors).value, 12)
    },
  )

  const sizes = [...Array.from({ length: 17 }, (_, i) => i + 4), 32, 50]
  it.each(sizes)('is met by a search for %i vectors in R³, within its tolerance', { timeout: 60_000 }, (size) => {
    const { value, tolerance } = bestKnown({ dimension: 3, size }) ?? { value: NaN, tolerance: NaN }
    const found = maximize({
      dimension: 3,
      size,
      timeLimitMs: Infinity,
      onProgress: (progress) => progress.value >= value - tolerance || progress.starts > 2000,
    })
    expect(Math.abs(found.value - value)).toBeLessThanOrEqual(tolerance)
  })

  it.each([
    [22, 27.810059],
    [26, 25.8449223],
    [27, 25.2509549],
    [38, 21.069858],
    [92, 13.4878634],
    [100, 12.9360973],
    [130, 11.3165625],
  ])('credits the record for %i vectors in R³, a radius of %d°', (size, degrees) => {
    expect(bestKnown({ dimension: 3, size })).toMatchObject({
      value: expect.closeTo(Math.cos((degrees * Math.PI) / 180), 12),
      proved: false,
      source: expect.stringContaining('Hardin, Sloane and Smith (1994)'),
    })
  })

  it('tells proved values from records', () => {
    expect(sizes.filter((size) => bestKnown({ dimension: 3, size })?.proved)).toEqual([4, 5, 6, 7, 10, 12])
    expect(bestKnown({ dimension: 5, size: 10, positiveBasis: true })?.proved).toBe(true)
    expect(bestKnown({ dimension: 5, size: 10 })?.proved).toBe(false)
    expect(bestKnown({ dimension: 5, size: 8, positiveBasis: true })?.proved).toBe(false)
    expect(bestKnown({ dimension: 3, size: 19 })?.source).toContain('Hardin, Sloane and Smith')
  })

  it.each([
    { dimension: 3, size: 3 },
    { dimension: 3, size: 21 },
    { dimension: 4, size: 9 },
    { dimension: 2, size: 5, positiveBasis: true },
    { dimension: 3, size: 4.5 },
  ])('has nothing for %o', (question) => {
    expect(bestKnown(question)).toBeUndefined()
  })
})
