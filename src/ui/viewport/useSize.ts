import { useLayoutEffect, type RefObject } from 'react'
import type { Viewport } from '../../drawing/model/projection'

/** `onResize` must be the same function on every render. */
export function useSize(element: RefObject<HTMLElement | null>, onResize: (size: Viewport) => void): void {
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      onResize({ width: contentRect.width, height: contentRect.height }),
    )
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [element, onResize])
}
