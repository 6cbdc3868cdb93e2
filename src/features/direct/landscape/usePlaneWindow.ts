import { useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react'
import { useExplorer, useView } from '../../../ui/kit/useExplorer'
import type { ElementBox } from '../../../ui/kit/useSize'
import type { DirectRun } from '../logic/run'
import { plotRoomSlice, toScreen, windowChooser, type PlaneWindow } from './windows'

const ANIMATION_MS = 380
/** The greatest change of scale that is animated. The eye could not follow a greater one. */
const MAX_ANIMATED_ZOOM = 12

/** Animates a change of window. The element is already drawn for `to`, and starts out transformed to match `from`. */
function animateChange(element: Element | null, from: PlaneWindow, to: PlaneWindow): void {
  const zoom = to.pixelSize / from.pixelSize
  const newCentre = toScreen(from, [to.x, to.y])
  const shiftX = newCentre.x - to.width / 2
  const shiftY = newCentre.y - to.height / 2
  const isSmallChange =
    zoom < MAX_ANIMATED_ZOOM && zoom > 1 / MAX_ANIMATED_ZOOM && Math.hypot(shiftX, shiftY) < to.width
  if (!isSmallChange || from.width !== to.width) return
  element?.animate(
    { transform: [`translate(${shiftX}px, ${shiftY}px) scale(${zoom})`, 'none'] },
    { duration: ANIMATION_MS, easing: 'ease-in-out' },
  )
}

/**
 * The window of the contour plot, and a function that freezes and releases it. A change of window is animated on the
 * element `drawing`.
 */
export function usePlaneWindow(
  run: DirectRun,
  box: ElementBox,
  drawing: RefObject<Element | null>,
): [PlaneWindow, setFrozen: (isFrozen: boolean) => void] {
  const explorer = useExplorer()
  const chooseWindow = useView((view) => windowChooser(run, view))
  const [frozen, setFrozen] = useState<{ planeWindow: PlaneWindow; box: ElementBox }>()
  useLayoutEffect(() => plotRoomSlice.update(explorer, { box }), [explorer, box])

  // A frozen window no longer applies once the plot has been resized.
  const { x, y, pixelSize, width, height } = frozen?.box === box ? frozen.planeWindow : chooseWindow(run, box)
  // The object stays the same while its numbers do, so that the contours are not computed again.
  const planeWindow = useMemo(() => ({ x, y, pixelSize, width, height }), [x, y, pixelSize, width, height])

  const previous = useRef({ planeWindow, since: 0 })
  useLayoutEffect(() => {
    const now = performance.now()
    const { planeWindow: previousWindow, since } = previous.current
    // When the window changes faster than an animation lasts, as it does late in Play, no change is animated.
    const isAnimated = now - since > ANIMATION_MS && !explorer.ports.page.prefersReducedMotion()
    if (previousWindow !== planeWindow && isAnimated) animateChange(drawing.current, previousWindow, planeWindow)
    previous.current = { planeWindow, since: now }
  }, [explorer, planeWindow, drawing])

  return [planeWindow, (isFrozen) => setFrozen(isFrozen ? { planeWindow, box } : undefined)]
}
