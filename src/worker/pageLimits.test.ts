import { expect, it } from 'vitest'
import { seededRandom } from '../math/random'
import { tickBy } from '../math/testing/clock'
import { toUnitSet } from '../math/unitSet'
import * as files from './filesInPage'
import * as search from './searchInPage'
import * as solver from './solverInPage'

/** The message that ends the job, and the time on the test's clock. `onProgress` may end the job's worker. */
function ask({ serveInPage }, request, onProgress = (_end) => {}) {
  tickBy(1)
  const ending = new AbortController()
  return new Promise((resolve) => {
    const port = {
      addEventListener: (_, listener) => listener({ data: request }),
      postMessage: (message) =>
        message.type === 'progress'
          ? onProgress(() => ending.abort())
          : resolve({ ...message, elapsed: performance.now() }),
    }
    serveInPage(port, ending.signal)
  })
}

function scattered(dimension, size) {
  const random = seededRandom(1)
  return Array.from({ length: size }, () => Array.from({ length: dimension }, () => random() - 0.5))
}

const HOPELESS = toUnitSet(scattered(40, 160))
const TABLE = {
  job: 'tabulate',
  units: HOPELESS,
  sort: { column: 'basis' },
  limits: { maxRows: 200_000, timeLimitMs: 3000 },
}

it('ends a run without a limit at an interval', async () => {
  const { result, elapsed } = await ask(solver, { job: 'analyse', units: HOPELESS })
  expect(result.exact).toBe(false)
  expect(result.lowerBound).toBeLessThan(result.value)
  expect(elapsed).toBeGreaterThan(1000)
  expect(elapsed).toBeLessThan(1500)
})

it('gives only a quick try to a set that has changed since', async () => {
  const { elapsed } = await ask(solver, { job: 'analyse', units: HOPELESS }, (end) => end())
  // The clock also moves when it is read after the 200 ms, but a second try would add 1,000.
  expect(elapsed).toBeLessThan(500)
})

it('ends the table of bases and its export early, and marks both as incomplete', async () => {
  const shown = await ask(solver, TABLE)
  expect(shown.result.table.complete).toBe(false)
  const exported = await ask(files, { job: 'bases', table: TABLE, rows: new Int32Array(160), format: 'latex' })
  expect(await exported.result.text()).toContain('Incomplete')
  expect(Math.max(shown.elapsed, exported.elapsed)).toBeLessThan(300)
})

it.each([
  { job: 'maximize', dimension: 3, size: 7 },
  { job: 'improve', vectors: scattered(3, 300), pinned: [] },
])('cuts a long search short, and says so: $job', async (job) => {
  const { result, elapsed } = await ask(search, { ...job, timeLimitMs: 60_000 })
  expect(result.cutShort).toBe(true)
  expect(elapsed).toBeLessThan(1500)
})

it('does not say so of a search that ends by itself', async () => {
  const { result } = await ask(search, { job: 'maximize', dimension: 2, size: 3, timeLimitMs: 500 })
  expect(result.cutShort).toBe(false)
})

it('refuses what could not be stopped in time', async () => {
  expect((await ask(search, { job: 'maximize', dimension: 10, size: 60 })).message).toContain('at most 35 vectors')
  const text = '1,0\n'.repeat(1_300_000)
  for (const input of [text, new Blob([text])]) {
    expect((await ask(files, { job: 'read', input, options: {} })).message).toContain('at most 5 MB')
  }
})
