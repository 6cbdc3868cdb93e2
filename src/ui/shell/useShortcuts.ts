import { useEffect } from 'react'
import { redo, undo } from '../../state/documentStore'
import { resetView } from '../../state/cameraMoves'
import { setView, useView } from '../../state/viewStore'
import { isTyping } from '../common/useStepKeys'
import { stepCap } from '../result/WorstDirection'
import { faceCap, toggleSnapping } from '../viewport/StageTools'
import { stopPresenting } from './presenting'

/** Single letters act only while the scene has the focus, so that speech input cannot set them off by accident. */
const SCENE_KEYS: Record<string, (() => void) | undefined> = {
  f: faceCap,
  r: resetView,
  s: toggleSnapping,
  n: () => stepCap(1),
}

function actionFor({ key, target, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const element = target as HTMLElement
  const letter = key.toLowerCase()
  if (ctrlKey || metaKey) {
    // A cell with nothing typed in it has no undo of its own.
    if (altKey || (isTyping(element) && element.dataset.draft !== 'false')) return undefined
    return letter === 'y' || (letter === 'z' && shiftKey) ? redo : letter === 'z' ? undo : undefined
  }
  if (isTyping(element) || altKey) return undefined
  if (key === '?') return () => setView({ dialog: 'help' })
  if (key === 'Escape') return useView.getState().presenting ? stopPresenting : () => setView({ selected: undefined })
  return element.closest('.stage') ? SCENE_KEYS[letter] : undefined
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || document.querySelector('dialog[open], :popover-open')) return
  const action = actionFor(event)
  if (!action) return
  event.preventDefault()
  action()
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [])
}
