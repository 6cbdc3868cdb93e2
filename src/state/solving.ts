import { LAYERS, type Layer } from '../document/layers'
import type { SolveProgress } from '../math/types'
import type { AnalyseRequest, Analysis } from '../worker/analyse'
import { LatestRunner } from '../worker/LatestRunner'
import { patchOrWhole } from '../worker/patch'
import { spawnSolver } from '../worker/spawnSolver'
import { currentSet } from './documentStore'
import { notify } from './notices'
import { useResult, type ResultState } from './resultStore'
import { usedSet } from '../document/usedSet'
import { useView } from './viewStore'

export const TIME_LIMIT_SECONDS = 20
/** Past this the cells are smaller than a few pixels, and building them would hold up a drag. */
export const MAX_LAYER_VECTORS = 20_000
/** Shorter waits are not shown: they would flicker through every drag. */
const NOTICEABLE_MS = 250

const runner = new LatestRunner<AnalyseRequest, Analysis, SolveProgress>(spawnSolver, (request, lastSent) => ({
  ...request,
  units: patchOrWhole(request.units, lastSent?.units),
}))
let slowTimer: ReturnType<typeof setTimeout> | undefined

const needsGeometry = (layers: Layer[]): boolean => layers.some((layer) => LAYERS[layer].needsGeometry)

function settle(change: Partial<ResultState>): void {
  clearTimeout(slowTimer)
  slowTimer = undefined
  useResult.setState({ slow: false, progress: undefined, ...change })
}

function expectAnswer(): void {
  slowTimer ??= setTimeout(() => useResult.setState({ slow: true }), NOTICEABLE_MS)
}

export function solve({ unlimited = false, retried = false } = {}): void {
  const source = currentSet()
  const used = usedSet(source)
  const { units } = used
  if (units.size === 0) {
    runner.cancel()
    return settle({ solved: undefined, halted: { reason: 'empty', message: 'No vector is switched on.' } })
  }
  const { halted, progress } = useResult.getState()
  if (halted || progress) useResult.setState({ halted: undefined, progress: undefined })
  expectAnswer()
  const withGeometry =
    units.dimension <= 3 && units.size <= MAX_LAYER_VECTORS && needsGeometry(useView.getState().layers)
  runner.run({
    request: { job: 'analyse', units, withGeometry, timeLimitMs: unlimited ? undefined : 1000 * TIME_LIMIT_SECONDS },
    onProgress: (latest) => useResult.setState({ progress: latest }),
    onDone: (analysis) => {
      const solved = { source, used, analysis }
      if (source === currentSet()) return settle({ solved })
      // One move behind in a quick drag is as good as current; behind a slow solver it stays marked.
      if (useResult.getState().slow) return useResult.setState({ solved })
      settle({ solved })
      expectAnswer()
    },
    onFail: (message, crashed) => {
      if (crashed && !retried) notify({ text: `The solver crashed and was restarted (${message}).` })
      if (source !== currentSet()) return
      if (crashed && !retried) return solve({ unlimited, retried: true })
      const reason = crashed ? `The solver crashed again (${message}).` : message
      settle({ solved: undefined, halted: { reason: 'failed', message: reason } })
    },
  })
}

export function cancelSolving(): void {
  runner.cancel()
  const upperBound = useResult.getState().progress?.best?.value
  settle({ solved: undefined, halted: { reason: 'cancelled', message: 'Stopped before the end.', upperBound } })
}

export function solveForNewLayers(layers: Layer[], before: Layer[]): void {
  if (needsGeometry(layers) && !needsGeometry(before) && currentSet().dimension <= 3) solve()
}
