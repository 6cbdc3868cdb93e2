// Steps have no ids, so a step is found again by what it holds, after this tab or another has changed its draft.
import type { Step } from '../format/lesson'
import { memoised } from '../../../document/memoised'

/** A step, by its index among the steps that its draft had at some moment. */
export interface SeenStep {
  steps: readonly Step[]
  index: number
}

const jsonOfSteps = memoised((steps: readonly Step[]) => steps.map((step) => JSON.stringify(step)))

/** The index of a step among `steps` as they are now, or undefined if it is no longer there. */
export function findStep(seen: SeenStep, steps: readonly Step[]): number | undefined {
  const step = seen.steps[seen.index]
  if (!step) return undefined
  if (steps === seen.steps) return seen.index
  const before = jsonOfSteps(seen.steps)
  const now = jsonOfSteps(steps)
  const indicesOfCopies = (jsons: string[]): number[] =>
    [...jsons.keys()].filter((k) => jsons[k] === before[seen.index])
  // Of several equal steps it is the one of the same rank.
  const unchanged = indicesOfCopies(now)[indicesOfCopies(before).indexOf(seen.index)]
  if (unchanged !== undefined) return unchanged
  const edited = [...now.keys()].filter((k) => !before.includes(now[k]))
  return (
    edited.find((k) => step.text !== '' && steps[k].text === step.text) ??
    edited.find((k) => steps[k].scene === step.scene)
  )
}
