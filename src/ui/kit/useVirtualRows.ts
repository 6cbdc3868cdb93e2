import { useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, type RefObject } from 'react'

interface VirtualRows {
  indices: number[]
  /** Empty space, in pixels, that stands for the rows above and below those drawn. */
  before: number
  after: number
}

/** The rows to draw of a long table with a sticky header. Scrolls to `reveal` when that changes. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  { rowHeight, headerHeight = rowHeight }: { rowHeight: number; headerHeight?: number },
  reveal?: number,
): VirtualRows {
  // oxlint-disable-next-line react/incompatible-library -- the rule is for React Compiler, which is not used
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    // Small tables are drawn whole, so that finding in the page and screen readers reach every row.
    overscan: count <= 64 ? 64 : 5,
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    useFlushSync: false,
  })
  useEffect(() => virtualizer.measure(), [virtualizer, rowHeight])
  useEffect(() => {
    if (reveal !== undefined && reveal >= 0) virtualizer.scrollToIndex(reveal)
  }, [virtualizer, reveal])
  const indices = virtualizer.getVirtualItems().map(({ index }) => index)
  const first = indices[0] ?? 0
  return { indices, before: first * rowHeight, after: (count - first - indices.length) * rowHeight }
}
