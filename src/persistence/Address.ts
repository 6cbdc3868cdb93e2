// Keeps the address and the screen in step. The phase says which of the two is updated from the other:
//
//                      the page loads, Back, Forward, or a link is pasted (in any phase)
//                          │
//                          ▼       the storage has answered             it is on show
//                      'finding' ───────────────────────────► 'showing' ─────────────► 'following'
//                          │                                      ▲                         ▲
//                          │ the storage is late, so the          │ it answers at last      │ it answers, but the
//                          ▼ link alone is shown                  │                         │ user has changed the set
//                      'overdue' ─────────────────────────────────┴─────────────────────────┘
//
// In 'finding' and 'showing' the address names work that is not yet on show, so it must not be overwritten. In the
// other two phases it is rewritten after every edit. Opening a set or a lesson leads to 'following' from any phase.
import { shallow } from 'zustand/shallow'
import { EMBED_KEY, viewKeys, writeLink, type LinkKeys } from '../document/codec/link'
import { messageOf } from '../document/messageOf'
import type { VectorSet } from '../document/vectorSet'
import { NO_EDITS, replaceSet, returnToSet } from '../state/edits'
import type { Explorer } from '../state/explorer'
import { reportFailure, reportingFailure } from '../state/failures'
import { dismiss, dismissOpeningProblems, notify, reportOpeningProblem } from '../state/notices'
import { loadCode, viewFormatOf } from '../state/registry'
import { showView } from '../state/savedView'
import { ownWork, returnToOwnScene } from '../state/scenes'
import type { Cancel } from '../worker/LatestRunner'
import { Autosave } from './Autosave'
import {
  findWork,
  firstSet,
  linkedWork,
  readAddress,
  type AddressRequest,
  type FoundWork,
  type HistoryState,
} from './findWork'
import { ifLate, NOT_ANSWERING } from './storage/database'

type Phase = { name: 'following' } | { name: 'finding' | 'showing' | 'overdue'; request: AddressRequest }

/** The least time between changes of the address. Safari refuses more than 100 of them in 30 seconds. */
const WRITE_INTERVAL_MS = 320

const STORAGE_IS_LATE = { text: `${NOT_ANSWERING} Your saved work is not shown yet.`, problem: true }

/** The service that keeps the address, the browser's history and the screen in step. */
export class Address {
  private phase: Phase = { name: 'following' }
  /** The value of `addressInputs` when the address last agreed with the screen. */
  private writtenInputs?: object
  private lastWriteTime = -Infinity
  private cancelWrite?: Cancel
  /**
   * The link from which each set was opened. If the set is too large for the links that the explorer writes, this one
   * stays in the address until the set is edited.
   */
  private readonly originalLinks = new WeakMap<VectorSet, string>()
  private readonly autosave: Autosave

  constructor(private readonly explorer: Explorer) {
    this.autosave = explorer.service(Autosave)
  }

  // The screen follows the address.

  /**
   * Shows what the address names, or else the latest saved work. If the storage is late, the promise settles once the
   * link alone is on show, and the saved work is shown when it arrives.
   */
  async restore(atStart = false): Promise<void> {
    const { explorer } = this
    try {
      const request = this.beginFinding(atStart)
      const finding = findWork(explorer, request)
      const setBefore = explorer.getState().set
      const isLate = await new Promise((resolve) => {
        void ifLate(explorer, finding, () => resolve(true)).finally(() => resolve(false))
      })
      if (!isLate) return await this.finishRestoring(request, await finding, setBefore)
      const linked = await linkedWork(explorer, request)
      if (!this.isRestoring(request)) return
      notify(explorer, STORAGE_IS_LATE)
      await this.show(request, linked)
      if (this.isRestoring(request)) this.startFollowing({ name: 'overdue', request })
      const setWhileOverdue = explorer.getState().set
      finding
        .then((found) => this.finishRestoring(request, found, setWhileOverdue))
        .catch((error) => this.recoverFromFailure(error))
    } catch (error) {
      this.recoverFromFailure(error)
    }
  }

  /** Saves the scene that is being left, reads the address, and enters the phase 'finding'. */
  private beginFinding(atStart: boolean): AddressRequest {
    const { explorer } = this
    if (this.writtenInputs) this.autosave.save()
    dismissOpeningProblems(explorer)
    if (atStart) replaceSet(explorer, firstSet(explorer), NO_EDITS)
    const request = readAddress(explorer, atStart)
    if (request.link?.set && request.fragment) this.originalLinks.set(request.link.set, request.fragment)
    this.phase = { name: 'finding', request }
    return request
  }

  /** Shows the work that was found, unless the user has gone elsewhere, or has changed the set from `setBefore`. */
  private async finishRestoring(
    request: AddressRequest,
    found: FoundWork | undefined,
    setBefore: VectorSet,
  ): Promise<void> {
    dismiss(this.explorer, STORAGE_IS_LATE)
    if (!this.isRestoring(request)) return
    const isSetChanged = this.explorer.getState().set !== setBefore
    if (!isSetChanged) await this.show(request, found)
    if (!this.isRestoring(request)) return
    this.startFollowing({ name: 'following' })
    // An untouched link, or a damaged one, stays in the address as it came.
    const isLinkOutdated = isSetChanged || (found?.savedAt && request.link)
    this.write('replace', isLinkOutdated ? this.currentHash() : undefined)
  }

