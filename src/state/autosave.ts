import { shallow } from 'zustand/shallow'
import type { Work } from '../document/restore'
import { writeLink } from '../document/writeLink'
import { ownWork, useLesson } from './lessonStore'
import { notify } from './notices'
import { writeShelf } from './savedWork'
import { useView } from './viewStore'

/** Kept with the history entry, so that a reload finds this tab's own work again. */
export interface TabState {
  slot?: string
  /** Whether the slot holds the tab's latest set. */
  saved?: boolean
}

/** Safari refuses more than 100 changes of address in 30 seconds. */
const INTERVAL_MS = 320

/** Each tab saves into a slot of its own, taken at its first edit, so no tab or link overwrites other work. */
let slot: string | undefined
let kept: (Work & { lesson?: object }) | undefined
let timer: ReturnType<typeof setTimeout> | undefined
let lastKeptAt = -Infinity
let saveFailed = false

function autosave(work: Work, into: string): void {
  try {
    writeShelf(into, work)
    saveFailed = false
  } catch (error) {
    if (saveFailed) return
    saveFailed = true
    const tooLarge = error instanceof RangeError
    const full = error instanceof DOMException && error.name === 'QuotaExceededError'
    const cause = tooLarge ? error.message : `The browser’s storage is ${full ? 'full' : 'blocked'}.`
    notify({
      text: `${cause} Your work is not saved automatically: to keep it, save it as a file from Export.`,
      problem: true,
    })
  }
}

export function keep(): void {
  clearTimeout(timer)
  timer = undefined
  const work = ownWork()
  const lesson = useLesson.getState().place
  const edited = work.set !== kept?.set
  if (!edited && shallow(work.view, kept?.view) && lesson === kept?.lesson) return
  kept = { ...work, lesson }
  lastKeptAt = performance.now()
  const { embedded } = useView.getState()
  if (edited && !embedded) slot ??= `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`
  if (slot) autosave(work, slot)
  const link = writeLink({ ...work, lesson, embed: embedded })
  // A link longer than any that we write stays as it came until its set is edited.
  if (link === undefined && !slot && !edited) return
  try {
    history.replaceState(
      { slot, saved: !saveFailed } satisfies TabState,
      '',
      `#${link ?? writeLink({ lesson, embed: embedded })}`,
    )
  } catch {
    // A sandboxed frame may not change its address; nothing else depends on it.
  }
}

export function scheduleKeeping(): void {
  if (useView.getState().moving) return
  timer ??= setTimeout(keep, lastKeptAt + INTERVAL_MS - performance.now())
}

/** Saves what is pending, opens other work with `open`, and takes that as kept until it changes. */
export function switchWork(open: () => void, nextSlot?: string): void {
  if (kept && slot) autosave(ownWork(), slot)
  open()
  slot = nextSlot
  kept = { ...ownWork(), lesson: useLesson.getState().place }
}

export function keepSoonest(): void {
  if (performance.now() - lastKeptAt >= INTERVAL_MS) keep()
  else scheduleKeeping()
}
