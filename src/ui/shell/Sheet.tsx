// On a phone the side panel is a sheet under the stage. It stands low at first, rises to half the screen when it is
// used, and can be pulled up over all of it. The style sheet has the heights of these three positions.
import { ChevronsDown, ChevronsUp } from 'lucide-react'
import { useRef, type PointerEvent, type ReactNode } from 'react'
import { clamp } from '../../math/vector'
import { setPage, sheetPosition, type SheetPosition } from '../../state/page'
import { IconButton } from '../kit/IconButton'
import { useExplorer, useSelect } from '../kit/useExplorer'
import { useIsVeryShort } from '../kit/useMedia'

const POSITIONS: SheetPosition[] = ['low', 'half', 'full']

/** A press that moves further than this many pixels is a pull rather than a tap. */
const LEAST_PULL = 8
/** A pull over more than this share of the room skips the middle position. */
const LONG_PULL = 0.45

/** Where the sheet stands. Half of a very short screen would hold nothing, so there it takes all. */
export function useSheetPosition(): SheetPosition {
  const position = useSelect(sheetPosition)
  return useIsVeryShort() && position === 'half' ? 'full' : position
}

/** A pull in progress. Lengths are in pixels. */
interface Pull {
  startY: number
  startHeight: number
  /** The element that holds both the stage and the sheet. */
  room: HTMLElement
  hasMoved: boolean
}

/** The top of the sheet, by which it is pulled, with a button that does the same. */
export function SheetTop({ children }: { children: ReactNode }): ReactNode {
  const explorer = useExplorer()
  const position = useSheetPosition()
  const isVeryShort = useIsVeryShort()
  const pull = useRef<Pull>(undefined)

  function moveBy(steps: number): void {
    const index = POSITIONS.indexOf(position) + (isVeryShort ? 2 * steps : steps)
    setPage(explorer, { sheet: POSITIONS[clamp(index, 0, POSITIONS.length - 1)] })
  }

  function onPointerDown({ currentTarget, clientY }: PointerEvent<HTMLElement>): void {
    const sheet = currentTarget.parentElement
    const room = sheet?.parentElement
    if (sheet && room) pull.current = { startY: clientY, startHeight: sheet.offsetHeight, room, hasMoved: false }
  }

  function onPointerMove({ currentTarget, clientY, pointerId, buttons }: PointerEvent<HTMLElement>): void {
    if (!pull.current || !buttons) return
    const { startY, startHeight, room, hasMoved } = pull.current
    if (!hasMoved && Math.abs(startY - clientY) < LEAST_PULL) return
    // The pointer is captured only now, so that a tap still reaches the button or the link under it.
    currentTarget.setPointerCapture(pointerId)
    pull.current.hasMoved = true
    const height = clamp(startHeight + startY - clientY, currentTarget.offsetHeight, room.offsetHeight)
    room.style.setProperty('--sheet-height', `${height}px`)
  }

  function onPointerEnd({ type, clientY }: PointerEvent): void {
    if (!pull.current) return
    const { startY, room, hasMoved } = pull.current
    pull.current = undefined
    room.style.removeProperty('--sheet-height')
    const rise = startY - clientY
    if (!hasMoved || type === 'pointercancel' || Math.abs(rise) < LEAST_PULL) return
    moveBy(Math.sign(rise) * (Math.abs(rise) > LONG_PULL * room.offsetHeight ? 2 : 1))
  }

  return (
    <div
      className="result sheet-top"
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerEnd}
      onPointerCancel={onPointerEnd}
    >
      {children}
      <IconButton
        icon={position === 'full' ? ChevronsDown : ChevronsUp}
        label={position === 'full' ? 'Pull the panel down' : 'Pull the panel up'}
        onClick={() => moveBy(position === 'full' ? -2 : 1)}
      />
    </div>
  )
}
