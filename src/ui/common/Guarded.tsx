import { messageOf } from '../../document/messageOf'

import { Suspense, type ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'

/** Keeps a part's failure, or the wait for its code, from touching the rest of the page. */
export function Guarded({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary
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
