import { useEffect, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { clamp } from '../../../math/vector'
import { ARROW_KEYS } from '../../../ui/kit/keyboard'
import { useExplorer } from '../../../ui/kit/useExplorer'
import { MAX_MAGNITUDE, directSettings, setDirectSettings } from '../logic/settings'
import { isInWindow, toPlane, toScreen, type PlaneWindow } from './windows'

interface StartHandleProps {
  start: number[]
  planeWindow: PlaneWindow
  /** Freezes the plot's window while the start is being moved. Otherwise the window would move with the start. */
  setWindowFrozen: (isFrozen: boolean) => void
}

/** A drag of the handle that is under way. */
interface Drag {
  pointerId: number
  /** The pointer's client coordinates minus the handle's position in the plot. They stay the same during a drag. */
  offsetX: number
  offsetY: number
  /** The setting `start` before the drag, which Escape restores. */
  startBefore?: number[]
}

/** The handle is kept this many pixels inside the plot's edges. */
const EDGE_MARGIN = 2
/** The most decimal places that `toFixed` accepts. */
const MAX_DECIMAL_PLACES = 100

/** The number of pixels by which an arrow key moves the handle. */
function keyStep({ altKey, shiftKey }: KeyboardEvent): number {
  if (altKey) return 1
  return shiftKey ? 40 : 8
}

/** The point of the plane at a pixel. It has only the decimal places that a pixel resolves, to keep the link short. */
function roundedPointAt(planeWindow: PlaneWindow, left: number, top: number): number[] {
  const { width, height, pixelSize } = planeWindow
  const decimalPlaces = clamp(Math.ceil(-Math.log10(pixelSize)), 0, MAX_DECIMAL_PLACES)
  const leftInside = clamp(left, EDGE_MARGIN, width - EDGE_MARGIN)
  const topInside = clamp(top, EDGE_MARGIN, height - EDGE_MARGIN)
  return toPlane(planeWindow, leftInside, topInside).map((coordinate) => {
    const allowed = clamp(coordinate, -MAX_MAGNITUDE, MAX_MAGNITUDE)
    // Adding 0 turns −0 into 0.
    return Number(allowed.toFixed(decimalPlaces)) + 0
  })
}

/** An invisible button over the mark of the starting point, by which that is dragged or moved with the arrow keys. */
export function StartHandle({ start, planeWindow, setWindowFrozen }: StartHandleProps): ReactNode {
  const explorer = useExplorer()
  const drag = useRef<Drag>(undefined)
  useEffect(() => {
    function cancelOnEscape(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'Escape' || !drag.current) return
      event.preventDefault()
      setDirectSettings(explorer, { start: drag.current.startBefore })
      drag.current = undefined
    }
    addEventListener('keydown', cancelOnEscape, { capture: true })
    return () => removeEventListener('keydown', cancelOnEscape, { capture: true })
  }, [explorer])
  const { x, y } = toScreen(planeWindow, start)
  if (!isInWindow(planeWindow, { x, y })) return null

  function moveTo(left: number, top: number): void {
    setDirectSettings(explorer, { start: roundedPointAt(planeWindow, left, top) })
  }
  function startDrag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId)
    drag.current = {
      pointerId,
      offsetX: clientX - x,
      offsetY: clientY - y,
      startBefore: directSettings(explorer.getState().view).start,
    }
    setWindowFrozen(true)
  }
  function continueDrag({ pointerId, clientX, clientY }: PointerEvent): void {
    if (drag.current?.pointerId === pointerId) moveTo(clientX - drag.current.offsetX, clientY - drag.current.offsetY)
  }
  function release(): void {
    drag.current = undefined
    setWindowFrozen(false)
  }
  function moveByKey(event: KeyboardEvent): void {
    const arrow = ARROW_KEYS[event.key]
    if (!arrow) return
    event.preventDefault()
    setWindowFrozen(true)
    const pixels = keyStep(event)
    moveTo(x + pixels * arrow[0], y - pixels * arrow[1])
  }
  return (
    <button
      type="button"
      className="start-handle"
      data-testid="direct-start"
      aria-label={`Starting point (${start.join(', ')}). Arrow keys move it`}
      title="Drag the start"
      style={{ translate: `${x}px ${y}px` }}
      onPointerDown={startDrag}
      onPointerMove={continueDrag}
      onLostPointerCapture={release}
      onKeyDown={moveByKey}
      onBlur={release}
    />
  )
}
