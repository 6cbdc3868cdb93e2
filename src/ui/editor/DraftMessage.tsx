import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react'
import type { DraftProblem } from './readDraft'

export const DRAFT_MESSAGE_ID = 'draft-message'

const GAP = 2
/** The room between the message and the sides of the table, in pixels. */
const MARGIN = 8

/**
 * Puts the message above its row, clear of the rows and buttons that come next and of a phone's keyboard. It goes below
 * if there is no room above, or if it would cover the focused control there and fits below.
 */
function place(message: HTMLElement, scroller: HTMLElement, row: number): void {
  const table = scroller.getBoundingClientRect()
  const anchor = scroller.querySelector(`[data-row="${row}"]`)?.getBoundingClientRect()
  const isInView = anchor && anchor.top > table.top && anchor.top < table.bottom
  message.style.opacity = isInView ? '' : '0'
  message.style.left = `${table.left + MARGIN}px`
  message.style.maxWidth = `${table.width - 2 * MARGIN}px`
  if (!isInView) return
  const topIfAbove = anchor.top - GAP - message.offsetHeight
  const topIfBelow = anchor.bottom + GAP
  const fitsBelow = topIfBelow + message.offsetHeight <= innerHeight
  const focused = scroller.querySelector(':focus')?.getBoundingClientRect()
  const coversFocus = focused && focused.top < anchor.top - GAP && focused.bottom > topIfAbove
  message.style.top = `${topIfAbove < 0 || (coversFocus && fitsBelow) ? topIfBelow : topIfAbove}px`
}

interface DraftMessageProps {
  scroller: RefObject<HTMLElement | null>
  row: number
  problem: DraftProblem
}

/**
 * Says why a row's draft was refused. It comes and goes when a cell loses the focus, which is in the middle of a click.
 * So it floats over the page, where it moves nothing, and lets clicks through.
 */
export function DraftMessage({ scroller, row, problem }: DraftMessageProps): ReactNode {
  const message = useRef<HTMLParagraphElement>(null)
  // It runs after every render of the table, since the row may have come or gone.
  useLayoutEffect(() => {
    const follow = (): void => {
      if (message.current && scroller.current) place(message.current, scroller.current, row)
    }
    const controller = new AbortController()
    for (const type of ['scroll', 'resize', 'focusin']) {
      addEventListener(type, follow, { capture: true, signal: controller.signal })
    }
    follow()
    return () => controller.abort()
  })
  return (
    <p ref={message} role="alert" id={DRAFT_MESSAGE_ID} className="problem draft-message">
      {`${problem.message} The previous d${row + 1} stays in use.`}
    </p>
  )
}
