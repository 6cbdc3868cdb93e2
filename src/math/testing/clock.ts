import { onTestFinished, vi } from 'vitest'

/** For one test, a clock that moves only when it is read, so that a run is cut at the same step on every machine. */
export function tickBy(milliseconds: number): void {
  let now = 0
  vi.stubGlobal('performance', { now: () => (now += milliseconds) })
  onTestFinished(() => void vi.unstubAllGlobals())
}
