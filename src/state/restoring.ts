import { messageOf } from '../document/messageOf'
import { EXAMPLES } from '../content/examples'
import { isEmbedLink, readLink, type Link } from '../document/readLink'
import type { Work } from '../document/restore'
import { DEFAULT_VIEW } from '../document/view'
import { currentSet, resetDocument } from './documentStore'
import { switchWork, type TabState } from './autosave'
import { reportProblem } from './notices'
import { exampleOf, openExample, openSet } from './openSet'
import { listShelf, readShelf } from './savedWork'
import { showView } from './showView'
import { setView } from './viewStore'

function linkInAddress(): Link | undefined {
  setView({ embedded: isEmbedLink(location.hash) })
  try {
    const link = readLink(location.hash)
    link.warnings.forEach(reportProblem)
    return link
  } catch (error) {
    reportProblem(`This link could not be opened, so the set shown is not the link’s. ${messageOf(error)}`)
    return undefined
  }
}

/** The work in `preferred` if that slot is there, or else with `orLatest` the newest work. */
function savedWork(preferred: string | undefined, orLatest: boolean): Work | undefined {
  let slots: string[]
  try {
    slots = listShelf().map(({ slot }) => slot)
  } catch {
    // Blocked storage is reported at the first edit, when it starts to matter.
    return undefined
  }
  const slot = slots.find((other) => other === preferred) ?? (orLatest ? slots[0] : undefined)
  try {
    return slot === undefined ? undefined : readShelf(slot)
  } catch (error) {
    reportProblem(`Your saved work could not be opened, and is left as it is. ${messageOf(error)}`)
    return undefined
  }
}

function openLessonOf(link: Link | undefined): void {
  const place = link?.lesson
  if (!place) return
  import('./lessonSteps')
    .then(({ openStep }) => openStep(place))
    .catch((error: unknown) => reportProblem(`The lesson could not be opened. ${messageOf(error)}`))
}

/** As after the browser's Back button: what loading this address would show. */
function openWorkOfBareAddress(): void {
  const work = savedWork((history.state as TabState | null)?.slot, true)
  if (work) openSet(work.set, work.view)
  else openExample(EXAMPLES[0])
}

export function followAddress(): void {
  const link = linkInAddress()
  const set = link?.set
  if (set) switchWork(() => openSet(set, link.view ?? DEFAULT_VIEW))
  else if (location.hash === '') switchWork(openWorkOfBareAddress)
  else if (link?.view) showView(link.view)
  openLessonOf(link)
}

/** Opens the address's set, or else the latest saved work, or else D³₅. */
export function restoreWork(): void {
  exampleOf.set(currentSet(), EXAMPLES[0])
  const link = linkInAddress()
  const { slot, saved } = (history.state ?? {}) as TabState
  // A duplicated tab inherits the history entry, so only a reload may go on writing into its slot.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  const reloaded = navigation?.type === 'reload'
  // On a reload the slot wins, since it was written as the page went and the address may be one edit behind.
  const own = reloaded && saved ? savedWork(slot, false) : undefined
  const linked = link?.set && { set: link.set, view: link.view }
  const work = own ?? linked ?? (isEmbedLink(location.hash) ? undefined : savedWork(slot, true))
  if (saved === false && !linked) reportProblem('This tab’s last set could not be saved, so it is not the one shown.')
  switchWork(() => {
    resetDocument(work?.set ?? currentSet())
    showView(own?.view ?? link?.view ?? work?.view)
  }, own && slot)
  openLessonOf(link)
}
