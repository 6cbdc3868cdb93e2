import { bestKnown } from '../src/content/bestKnown'
import { printTable } from './report'
import { degrees, loadMaximize, type Maximize } from './search'

const SIZES = [22, 26, 27, 38, 92, 100, 130]
const SECONDS = 60

/** Processor time, so that a busy machine gives the same figures as an idle one. */
function processorSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

/** One search, until it equals the record or its time is up. */
function approach(maximize: Maximize, size: number): Record<string, string | number> {
  const record = bestKnown({ dimension: 3, size })!
  const began = processorSeconds()
  let best = { value: -1, seconds: 0 }
  const { value, starts } = maximize({
    dimension: 3,
    size,
    timeLimitMs: Infinity,
    onProgress(progress) {
      const seconds = processorSeconds() - began
      if (progress.value > best.value + record.tolerance) best = { value: progress.value, seconds }
      return seconds >= SECONDS || progress.value >= record.value - record.tolerance
    },
  })
  return {
    s: size,
    'record (°)': degrees(record.value).toFixed(6),
    'reached (°)': degrees(value).toFixed(6),
    'gap (°)': (degrees(value) - degrees(record.value)).toExponential(1),
    'reached after (s)': best.seconds,
    starts,
  }
}

export async function benchRecords(): Promise<void> {
  const maximize = await loadMaximize()
  printTable(
    `Covering radii in R³ against the records, with seed 1 and up to ${SECONDS} s of processor time each`,
    SIZES.map((size) => approach(maximize, size)),
  )
}
