// How the page follows the browser's own modes: full screen for Present, and printing.
import { flushSync } from 'react-dom'
import type { Explorer } from '../../state/explorer'
import { setPage } from '../../state/page'
import { enterPresent } from '../../state/reveal'

export function startPresenting(explorer: Explorer): void {
  enterPresent(explorer)
  // Where full screen is refused, as on an iPhone, presenting still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {})
}

export function stopPresenting(explorer: Explorer): void {
  setPage(explorer, { presenting: false })
  if (document.fullscreenElement) void document.exitFullscreen()
}

/** Ends Present when the user leaves full screen by the browser's own means. */
export function listenForFullScreen(explorer: Explorer, signal: AbortSignal): void {
  function onChange(): void {
    if (!document.fullscreenElement) setPage(explorer, { presenting: false })
  }
  document.addEventListener('fullscreenchange', onChange, { signal })
}

/**
 * Keeps `page.printing` true while the page is printed. What only a printed page shows is rendered then, and at no
 * other time.
 */
export function listenForPrinting(explorer: Explorer, signal: AbortSignal): void {
  const media = matchMedia('print')
  let isInDialog = false
  let focused: Element | null = null
  function update(): void {
    const printing = isInDialog || media.matches
    if (printing === explorer.getState().page.printing) return
    // The browser lays out the printed page as soon as the event's listeners return, so the render cannot wait.
    flushSync(() => setPage(explorer, { printing }))
    // A control may lose the focus while it is hidden.
    if (printing) focused = document.activeElement
    else if (focused instanceof HTMLElement) focused.focus({ preventScroll: true })
  }
  function onDialog({ type }: Event): void {
    isInDialog = type === 'beforeprint'
    update()
  }
  addEventListener('beforeprint', onDialog, { signal })
  addEventListener('afterprint', onDialog, { signal })
  // A browser's tools can show the print medium without either event.
  media.addEventListener('change', update, { signal })
  setPage(explorer, { printing: media.matches })
}
