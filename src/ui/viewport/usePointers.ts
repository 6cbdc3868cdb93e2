import { useEffect, type RefObject } from 'react'
import { zoomBy } from '../../state/cameraMoves'
import { currentProjection } from '../../state/currentProjection'
import { usePicture } from '../../state/pictureStore'
import { setView, useView } from '../../state/viewStore'
import { dragGesture, viewGesture, type Gesture, type Spot } from './gestures'
import { handleAt, type Handle } from './handles'

function listen(stage: HTMLElement, signal: AbortSignal): void {
  let gesture: Gesture | undefined
  // Measured once for each gesture: reading it on every move would force a layout.
  let box = stage.getBoundingClientRect()
  const spotOf = (event: PointerEvent): Spot => ({ x: event.clientX - box.left, y: event.clientY - box.top })
  const pick = (event: PointerEvent): Handle | undefined => {
    box = stage.getBoundingClientRect()
    return handleAt(usePicture.getState().subject, currentProjection(), spotOf(event))
  }
  const finish = (): void => {
    gesture = undefined
    setView({ moving: false })
  }

  const down = (event: PointerEvent): void => {
    if (event.button !== 0) return
    if (!gesture) {
      const handle = pick(event)
      gesture = handle
        ? dragGesture(handle, event.pointerId, spotOf(event))
        : viewGesture(event.pointerId, spotOf(event))
      if (handle && handle.id !== 'probe') setView({ selected: handle.id })
      const element = stage.querySelector<HTMLElement>(`[data-handle="${handle?.id}"]`)
      // Pressing the empty scene gives the arrow keys back to the page, where they step a lesson or a run.
      if (element) element.focus({ preventScroll: true, focusVisible: false } as FocusOptions)
      else (document.activeElement as HTMLElement | null)?.blur()
    } else if (!gesture.join(event.pointerId, spotOf(event))) return
    stage.setPointerCapture(event.pointerId)
  }
  const move = (event: PointerEvent): void => {
    if (gesture) return gesture.move(event.pointerId, spotOf(event))
    const id = pick(event)?.id
    stage.toggleAttribute('data-over-handle', id !== undefined)
    const hovered = id === 'probe' ? undefined : id
    if (hovered !== useView.getState().hovered) setView({ hovered })
  }
  const up = (event: PointerEvent): void => void (gesture?.release(event.pointerId) && finish())
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !gesture?.abandon) return
    event.preventDefault()
    gesture.abandon()
    finish()
  }
  const wheel = (event: WheelEvent): void => {
    // In a frame the wheel belongs to the page around it; a trackpad's pinch arrives with ctrlKey.
    if (useView.getState().embedded && !event.ctrlKey && !event.metaKey) return
    event.preventDefault()
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY
    if (!gesture) zoomBy(Math.exp(-Math.max(-120, Math.min(120, pixels * (event.ctrlKey ? 6 : 1))) / 900))
  }

  stage.addEventListener('pointerdown', down, { signal })
  stage.addEventListener('pointermove', move, { signal })
  stage.addEventListener('pointerup', up, { signal })
  stage.addEventListener('pointercancel', up, { signal })
  stage.addEventListener('pointerleave', () => setView({ hovered: undefined }), { signal })
  // Focus is given above, to the nearest tip rather than the topmost element.
  stage.addEventListener('mousedown', (event) => event.preventDefault(), { signal })
  stage.addEventListener('contextmenu', (event) => gesture && event.preventDefault(), { signal })
  stage.addEventListener('wheel', wheel, { signal, passive: false })
  addEventListener('keydown', escape, { signal, capture: true })
}

/** Dragging, orbiting and zooming. They live outside three, so they work the same over the SVG figure. */
export function usePointers(stage: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const controller = new AbortController()
    if (stage.current) listen(stage.current, controller.signal)
    return () => controller.abort()
  }, [stage])
}
