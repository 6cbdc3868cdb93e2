// Shows the teacher the scene that a learner handed in for a step.
import type { Scene } from '../../../document/view'
import { NO_EDITS, replaceSet } from '../../../state/edits'
import type { Explorer, State } from '../../../state/explorer'
import { viewFormatOf } from '../../../state/registry'
import { showView } from '../../../state/savedView'
import { borrowScene, returnToOwnScene, type Borrowing } from '../../../state/scenes'
import { LESSONS_TAB, type Step } from '../format/lesson'
import { changedScene, startOf } from '../format/scene'
import { withNewOrigin } from '../logic/stepWork'
import { entryFor, type StepEntry } from './answersFile'
import { marksSlice, type ChosenCell } from './Marker'

const WORDS: Borrowing['words'] = {
  reminder: 'This is a learner’s set.',
  leave: 'Leave the learner’s set',
  link: '',
  linkNote: '',
}

export const entryOf = ({ row, step }: ChosenCell): StepEntry | undefined => entryFor(row.answers, step)

/** The chosen cell, while it is in the table. */
export function chosenCellOf(state: State): ChosenCell | undefined {
  const { chosen, rows } = marksSlice.of(state)
  return chosen && rows.includes(chosen.row) ? chosen : undefined
}

export const isLearnerSceneOnShow = ({ borrowed }: State): boolean => borrowed?.words === WORDS

/** Chooses a cell, and shows its scene with the answer. The vectors are locked, so that it stays the learner's. */
export function chooseCell(explorer: Explorer, cell: ChosenCell, step: Step): void {
  const format = viewFormatOf(explorer)
  marksSlice.update(explorer, { chosen: cell })
  let scene: Scene
  try {
    scene = changedScene(format, startOf(format, step), entryOf(cell)?.scene ?? '')
  } catch {
    // The cell's mark says why there is no scene. That of the cell before must not pass for it.
    return returnToOwnScene(explorer)
  }
  const { set, view } = scene
  const locks = { rows: new Set(Array(set.size).keys()), whole: true }
  const capNear = step.task?.guessWithin === undefined ? view.capNear : view.probe
  borrowScene(explorer, { locks, words: WORDS }, () => {
    replaceSet(explorer, withNewOrigin(set), NO_EDITS)
    showView(explorer, { ...view, capNear, answerHidden: false, tab: LESSONS_TAB })
  })
}
