import { FallbackWorker } from './FallbackWorker'

export const spawnSearch = (): FallbackWorker =>
  new FallbackWorker(
    () => new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' }),
    () => import('./searchInPage'),
  )
