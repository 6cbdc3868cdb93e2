import { useRef, type HTMLAttributes, type KeyboardEvent } from 'react'
import { flushSync } from 'react-dom'
import { directionUnder } from '../../drawing/model/dragPath'
import { isFar, project, rotateInPlane } from '../../drawing/model/projection'
import { DEGREE, type Vec3 } from '../../math/vec3'
import { cameraOf, currentProjection } from '../../state/camera'
import type { Explorer } from '../../state/explorer'
import { endMove, startMove } from '../../state/moves'
import { currentPicture, currentSubject } from '../../state/picture'
import { setView } from '../../state/view'
import { ARROW_KEYS, shortcutKey } from '../kit/keyboard'
import { useExplorer } from '../kit/useExplorer'
import { moveHandle } from './gestures'
import { handlesOf, type Handle } from './handles'

/** The angle by which an arrow key moves a tip: with Alt, alone, and with Shift. */
export const STEP_DEGREES = { fine: 0.1, normal: 2, coarse: 15 }
const ZOOM_FACTORS: Record<string, number> = { '+': 1.15, '=': 1.15, '-': 1 / 1.15 }
/** The keys that move the focus to the next tip (1) or the previous one (−1). */
const FOCUS_STEPS: Record<string, number> = { ']': 1, '.': 1, '[': -1, ',': -1 }

function stepOf({ altKey, shiftKey }: KeyboardEvent): number {
  if (altKey) return STEP_DEGREES.fine
  return shiftKey ? STEP_DEGREES.coarse : STEP_DEGREES.normal
}

function focusNeighbour(explorer: Explorer, viewport: HTMLElement, from: Handle['id'] | undefined, step: number): void {
  const { rows } = currentSubject(explorer)
  const place = typeof from === 'number' ? rows.indexOf(from) + step : 0
  const selected = rows.at(place % rows.length)
  flushSync(() => setView(explorer, { selected }))
  viewport.querySelector<HTMLElement>(`[data-handle="${selected}"]`)?.focus()
}

/**
 * The large picture's key handlers. Arrow keys move the focused tip, or turn the view if the picture itself has the
 * focus.
 */
export function usePictureKeys(): HTMLAttributes<HTMLElement> {
  const explorer = useExplorer()
  /** Identifies the key press under way. However long it is held, it is one undo step. */
  const press = useRef<object>(undefined)
  /**
   * This is 1 if the focused tip began on the near side, and −1 otherwise. It is fixed while the tip keeps the focus,
   * so that a key goes on turning it the same way past the outline.
   */
  const sense = useRef<number>(undefined)

  function nudge(handle: Handle, [right, up]: [number, number], degrees: number, flat: boolean): void {
    const { at } = handle
    const projection = currentProjection(explorer)
    const { x, y, depth } = project(projection, at)
    const angle = degrees * DEGREE
    const pixels = (projection.radius * degrees) / 180
    sense.current ??= isFar(depth) ? -1 : 1
    let direction: Vec3
    if (projection.isMap) {
      const spot = { x: x + right * pixels, y: y - up * pixels }
      direction = directionUnder(projection, spot, { near: true, outside: false }, false).direction
    } else if (flat) {
      direction = rotateInPlane(at, projection.right, projection.up, (up - right) * angle)
    } else {
      const screenAxis = right ? projection.right : projection.up
      direction = rotateInPlane(at, projection.toward, screenAxis, sense.current * (right + up) * angle)
    }
    startMove(explorer)
    press.current ??= {}
    moveHandle(explorer, handle, direction, press.current)
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return
    const { subject } = currentPicture(explorer)
    const { dimension } = subject.units
    const handle = handlesOf(subject).find(({ id }) => String(id) === (event.target as HTMLElement).dataset.handle)
    const key = shortcutKey(event)
    const arrow = ARROW_KEYS[key]
    if (key in FOCUS_STEPS) focusNeighbour(explorer, event.currentTarget, handle?.id, FOCUS_STEPS[key])
    else if (key in ZOOM_FACTORS) cameraOf(explorer).zoomBy(ZOOM_FACTORS[key])
    else if (arrow && handle && dimension <= 3) nudge(handle, arrow, stepOf(event), dimension === 2)
    else if (arrow && dimension === 3 && !currentProjection(explorer).isMap)
      cameraOf(explorer).orbitBy(-3 * arrow[0] * stepOf(event), -3 * arrow[1] * stepOf(event))
    else return
    event.preventDefault()
  }

  function onKeyUp(): void {
    if (press.current) endMove(explorer)
    press.current = undefined
  }

  function onBlur(): void {
    onKeyUp()
    sense.current = undefined
  }

  return { onKeyDown, onKeyUp, onBlur, onPointerDown: onBlur }
}
