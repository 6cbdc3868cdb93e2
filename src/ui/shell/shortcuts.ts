// The keyboard on the whole page: the shortcuts, and where the focus goes when its control disappears. A key that a
// control has used already is no shortcut.
import { cameraOf } from '../../state/camera'
import { redo, undo } from '../../state/edits'
import type { Explorer } from '../../state/explorer'
import { isAnswerHidden, isShut } from '../../state/hiddenAnswer'
import { openDialog } from '../../state/page'
import { codeOfOpenTab, featureOfOpenTab } from '../../state/registry'
import { revealAnswer, toggleAnswer } from '../../state/reveal'
import { openTab, setView, swapPictures, toggleKeepsBasis, toggleSnapping } from '../../state/view'
import { isTyping, shortcutKey } from '../kit/keyboard'
import { stopPresenting } from './modes'

type KeyCommand = (explorer: Explorer) => void

/**
 * The keys of single letters. They act only while the focus is on the stage, so that speech input cannot set them off
 * by accident.
 */
const STAGE_KEYS: Record<string, KeyCommand | undefined> = {
  f: (explorer) => cameraOf(explorer).faceCap(),
  r: (explorer) => cameraOf(explorer).reset(),
  m: swapPictures,
  s: toggleSnapping,
  k: toggleKeepsBasis,
  n: (explorer) => cameraOf(explorer).stepCap(1),
}

/** The direction in which each key steps. A presenter's clicker sends the first two, which act even in a field. */
const CLICKER_STEPS: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 }
const ARROW_STEPS: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }

function onEscape(explorer: Explorer): void {
  if (explorer.getState().page.presenting) stopPresenting(explorer)
  else setView(explorer, { selected: undefined, chosenVector: undefined })
}

function commandFor(event: KeyboardEvent): KeyCommand | undefined {
  const { ctrlKey, metaKey, altKey, shiftKey } = event
  const target = event.target as HTMLElement
  const key = shortcutKey(event)
  if (ctrlKey || metaKey) {
    // A field has an undo of its own, except for a cell with nothing typed in it.
    if (altKey || (isTyping(target) && target.dataset.draft !== 'false')) return undefined
    if (key === 'y' || (key === 'z' && shiftKey)) return redo
    return key === 'z' ? undo : undefined
  }
  // A radio button and a slider have their own use for the arrow keys, but none for a letter.
  const takesLetters = isTyping(target) && !target.matches('[type=radio], [type=range]')
  if (key === 'h' && !takesLetters && !altKey && !event.repeat) return toggleAnswer
  if (isTyping(target) || altKey) return undefined
  if (key === '?') return (explorer) => openDialog(explorer, 'help')
  if (key === 'Escape') return onEscape
  return target.closest('.stage') ? STAGE_KEYS[key] : undefined
}

/** Offers a key to the open tab. Returns whether it was used. */
function offerToTab(explorer: Explorer, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false
  const { key } = event
  const target = event.target as Element
  const state = explorer.getState()
  const feature = featureOfOpenTab(state)
  const code = feature && isShut(state, feature) ? undefined : codeOfOpenTab(state)
  const isInField = isTyping(target)
  const direction = CLICKER_STEPS[key] ?? (isInField ? undefined : ARROW_STEPS[key])
  if (!direction) {
    if (isInField) return false
    return Boolean(code?.onKey?.(explorer, key, target.matches('button, input, a')))
  }
  if (code?.onStep) return code.onStep(explorer, direction, key)
  if (!state.page.presenting || feature) return false
  // The Result tab has nothing to step, so a presenter's click reveals a hidden answer, or else opens the next tab.
  const next = state.registry.tabbed.find(({ tab }) => tab.inPresent)
  if (direction > 0 && isAnswerHidden(state)) revealAnswer(explorer)
  else if (direction > 0 && next) openTab(explorer, next.tab.name)
  return true
}

export function listenForShortcuts(explorer: Explorer, signal: AbortSignal): void {
  function onKeyDown(event: KeyboardEvent): void {
    // An open dialog or menu has the keys to itself.
    if (event.defaultPrevented || document.querySelector('dialog[open], .menu[data-placed]')) return
    const command = commandFor(event)
    command?.(explorer)
    const wasUsed = command ? true : offerToTab(explorer, event)
    if (wasUsed) event.preventDefault()
  }
  addEventListener('keydown', onKeyDown, { signal })
}

const FOCUSABLE = ':is(button, input, select):enabled:not([tabindex="-1"]), [tabindex="0"]'
/** The wait before the focus is looked at. It is long enough for the page to show what the key did. */
const SETTLE_MS = 150

function restoreFocusAfter(event: MouseEvent): void {
  const byKeyboard = event.detail === 0
  if (!byKeyboard) return
  const ancestors = event.composedPath().filter((node) => node instanceof HTMLElement)
  setTimeout(() => {
    const focused = document.activeElement
    if (focused && focused !== document.body && !focused.matches(':disabled')) return
    for (const ancestor of ancestors.filter(({ isConnected }) => isConnected)) {
      const next = [...ancestor.querySelectorAll<HTMLElement>(FOCUSABLE)].find((control) => control.offsetParent)
      if (next) return next.focus()
    }
  }, SETTLE_MS)
}

/** When a key press removes or disables the very control that it was on, moves the focus to the nearest one left. */
export function listenForLostFocus(signal: AbortSignal): void {
  addEventListener('click', restoreFocusAfter, { capture: true, signal })
}
