import { Suspense, useEffect, useRef, type ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { shallow } from 'zustand/shallow'
import { messageOf } from '../../document/messageOf'
import type { Explorer, State } from '../../state/explorer'
import { wayOut } from '../../state/failures'
import { savedView } from '../../state/savedView'
import type { Cancel } from '../../worker/LatestRunner'
import { LazyParts } from './lazyPart'
import { useExplorer } from './useExplorer'

/**
 * Reloads the page if the error names a script that failed to load and can now be fetched. Some browsers do not ask for
 * such a script again until the page is reloaded.
 */
async function reloadIfRemembered(error: unknown): Promise<void> {
  const script = /imported module: (\S+)/.exec(messageOf(error))?.[1]
  if (!script?.startsWith(`${location.origin}/`)) return
  const response = await fetch(script).catch(() => undefined)
  if (response?.ok && response.headers.get('content-type')?.includes('javascript')) location.reload()
}

/** The values that may have made a part fail. When one of them changes, the part is tried again. */
const workOnShow = (state: State): object => ({
  ...savedView(state),
  set: state.set,
  solved: state.result.solved,
  borrowed: state.borrowed,
})

/** Calls `onChange` when the work on show has changed, but not during a drag. */
function watchWork(explorer: Explorer, onChange: () => void): Cancel {
  const before = workOnShow(explorer.getState())
  return explorer.subscribe(() => {
    const state = explorer.getState()
    if (!state.view.moving && !shallow(before, workOnShow(state))) onChange()
  })
}

interface FailureProps {
  name: string
  error: unknown
  /** Shows the part again. */
  recover: () => void
  /** Shows the part again because the user has asked for that. */
  tryAgain: () => void
}

function Failure({ name, error, recover, tryAgain }: FailureProps): ReactNode {
  const explorer = useExplorer()
  useEffect(() => watchWork(explorer, recover), [explorer, recover])
  const actions = [
    { label: 'Try again', run: tryAgain },
    wayOut(explorer),
    { label: 'Reload the page', run: () => location.reload() },
  ]
  return (
    <div className="failure" role="alert">
      <p>
        The {name} failed ({messageOf(error)}). Your set is unharmed.
      </p>
      <div className="button-row">
        {actions.map(({ label, run }, index) => (
          <button key={index} type="button" className="outlined" onClick={run}>
            {label}
          </button>
        ))}
      </div>
    </div>
  )
}

/**
 * Wraps a part of the page, so that its failure or the wait for its code does not affect the rest. A failed part is
 * replaced by a message that calls it `name`.
 */
export function Guarded({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const explorer = useExplorer()
  const triedAgain = useRef(false)
  function onError(error: unknown): void {
    explorer.service(LazyParts).forgetFailures()
    if (triedAgain.current) void reloadIfRemembered(error)
    triedAgain.current = false
  }
  return (
    <ErrorBoundary
      onError={onError}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <Failure
          name={name}
          error={error}
          recover={resetErrorBoundary}
          tryAgain={() => {
            triedAgain.current = true
            resetErrorBoundary()
          }}
        />
      )}
    >
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  )
}