  private async show(request: AddressRequest, found: FoundWork | undefined): Promise<void> {
    const { explorer } = this
    const { link, atStart } = request
    this.phase = { name: 'showing', request }
    explorer.batch(() => {
      if (found) {
        returnToOwnScene(explorer)
        if (atStart) replaceSet(explorer, found.set, NO_EDITS)
        else returnToSet(explorer, found.set)
      }
      if (found || link?.view || atStart) {
        const view = (found ?? link)?.view ?? viewFormatOf(explorer).initial
        reportingFailure(explorer, () => showView(explorer, view))
      }
      this.autosave.markAsSaved(found)
    })
    if (link) await this.showBorrowedScene(request, link.keys)
  }

  /** Lets the feature that the link is meant for, if there is one, open its own scene over the user's. */
  private async showBorrowedScene(request: AddressRequest, keys: LinkKeys): Promise<void> {
    const { explorer } = this
    const feature = explorer.getState().registry.features.find(({ opens }) => opens?.isOwnLink(keys))
    if (!feature?.opens) return
    try {
      const code = await loadCode(explorer, feature)
      if (!this.isRestoring(request)) return
      // A link that is pasted anew has no state in the history.
      await code.openLink?.(explorer, keys, request.historyState.id !== undefined)
    } catch (error) {
      reportOpeningProblem(explorer, `${feature.opens.failure} ${messageOf(error)}`)
    }
  }

  /** Reports a failure to restore. The set on show stays, and the address follows its edits again. */
  private recoverFromFailure(error: unknown): void {
    reportFailure(this.explorer, error)
    this.startFollowing({ name: 'following' })
  }

  /** Whether this request is still the one being restored. A later navigation or opening replaces it. */
  private isRestoring(request: AddressRequest): boolean {
    return 'request' in this.phase && this.phase.request === request
  }

  /** Enters 'following' or 'overdue', and records that the address agrees with the screen. */
  private startFollowing(phase: Phase): void {
    this.phase = phase
    this.writtenInputs = this.addressInputs()
  }

  // The address follows the screen.

  /**
   * Saves an edit, and updates the address as soon as `WRITE_INTERVAL_MS` has passed since the last write. During a
   * drag the address waits for the drag to end.
   */
  writeSoon(): void {
    const { clock } = this.explorer.ports
    this.autosave.saveIfEdited()
    if (this.explorer.getState().view.moving) return this.cancelPendingWrite()
    this.cancelWrite ??= clock.after(this.lastWriteTime + WRITE_INTERVAL_MS - clock.now(), () => this.writeNow())
  }

  /** Brings the autosave and the address up to date. */
  writeNow(): void {
    this.cancelPendingWrite()
    if (this.isAheadOfScreen) this.autosave.save()
    else if (!shallow(this.writtenInputs, this.addressInputs())) this.write('replace', this.currentHash())
  }

  /**
   * Records the scene that is about to be left. Even an empty address gets its link, so that Back finds this very set.
   */
  leaveHistoryEntry(): void {
    if (this.isAheadOfScreen) this.autosave.save()
    else this.write('replace', this.currentHash())
  }

  /** Adds an entry to the history for the scene that has just been opened. */
  addHistoryEntry(): void {
    this.startFollowing({ name: 'following' })
    this.write('push', this.currentHash())
  }

  private get isAheadOfScreen(): boolean {
    return this.phase.name === 'finding' || this.phase.name === 'showing'
  }

  /** Everything that the address is written from, to compare with `writtenInputs`. */
  private addressInputs(): object {
    const state = this.explorer.getState()
    const { set, view } = ownWork(state)
    return { ...view, set, borrowedLink: state.borrowed?.link }
  }

  /**
   * The address for what is on show, from its #. A set that is too large for a link is left out, unless it came in one.
   */
  private currentHash(): string {
    const state = this.explorer.getState()
    const { set, view } = ownWork(state)
    const borrowedLink = state.borrowed?.link
    const embed = state.page.embedded ? EMBED_KEY : undefined
    const fullLink = writeLink(set, viewKeys(view, state.registry.viewFormat), borrowedLink, embed)
    const originalLink = borrowedLink ? undefined : this.originalLinks.get(set)
    return `#${fullLink ?? originalLink ?? writeLink(undefined, borrowedLink, embed) ?? ''}`
  }

  /**
   * Saves the work, and stores its id and version in the browser's history. Without a `hash` the address itself stays
   * as it is.
   */
  private write(how: 'push' | 'replace', hash?: string): void {
    const { history, clock } = this.explorer.ports
    const { id, savedAt } = this.autosave.save()
    this.writtenInputs = this.addressInputs()
    this.lastWriteTime = clock.now()
    try {
      history[how]({ id, savedAt } satisfies HistoryState, hash)
    } catch {
      // A sandboxed frame may not change its address. Nothing else depends on it.
    }
  }

  private cancelPendingWrite(): void {
    this.cancelWrite?.()
    this.cancelWrite = undefined
  }
}
