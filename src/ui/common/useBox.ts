import { useLayoutEffect, useState, type RefObject } from 'react'

/** The room that an element has, and the size of its type, in pixels. */
export interface ElementBox {
  width: number
  height: number
  fontSize: number
}

export function useBox(element: RefObject<Element | null>): ElementBox | undefined {
  const [box, setBox] = useState<ElementBox>()
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target, contentRect }]) => {
      const { width, height } = contentRect
      setBox(
        width > 0 && height > 0
          ? { width, height, fontSize: parseFloat(getComputedStyle(target).fontSize) }
          : undefined,
      )
    })
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [element])
  return box
}
