import { FallbackWorker } from './FallbackWorker'

export const spawnSolver = (): FallbackWorker =>
  new FallbackWorker(
    () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
    () => import('./solverInPage'),
  )
