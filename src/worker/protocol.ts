import { messageOf } from '../document/messageOf'

export type WorkerMessage<Result, Progress> =
  { type: 'progress'; progress: Progress } | { type: 'done'; result: Result } | { type: 'refused'; message: string }

/** Makes this worker answer each request with `handle`. */
export function serve<Request, Result, Progress = never>(
  handle: (request: Request, report: (progress: Progress) => void) => Result | Promise<Result>,
): void {
  const post = (message: WorkerMessage<Result, Progress>): void => self.postMessage(message)
  async function answer(request: Request): Promise<void> {
    try {
      post({ type: 'done', result: await handle(request, (progress) => post({ type: 'progress', progress })) })
    } catch (error) {
      post({ type: 'refused', message: messageOf(error) })
    }
  }
  // The page hears of a reported error, but never of a rejected promise.
  self.addEventListener('message', (event: MessageEvent<Request>) => void answer(event.data).catch(reportError))
}
