import { describe, expect, it } from 'vitest'
import { classify } from '../solver/classify'
import { cosineMeasure } from '../solver/cosineMeasure'
import { maximize } from './maximize'
import type { MaximizeResult, SearchProgress, SearchRequest } from './types'

const MOST_STARTS = 2000
const cosineOf = (degrees: number): number => Math.cos((degrees * Math.PI) / 180)

/** Counts starts, not time, so that the outcome is the same on any machine. */
function searchUntil(request: SearchRequest, target: number, seed = 1): MaximizeResult {
  const onProgress = ({ value, starts }: SearchProgress): boolean => value >= target || starts > MOST_STARTS
  const result = maximize({ ...request, seed, timeLimitMs: Infinity, onProgress })
  expect(result.vectors.map((vector) => vector.length)).toEqual(Array(request.size).fill(request.dimension))
  expect(result.value).toBe(cosineMeasure(result.vectors).value)
  return result
}

describe('maximize', { timeout: 60_000 }, () => {
  it.each([3, 4, 17, 50])('finds the regular %i-gon', (size) => {
    const best = Math.cos(Math.PI / size)
    expect(searchUntil({ dimension: 2, size }, best - 1e-10).value).toBeCloseTo(best, 9)
  })

  it.each([
    [5, 63.4349488],
    [8, 48.1395291],
    [11, 41.427196],
    [13, 37.0685427],
    [19, 30.3686748],
    [32, 22.69048],
  ])('finds the best known covering of the sphere by %i caps', (size, degrees) => {
    expect(searchUntil({ dimension: 3, size }, cosineOf(degrees) - 1e-7).value).toBeCloseTo(cosineOf(degrees), 6)
  })

  it.each([
    [3, 5, 5, 'intermediate-basis'],
    [4, 5, 16, 'minimal-basis'],
    [4, 6, 8, 'intermediate-basis'],
    [5, 8, 9, 'intermediate-basis'],
    [5, 10, 5, 'maximal-basis'],
    [8, 11, 22, 'intermediate-basis'],
  ])('finds in dimension %i a positive basis of size %i with cm = 1/√%i', (dimension, size, inverseSquare, kind) => {
    const best = 1 / Math.sqrt(inverseSquare)
    const { vectors, value } = searchUntil({ dimension, size, positiveBasis: true }, best - 1e-7)
    expect(value).toBeCloseTo(best, 6)
    expect(classify(vectors).kind).toBe(kind)
  })

  it('finds ±eᵢ among all sets of 8 vectors in R⁴', () => {
    expect(searchUntil({ dimension: 4, size: 8 }, 0.5 - 1e-7).value).toBeCloseTo(0.5, 6)
  })

  it('reports exact values that never fall, and returns the last', () => {
    const reports: SearchProgress[] = []
    const onProgress = (progress: SearchProgress): boolean => reports.push(progress) >= 4
    const result = maximize({ dimension: 3, size: 23, timeLimitMs: Infinity, onProgress })
    const values = reports.map(({ value }) => value)
    expect(values).toEqual(reports.map(({ vectors }) => cosineMeasure(vectors).value))
    expect(values).toEqual(values.toSorted((a, b) => a - b))
    expect(reports).toHaveLength(4)
    expect(result.vectors).toEqual(reports[3].vectors)
  })

  it('starts from the same set for the same seed only', () => {
    const firstSet = (seed: number): number[][] => searchUntil({ dimension: 3, size: 9 }, -1, seed).vectors
    expect(firstSet(7)).toEqual(firstSet(7))
    expect(firstSet(7)).not.toEqual(firstSet(8))
  })

  it('returns a set of the kind asked for even with no time', () => {
    const basis = maximize({ dimension: 6, size: 9, positiveBasis: true, timeLimitMs: 0 })
    expect(classify(basis.vectors).kind).toBe('intermediate-basis')
    expect(maximize({ dimension: 4, size: 11, timeLimitMs: 0 }).value).toBeGreaterThan(0)
  })

  it('lets an error in onProgress through', () => {
    const onProgress = (): never => {
      throw new Error('from the caller')
    }
    expect(() => maximize({ dimension: 3, size: 6, onProgress })).toThrow('from the caller')
  })

  it.each([
    [{ dimension: 3, size: 3 }, /at least 4 vectors/],
    [{ dimension: 3, size: 7, positiveBasis: true }, /from 4 to 6 vectors/],
    [{ dimension: 3, size: 3, positiveBasis: true }, /from 4 to 6 vectors/],
    [{ dimension: 1, size: 2 }, /from 2 to 200/],
    [{ dimension: 3, size: 5.5 }, /whole number/],
    [{ dimension: 3, size: 1e9 }, /at most/],
    [{ dimension: 40, size: 80 }, /at most/],
    [{ dimension: 3, size: 5, timeLimitMs: NaN }, /timeLimitMs/],
    [{ dimension: 3, size: 5, timeLimitMs: Infinity }, /timeLimitMs/],
    [{ dimension: 3, size: 5, seed: NaN }, /seed/],
  ])('refuses %o', (options, reason) => {
    expect(() => maximize(options)).toThrow(reason)
  })
})
