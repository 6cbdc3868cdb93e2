import { ChevronDown, ChevronRight } from 'lucide-react'
import { useEffect, useState, type ReactNode, type RefObject } from 'react'
import { countText } from '../kit/format'

interface MoreInTableProps {
  scroller: RefObject<HTMLElement | null>
  rowHeight: number
}

/** Says that a scrolling table has more rows below or more columns to the right. A touch screen shows no scroll bar. */
export function MoreInTable({ scroller, rowHeight }: MoreInTableProps): ReactNode {
  const [rowsBelow, setRowsBelow] = useState(0)
  const [hasMoreColumns, setHasMoreColumns] = useState(false)
  useEffect(() => {
    const element = scroller.current
    if (!element) return undefined
    const update = (): void => {
      const { scrollHeight, scrollTop, clientHeight, scrollWidth, scrollLeft, clientWidth } = element
      setRowsBelow(Math.round((scrollHeight - scrollTop - clientHeight) / rowHeight))
      // The last column has only the delete buttons, which are as wide as a row is high.
      setHasMoreColumns(scrollWidth - scrollLeft - clientWidth > 1.5 * rowHeight)
    }
    const resizes = new ResizeObserver(update)
    for (const box of [element, ...element.children]) resizes.observe(box, { box: 'border-box' })
    element.addEventListener('scroll', update)
    return () => {
      resizes.disconnect()
      element.removeEventListener('scroll', update)
    }
  }, [scroller, rowHeight])
  return (
    <div className="more-in-table" aria-hidden>
      {rowsBelow > 0 && (
        <span className="pill">
          {countText(rowsBelow)} more <ChevronDown />
        </span>
      )}
      {hasMoreColumns && (
        <span className="pill">
          more columns <ChevronRight />
        </span>
      )}
    </div>
  )
}
