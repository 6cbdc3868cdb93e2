import type { Browser } from '@playwright/test'
import { median, randomSetLink, startDrag, withBuiltSite } from './dragDriver'
import { printTable } from './report'

const SIZES = [100, 5000]
const WARM_UP_MOVES = 100
const MOVES = 200

interface Probe {
  trips: number[]
  requests: unknown[]
  draws: number
  frames: number
}

// Text, because the bench's own compiler would add helpers to a function that the page does not have.
const PROBE_SCRIPT = `
  const probe = (window.probe = { trips: [], requests: [], draws: 0, frames: 0 })
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given)
      this.addEventListener('message', ({ data }) => data.type === 'done' && probe.trips.push(performance.now() - this.sent))
    }
    postMessage(request) {
      probe.requests.push(request)
      window.solver = this
      this.sent = performance.now()
      super.postMessage(request)
    }
  }
  window.replay = async () => {
    probe.trips = []
    for (const request of probe.requests.splice(0)) {
      await new Promise((rested) => setTimeout(rested, 16))
      const answered = new Promise((resolve) => solver.addEventListener('message', resolve, { once: true }))
      solver.postMessage(request)
      await answered
    }
    return probe.trips
  }
  const gl = WebGL2RenderingContext.prototype
  for (const [name, key] of [['drawArrays', 'draws'], ['drawElements', 'draws'], ['drawElementsInstanced', 'draws'], ['clear', 'frames']]) {
    const original = gl[name]
    gl[name] = function (...given) {
      probe[key]++
      return original.apply(this, given)
    }
  }
`

async function measureDrag(
  browser: Browser,
  address: string,
  size: number,
): Promise<Record<'trip' | 'behindFrame' | 'scriptMs' | 'draws', number>> {
  const { page, move } = await startDrag(browser, `${address}#${randomSetLink(size)}`, PROBE_SCRIPT)
  await move(WARM_UP_MOVES)

  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const scriptSeconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')!.value
  await page.evaluate('Object.assign(probe, { trips: [], requests: [], draws: 0, frames: 0 })')
  const before = await scriptSeconds()
  await move(MOVES)
  const scriptMs = (1000 * ((await scriptSeconds()) - before)) / MOVES
  const probe = await page.evaluate<Probe>('({ ...probe, requests: [] })')
  // In the drag an answer waits behind the frame, which is slow in software. The same requests, sent again, time the worker alone.
  await page.waitForTimeout(1000)
  const bareTrips = await page.evaluate<number[]>('replay()')
  await page.close()
  if (probe.trips.length < MOVES / 2)
    throw new Error(`Only ${probe.trips.length} of ${MOVES} moves reached the worker.`)
  return { trip: median(bareTrips), behindFrame: median(probe.trips), scriptMs, draws: probe.draws / probe.frames }
}

export async function benchDrag(): Promise<void> {
  const rows: Record<string, string | number>[] = []
  await withBuiltSite(async (browser, address) => {
    for (const size of SIZES) {
      const { trip, behindFrame, scriptMs, draws } = await measureDrag(browser, address, size)
      rows.push({
        vectors: size,
        'round trip, median ms': trip,
        'with the frame, median ms': behindFrame,
        'script per move, mean ms': scriptMs,
        'draw calls a frame': draws,
      })
    }
  })
  printTable('A drag in the built explorer', rows)
}
