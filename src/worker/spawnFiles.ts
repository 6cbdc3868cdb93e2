import { FallbackWorker } from './FallbackWorker'

export const spawnFiles = (): FallbackWorker =>
  new FallbackWorker(
    () => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }),
    () => import('./filesInPage'),
  )
