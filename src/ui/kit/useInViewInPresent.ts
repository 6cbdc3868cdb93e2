import { useEffect, type RefObject } from 'react'
import { usePage } from './useExplorer'

/**
 * In Present, keeps the element in view that matches `selector` within `container`, since a presenter with a clicker
 * cannot scroll. It acts whenever `choice` changes, and whenever the panel or anything in it changes size.
 */
export function useInViewInPresent(container: RefObject<HTMLElement | null>, selector: string, choice: unknown): void {
  const presenting = usePage((page) => page.presenting)
  useEffect(() => {
    const panel = container.current?.closest('.teaching-text, .panel')
    if (!presenting || !panel) return undefined
    const resizes = new ResizeObserver(() =>
      container.current?.querySelector(selector)?.scrollIntoView({ block: 'nearest' }),
    )
    for (const box of [panel, ...panel.children]) resizes.observe(box)
    return () => resizes.disconnect()
  }, [container, selector, presenting, choice])
}
