// How components reach the explorer. Each selector hook renders its component again only when the selected value changes.
import { createContext, use, useCallback, useEffect, useRef, useSyncExternalStore } from 'react'
import type { Projection } from '../../drawing/model/projection'
import { shows, type ResultPart } from '../../drawing/model/subject'
import { currentProjection, projectionInputs, projectionOf } from '../../state/camera'
import { areSame, cancelAll, watch, type Explorer, type State } from '../../state/explorer'
import type { PageState } from '../../state/page'
import { currentPicture, onPictureChange, PictureSource, type Drawn } from '../../state/picture'
import type { ResultState } from '../../state/result'
import type { View } from '../../state/view'

export const ExplorerContext = createContext<Explorer | undefined>(undefined)

export function useExplorer(): Explorer {
  const explorer = use(ExplorerContext)
  if (!explorer) throw new Error('This component needs an ExplorerContext around it.')
  return explorer
}

export function useSelect<Value>(select: (state: State) => Value): Value {
  const { subscribe, getState } = useExplorer()
  return useSyncExternalStore(subscribe, () => select(getState()))
}

export const useView = <Value>(select: (view: View) => Value): Value => useSelect((state) => select(state.view))

export const usePage = <Value>(select: (page: PageState) => Value): Value => useSelect((state) => select(state.page))

export const useResult = <Value>(select: (result: ResultState) => Value): Value =>
  useSelect((state) => select(state.result))

export function usePicture<Value>(select: (drawn: Drawn) => Value): Value {
  const { subscribe, current } = useExplorer().service(PictureSource)
  return useSyncExternalStore(subscribe, () => select(current()))
}

/** Whether the view on show has this part of the result. */
export const useShows = (part: ResultPart): boolean => usePicture(({ subject }) => shows(subject, part))

/** The projection of the large picture. */
export function useProjection(): Projection {
  const latest = useRef<{ inputs: unknown[]; projection: Projection }>(undefined)
  return useSelect((state) => {
    const inputs = projectionInputs(state)
    if (!latest.current || !areSame(inputs, latest.current.inputs)) {
      latest.current = { inputs, projection: projectionOf(state) }
    }
    return latest.current.projection
  })
}

/** A value that depends on both what is drawn and the projection. */
export function useProjected<Value extends string | boolean>(
  select: (drawn: Drawn, projection: Projection) => Value,
): Value {
  const explorer = useExplorer()
  const subscribe = useCallback(
    (onChange: () => void) =>
      cancelAll(onPictureChange(explorer, onChange), watch(explorer, projectionInputs, onChange)),
    [explorer],
  )
  return useSyncExternalStore(subscribe, () => select(currentPicture(explorer), currentProjection(explorer)))
}

/** Calls `listen` while the component is on the page. It should add its listeners with the signal, which then removes them. */
export function useListeners(listen: (explorer: Explorer, signal: AbortSignal) => void): void {
  const explorer = useExplorer()
  useEffect(() => {
    const controller = new AbortController()
    listen(explorer, controller.signal)
    return () => controller.abort()
  }, [explorer, listen])
}
