import { useCallback, type RefObject } from 'react'
import { clamp } from '../../math/vector'
import { cameraOf, currentProjection } from '../../state/camera'
import { watch, type Explorer } from '../../state/explorer'
import { endMove } from '../../state/moves'
import { currentSubject } from '../../state/picture'
import { setView } from '../../state/view'
import { useListeners } from '../kit/useExplorer'
import { dragGesture, viewGesture, type Gesture } from './gestures'
import { handleAt, rowOfHandle, type Handle, type Spot } from './handles'

/** The gesture under way, and the pointers that make it. Any other pointer that is down has no effect. */
interface ActiveGesture {
  gesture: Gesture
  pointers: Set<number>
  byTouch: boolean
}

const isTouch = (event: PointerEvent): boolean => event.pointerType === 'touch'

function focusHandle(explorer: Explorer, viewport: HTMLElement, handle: Handle | undefined): void {
  if (typeof handle?.id === 'number') setView(explorer, { selected: handle.id })
  const element = viewport.querySelector<HTMLElement>(`[data-handle="${handle?.id}"]`)
  // A press on the background gives the arrow keys back to the page, where they step the open tab.
  if (element) element.focus({ preventScroll: true, focusVisible: false } as FocusOptions)
  else (document.activeElement as HTMLElement | null)?.blur()
}

function listen(explorer: Explorer, viewport: HTMLElement, signal: AbortSignal): void {
  let active: ActiveGesture | undefined
  // The box is not measured during a gesture, since that would force a layout at every move.
  let box = viewport.getBoundingClientRect()
  const spotOf = (event: PointerEvent): Spot => ({ x: event.clientX - box.left, y: event.clientY - box.top })
  const pick = (event: PointerEvent): Handle | undefined => {
    box = viewport.getBoundingClientRect()
    const probe = explorer.getState().registry.layers.find(({ drawsProbe }) => drawsProbe)?.handle
    return handleAt(currentSubject(explorer), currentProjection(explorer), spotOf(event), probe)
  }
  const finish = (): void => {
    if (!active) return
    active = undefined
    endMove(explorer)
  }
  const takeBack = (): void => {
    active?.gesture.abandon?.()
    finish()
  }

  const begin = (event: PointerEvent): ActiveGesture => {
    const handle = pick(event)
    takeBack()
    // Moving the focus accepts what was typed in a cell. That edit comes first, or it would end the drag.
    focusHandle(explorer, viewport, handle)
    const gesture = handle
      ? dragGesture(explorer, handle, spotOf(event))
      : viewGesture(explorer, event.pointerId, spotOf(event))
    return { gesture, pointers: new Set(), byTouch: isTouch(event) }
  }
  const down = (event: PointerEvent): void => {
    if (event.button !== 0) return
    // A touch beside a pen or a mouse is taken for a resting hand: it gives way if it came first, and never joins in.
    if (!active || (active.byTouch && !isTouch(event))) {
      active = begin(event)
    } else {
      if (!active.byTouch) return
      const hasJoined = active.gesture.join(event.pointerId, spotOf(event))
      if (!hasJoined) return
    }
    active.pointers.add(event.pointerId)
    viewport.setPointerCapture(event.pointerId)
  }
  const hover = (event: PointerEvent): void => {
    const id = pick(event)?.id
    viewport.toggleAttribute('data-over-handle', id !== undefined)
    setView(explorer, { hovered: rowOfHandle(id) })
  }
  const move = (event: PointerEvent): void => {
    if (active?.pointers.has(event.pointerId)) active.gesture.move(event.pointerId, spotOf(event))
    else if (!isTouch(event)) hover(event)
  }
  const up = (event: PointerEvent): void => {
    if (!active?.pointers.has(event.pointerId)) return
    const { gesture, pointers } = active
    pointers.delete(event.pointerId)
    gesture.release?.(event.pointerId)
    if (pointers.size === 0) finish()
  }
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !active?.gesture.abandon) return
    event.preventDefault()
    takeBack()
  }
  const wheel = (event: WheelEvent): void => {
    // When embedded, the wheel scrolls the page around. A trackpad's pinch, which comes with ctrlKey, still zooms.
    if (explorer.getState().page.embedded && !event.ctrlKey && !event.metaKey) return
    event.preventDefault()
    if (active) return
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY
    const amount = clamp(pixels * (event.ctrlKey ? 6 : 1), -120, 120)
    cameraOf(explorer).zoomBy(Math.exp(-amount / 900))
  }
  const blockMenuInGesture = (event: Event): void => {
    if (active) event.preventDefault()
  }

  const options = { signal }
  viewport.addEventListener('pointerdown', down, options)
  viewport.addEventListener('pointermove', move, options)
  viewport.addEventListener('pointerup', up, options)
  viewport.addEventListener('pointercancel', up, options)
  viewport.addEventListener('pointerleave', () => setView(explorer, { hovered: undefined }), options)
  // The browser would focus the topmost element, but `focusHandle` has already focused the nearest tip.
  viewport.addEventListener('mousedown', (event) => event.preventDefault(), options)
  viewport.addEventListener('contextmenu', blockMenuInGesture, options)
  viewport.addEventListener('wheel', wheel, { signal, passive: false })
  addEventListener('keydown', escape, { signal, capture: true })
  const unsubscribe = watch(
    explorer,
    (state) => [state],
    ([now], [before]) => {
      if (active?.gesture.isInterruptedBy?.(now, before)) finish()
    },
  )
  signal.addEventListener('abort', () => {
    unsubscribe()
    finish()
  })
}

/**
 * Makes the pointers and the wheel drag, turn and zoom on this element. It does not use three.js, so it works the same
 * over a flat figure.
 */
export function usePointers(viewport: RefObject<HTMLElement | null>): void {
  const listenToViewport = useCallback(
    (explorer: Explorer, signal: AbortSignal) => {
      if (viewport.current) listen(explorer, viewport.current, signal)
    },
    [viewport],
  )
  useListeners(listenToViewport)
}
