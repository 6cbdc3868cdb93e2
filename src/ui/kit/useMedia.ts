// How the page is laid out for the size of the window.
import { createContext, useCallback, useState, useSyncExternalStore } from 'react'
import { usePage } from './useExplorer'

/**
 * Whether the screen matches a media query. In printing the browser answers for the paper, so the last answer is kept:
 * a change of layout would unmount parts of the screen, with their focus and whatever was typed in them.
 */
function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query)
      list.addEventListener('change', onChange)
      return () => list.removeEventListener('change', onChange)
    },
    [query],
  )
  const matches = useSyncExternalStore(subscribe, () => matchMedia(query).matches)
  const printing = usePage((page) => page.printing)
  const [onScreen, setOnScreen] = useState(matches)
  if (!printing && onScreen !== matches) setOnScreen(matches)
  return printing ? onScreen : matches
}

/**
 * The arrangement of the page: three columns (wide), the picture above two columns (tablet), the picture beside one
 * panel (split), or the picture above one panel (phone).
 */
export type Layout = 'wide' | 'tablet' | 'split' | 'phone'

export function useLayout(): Layout {
  const wide = useMedia('(min-width: 1200px)')
  const landscape = useMedia('(orientation: landscape) and (min-width: 560px)')
  const tablet = useMedia('(min-width: 700px)')
  if (wide) return 'wide'
  if (landscape) return 'split'
  return tablet ? 'tablet' : 'phone'
}

export const useHasRoomForToolbar = (): boolean => useMedia('(min-width: 1000px)')

/** Whether the window is too low to hold the table of bases, the steps and the bars in one column. */
export const useIsShort = (): boolean => useMedia('(max-height: 860px)')

/** Whether the window is too low to show a picture and a panel together, as a phone's is while its keyboard is up. */
export const useIsVeryShort = (): boolean => useMedia('(max-height: 420px)')

/** Whether the side panel is as narrow as on a small phone, held either way. */
export const useIsPanelNarrow = (): boolean =>
  useMedia('(max-width: 389px), (orientation: landscape) and (max-width: 799px)')

/** Whether the header has room for the title: beside the buttons, or on a tall phone above them. */
export const useHasRoomForTitle = (): boolean => useMedia('(min-width: 640px), (min-height: 740px)')

/** Whether the header has room for Redo beside Undo. */
export const useHasRoomForRedo = (): boolean => useMedia('(min-width: 360px)')

/**
 * The empty element under the editor. When the window is too low for all of a panel, the panel may put some of itself
 * there. It is null at other times.
 */
export const SpareRoom = createContext<HTMLElement | null>(null)

/** The least height and width of a control, in pixels. It is larger wherever the screen may be a touch screen. */
export const useTargetSize = (): number => (useMedia('(any-pointer: coarse), (max-width: 999px)') ? 44 : 32)
