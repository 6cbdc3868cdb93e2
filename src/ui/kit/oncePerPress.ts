// For a button that removes something. Another control then takes its place under the pointer or the focus, and the
// rest of a double click, a double tap or a held key would act on that one.
import type { MouseEvent as ReactMouseEvent, MouseEventHandler } from 'react'

/** The longest wait between the two presses of a double click or tap. It is the usual setting of desktop systems. */
const REPEAT_MS = 500
/** How far apart the two taps of a double tap may be, in pixels. It is less than the height of a touch target. */
const REPEAT_DISTANCE = 30

/** Whether the browser has counted this as the second click of a double click, at the speed that the user has set. */
const isSecondClick = ({ detail }: { detail: number }): boolean => detail === 2

function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Keeps the repeats of this click from the whole page, until the user makes a press that is no repeat. */
function swallowRepeatsOf(first: ReactMouseEvent): void {
  const controller = new AbortController()
  const options = { capture: true, signal: controller.signal }
  let isSoon = false
  let isSecondTap = false

  // iOS counts no taps, so they go by time and place. Its clicks also claim to come from a mouse, unlike this event.
  function onPointerDown({ timeStamp, pointerType, clientX, clientY }: PointerEvent): void {
    const isNear = Math.hypot(clientX - first.clientX, clientY - first.clientY) < REPEAT_DISTANCE
    isSoon = timeStamp - first.timeStamp < REPEAT_MS
    isSecondTap = pointerType !== 'mouse' && isSoon && isNear
  }

  // The count goes on rising while the user clicks steadily on one spot. A later click is meant if it comes after a wait.
  function onMouseEvent(event: MouseEvent): void {
    const isRepeat = isSecondTap || isSecondClick(event) || (isSoon && event.detail > 2)
    if (isRepeat && event.detail > 0) swallow(event)
    else controller.abort()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return
    if (event.repeat) swallow(event)
    else controller.abort()
  }

  addEventListener('pointerdown', onPointerDown, options)
  // It is mousedown that moves the focus and selects words.
  addEventListener('mousedown', onMouseEvent, options)
  addEventListener('click', onMouseEvent, options)
  addEventListener('keydown', onKeyDown, options)
}

/** An `onClick` that does `action` once for a double click, a double tap or a held Enter, and lets them do nothing else. */
export function oncePerPress(action: () => void): MouseEventHandler {
  return (event) => {
    // The first click was on something else, such as an item of a menu that lay over this button.
    if (isSecondClick(event)) return
    swallowRepeatsOf(event)
    action()
  }
}
