import { ChevronDown } from 'lucide-react'
import { useEffect, useState, type ReactNode, type RefObject } from 'react'
import { countText } from '../kit/format'

/** Says how many rows of a scrolling table are still below, since a touch screen shows no scroll bar. */
export function MoreRows({
  scroller,
  rowHeight,
}: {
  scroller: RefObject<HTMLElement | null>
  rowHeight: number
}): ReactNode {
  const [count, setCount] = useState(0)
  useEffect(() => {
    const element = scroller.current
    if (!element) return undefined
    const update = (): void =>
      setCount(Math.round((element.scrollHeight - element.scrollTop - element.clientHeight) / rowHeight))
    const resizes = new ResizeObserver(update)
    for (const box of [element, ...element.children]) resizes.observe(box, { box: 'border-box' })
    element.addEventListener('scroll', update)
    return () => {
      resizes.disconnect()
      element.removeEventListener('scroll', update)
    }
  }, [scroller, rowHeight])
  if (count <= 0) return null
  return (
    <p className="more-rows" aria-hidden>
      <span>
        {countText(count)} more <ChevronDown />
      </span>
    </p>
  )
}
