// Ways for a component to follow the size of its element.
import { useCallback, useLayoutEffect, useState, type RefCallback, type RefObject } from 'react'
import type { Viewport } from '../../drawing/model/projection'

/**
 * Follows an element's size on the screen, and ignores its size on paper. `onResize` must be the same function on every
 * render.
 */
export function useSize(element: RefObject<HTMLElement | null>, onResize: (size: Viewport) => void): void {
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (!matchMedia('print').matches) onResize({ width: contentRect.width, height: contentRect.height })
    })
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [element, onResize])
}

/** The room that a plot has, and the size of its type, in pixels. */
export interface ElementBox extends Viewport {
  fontSize: number
}

/** The size of an element and of its type. Undefined until it has been measured, and while it has no area. */
export function useBox(element: RefObject<HTMLElement | null>): ElementBox | undefined {
  const [box, setBox] = useState<ElementBox>()
  const onResize = useCallback(
    (size: Viewport) =>
      setBox(
        element.current && size.width * size.height > 0
          ? { ...size, fontSize: parseFloat(getComputedStyle(element.current).fontSize) }
          : undefined,
      ),
    [element],
  )
  useSize(element, onResize)
  return box
}

/** The smallest type to which a text is shrunk, as a percentage of its usual size. */
const SMALLEST_PERCENT = 70

/**
 * A ref for a box of fixed height. It makes the type of the box's one child smaller until that fits, and does so again
 * whenever the text, the fonts or the room change.
 */
export const shrinkToFit: RefCallback<HTMLElement> = (box) => {
  if (!box) return undefined
  const content = box.firstElementChild as HTMLElement
  const fit = (): void => {
    content.style.fontSize = ''
    for (let percent = 95; percent >= SMALLEST_PERCENT && content.offsetHeight > box.clientHeight; percent -= 5) {
      content.style.fontSize = `${percent}%`
    }
  }
  const resizes = new ResizeObserver(fit)
  const changes = new MutationObserver(fit)
  resizes.observe(box)
  changes.observe(box, { childList: true, subtree: true })
  document.fonts.addEventListener('loadingdone', fit)
  return () => {
    resizes.disconnect()
    changes.disconnect()
    document.fonts.removeEventListener('loadingdone', fit)
  }
}
