import { vectorAt } from '../../document/vectorSet'
import { watch, type Explorer } from '../../state/explorer'
import type { Cancel } from '../../worker/LatestRunner'
import type { Draft, DraftProblem } from './readDraft'

/** What has been typed into the table and is not accepted yet. It is in one row: typing in another replaces it. */
export interface Pending {
  row: number
  draft: Draft
  problem?: DraftProblem
}

/**
 * Calls `drop` when a draft in this row is no longer about what is on show: after any opening, any step that Undo can
 * take back, and Undo itself. A search that is under way makes no further step, so it spares the rows that it leaves.
 */
export const whenDraftIsOutdated = (explorer: Explorer, row: number, drop: () => void): Cancel =>
  watch(explorer, ({ set, edits, view }) => [edits, view.opening, ...vectorAt(set, row)], drop)
