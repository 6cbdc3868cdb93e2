import { messageOf } from '../document/messageOf'
import type { FallbackWorker } from './FallbackWorker'
import type { WorkerMessage } from './protocol'

export interface Job<Request, Result, Progress> {
  request: Request
  onDone: (result: Result) => void
  /** `crashed` tells a dead worker from a request that it refused. */
  onFail: (message: string, crashed: boolean) => void
  onProgress?: (progress: Progress) => void
}

/** A run may finish if it does so within this time; restarting the worker for every move would starve a drag. */
const GRACE_MS = 300

/** Runs jobs in one worker. At most one waits, the newest, and it ends a run that takes long. */
export class LatestRunner<Request, Result, Progress = never> {
  private worker?: FallbackWorker
  private running?: Job<Request, Result, Progress>
  private waiting?: Job<Request, Result, Progress>
  private startedAt = 0
  /** Until a worker first answers it may still be loading, which a restart would only repeat. */
  private warm = false
  private graceTimer?: ReturnType<typeof setTimeout>

  /** The last request that this very worker was sent. */
  private lastSent?: Request

  constructor(
    private readonly spawn: () => FallbackWorker,
    private readonly shorten: (request: Request, lastSent?: Request) => unknown = (request) => request,
  ) {}

  /** Whether the jobs run on the page's thread, under its limits, since no worker would start. */
  get inPage(): boolean {
    return this.worker?.inPage ?? false
  }

  run(job: Job<Request, Result, Progress>): void {
    this.waiting = job
    if (this.running) this.watchGrace()
    else this.startWaiting()
  }

  /** No callback of any earlier job is called after this. */
  cancel(): void {
    this.waiting = undefined
    if (this.running) this.discardWorker()
  }

  /** Cancels, and lets go of the worker and its memory. */
  close(): void {
    this.waiting = undefined
    this.discardWorker()
  }

  private watchGrace(): void {
    clearTimeout(this.graceTimer)
    const grace = this.warm ? GRACE_MS : 5 * GRACE_MS
    this.graceTimer = setTimeout(
      () => {
        this.discardWorker()
        this.startWaiting()
      },
      this.startedAt + grace - performance.now(),
    )
  }

  private discardWorker(): void {
    clearTimeout(this.graceTimer)
    this.worker?.terminate()
    this.worker = undefined
    this.running = undefined
    this.lastSent = undefined
    this.warm = false
  }

  private startWaiting(): void {
    clearTimeout(this.graceTimer)
    this.running = this.waiting
    this.waiting = undefined
    if (!this.running) return
    this.startedAt = performance.now()
    try {
      this.worker ??= this.connect()
      this.worker.postMessage(this.shorten(this.running.request, this.lastSent))
      this.lastSent = this.running.request
    } catch (error) {
      this.crash(messageOf(error))
    }
  }

  private connect(): FallbackWorker {
    const worker = this.spawn()
    worker.addEventListener('message', (event) => {
      if (worker === this.worker) this.receive((event as MessageEvent<WorkerMessage<Result, Progress>>).data)
    })
    worker.addEventListener('error', (event) => {
      if (worker === this.worker) this.crash((event as ErrorEvent).message)
    })
    return worker
  }

  private receive(message: WorkerMessage<Result, Progress>): void {
    const job = this.running
    const wasWarm = this.warm
    this.warm = true
    if (message.type === 'progress') {
      if (!this.waiting) job?.onProgress?.(message.progress)
      else if (!wasWarm) this.watchGrace()
      return
    }
    this.startWaiting()
    if (message.type === 'done') job?.onDone(message.result)
    else job?.onFail(message.message, false)
  }

  private crash(message: string): void {
    const job = this.running
    this.discardWorker()
    this.startWaiting()
    job?.onFail(message, true)
  }
}
