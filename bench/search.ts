import { bestKnown } from '../src/content/bestKnown'
import type { SearchRequest } from '../src/math/search/types'
import { printTable } from './report'

export type Maximize = typeof import('../src/index').maximize

interface Target {
  title: string
  requests: SearchRequest[]
  timeLimitMs: number
  /** The largest gap to the best known value that meets the target. */
  within: number
  /** Whether gaps are measured in the radius θ rather than in cm. */
  inDegrees?: boolean
}

const SEEDS = [1, 2, 3, 4, 5]

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i)
const sets = (dimension: number, sizes: number[]): SearchRequest[] => sizes.map((size) => ({ dimension, size }))
export const degrees = (cosine: number): number => (Math.acos(cosine) * 180) / Math.PI

const TARGETS: Target[] = [
  { title: 'R²', requests: sets(2, range(3, 50)), timeLimitMs: 5000, within: 1e-8 },
  { title: 'R³', requests: sets(3, range(4, 20)), timeLimitMs: 10_000, within: 0.001, inDegrees: true },
  { title: 'R³, larger sets', requests: sets(3, [32, 50]), timeLimitMs: 60_000, within: 0.05, inDegrees: true },
  {
    title: 'positive bases',
    requests: range(3, 5).flatMap((n) => sets(n, range(n + 1, 2 * n)).map((set) => ({ ...set, positiveBasis: true }))),
    timeLimitMs: 30_000,
    within: 1e-6,
  },
  {
    title: 'any 2n vectors',
    requests: range(3, 5).flatMap((n) => sets(n, [2 * n])),
    timeLimitMs: 30_000,
    within: 1e-6,
  },
]

/** Runs every seed until it meets the target, and describes the worst of them. */
function measure(maximize: Maximize, target: Target, request: SearchRequest): Record<string, string | number> {
  const { timeLimitMs, within, inDegrees } = target
  const known = bestKnown(request)
  if (!known) throw new Error(`No known value for ${JSON.stringify(request)}.`)
  const gapOf = (value: number): number => (inDegrees ? degrees(value) - degrees(known.value) : known.value - value)
  const runs = SEEDS.map((seed) => {
    const began = performance.now()
    const result = maximize({ ...request, seed, timeLimitMs, onProgress: ({ value }) => gapOf(value) <= within })
    return { ...result, ms: performance.now() - began }
  })
  const values = runs.map(({ value }) => value)
  const lowest = Math.min(...values)
  const verdict = gapOf(lowest) <= within ? 'met' : 'MISSED'
  return {
    n: request.dimension,
    s: request.size,
    seeds: SEEDS.join(','),
    'best known': known.value.toFixed(9),
    'lowest reached': lowest.toFixed(9),
    [inDegrees ? 'gap (°)' : 'gap']: gapOf(lowest).toExponential(1),
    'longest time to target (ms)': Math.ceil(Math.max(...runs.map(({ ms }) => ms))),
    target: Math.max(...values) > known.value + known.tolerance ? `${verdict}; BEATS THE KNOWN VALUE` : verdict,
  }
}

/** The built library's, as users get it. */
export async function loadMaximize(): Promise<Maximize> {
  return (await import(new URL('../lib/index.js', import.meta.url).href)).maximize
}

export async function benchSearch(): Promise<void> {
  const maximize = await loadMaximize()
  for (const target of TARGETS) {
    const { title, within, inDegrees, timeLimitMs, requests } = target
    printTable(
      `Search, ${title}: within ${inDegrees ? `${within}°` : within.toExponential()} in ${timeLimitMs / 1000} s`,
      requests.map((request) => measure(maximize, target, request)),
    )
  }
}
