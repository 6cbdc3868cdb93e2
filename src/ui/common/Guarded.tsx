import { Suspense, useRef, type ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { messageOf } from '../../document/messageOf'
import { forgetFailedParts } from './lazyPart'

/** Some browsers remember a script's failure until the page is reloaded, and go on naming a file that is there. */
async function reloadIfRemembered(error: unknown): Promise<void> {
  const script = /imported module: (\S+)/.exec(messageOf(error))?.[1]
  if (!script?.startsWith(`${location.origin}/`)) return
  const response = await fetch(script).catch(() => undefined)
  if (response?.ok && response.headers.get('content-type')?.includes('javascript')) location.reload()
}

/** Keeps a part's failure, or the wait for its code, from touching the rest of the page. */
export function Guarded({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const triedAgain = useRef(false)
  function onError(error: unknown): void {
    forgetFailedParts()
    if (triedAgain.current) void reloadIfRemembered(error)
    triedAgain.current = false
  }
  return (
    <ErrorBoundary
      onError={onError}
      onReset={() => (triedAgain.current = true)}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <div className="failure" role="alert">
          <p>
            The {name} failed ({messageOf(error)}). Your set is unharmed.
          </p>
          <button type="button" className="outlined" onClick={resetErrorBoundary}>
            Try again
          </button>{' '}
          <button type="button" className="outlined" onClick={() => location.reload()}>
            Reload the page
          </button>
        </div>
      )}
    >
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  )
}
