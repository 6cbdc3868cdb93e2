// The tools, live values and task conditions that the direct search offers to lessons.
import type { ComponentType, ReactNode } from 'react'
import { usedSet } from '../../document/usedSet'
import type { Work } from '../../document/view'
import { DirectSearch } from '../../math/direct/DirectSearch'
import type { Ending } from '../../math/direct/types'
import { norm } from '../../math/vector'
import { simpleCondition, type Condition, type LiveValue, type TeachingAids } from '../../state/teachingAids'
import { countText, withMinus } from '../../ui/kit/format'
import { ConvergencePlot } from './convergence/ConvergencePlot'
import { GradientBound, CurrentPoint } from './CurrentPoint'
import { TurnOption } from './Options'
import { Player } from './Player'
import { runOf, type DirectRun } from './logic/run'
import { directSettings, pollsRequested } from './logic/settings'
import { setUpOf } from './logic/setUp'

/** The most evaluations that are spent on checking a task's condition. A longer search would block the page. */
const MAX_EVALUATIONS = 50_000

interface SearchStatus {
  /** f at the current point. */
  value: number
  ending?: Ending
  /** The number of polls that failed before the first success. */
  failuresBeforeFirstMove: number
}

/**
 * The status of a scene's search, or undefined if it cannot be run or is too long. It is computed afresh and not read
 * from the run, since the lesson editor also asks about scenes that are not on show.
 */
function statusIn({ set, view }: Work): SearchStatus | undefined {
  const { units } = usedSet(set)
  const settings = directSettings(view)
  const setUp = setUpOf(settings, units.dimension)
  if ('message' in setUp || units.size === 0 || units.size > MAX_EVALUATIONS) return undefined
  const search = new DirectSearch({ ...setUp, units })
  const requested = pollsRequested(view)
  search.advance(({ length }) => length > requested || length * units.size > MAX_EVALUATIONS)
  const { polls, ending } = search
  if (polls.length <= requested && !ending) return undefined
  const pollsMade = polls.length - 1
  const firstSuccess = polls.findIndex(({ chosen }) => chosen >= 0)
  return {
    value: polls[pollsMade].value,
    ending,
    failuresBeforeFirstMove: firstSuccess < 0 ? pollsMade : firstSuccess,
  }
}

const valueBelow: Condition<number> = {
  label: 'the direct search’s f is below',
  field: 'number',
  isMet: (wanted, attempt) => (statusIn(attempt)?.value ?? Infinity) < wanted,
  suggest: () => 0.1,
}

const failsFirst: Condition<number> = {
  label: 'the number of failed polls before the first move is at least',
  field: 'count',
  isMet: (wanted, attempt) => (statusIn(attempt)?.failuresBeforeFirstMove ?? 0) >= wanted,
  suggest: (attempt) => (statusIn(attempt)?.failuresBeforeFirstMove ?? 0) + 1,
}

/** A number to four significant digits. It has no markup, since a lesson may put it inside a formula or outside one. */
const roundedText = (value: number): string => withMinus(Number(value.toPrecision(4)))

/** A live value that is read from the run on show, once that has been computed. */
function fromRun(label: string, read: (run: DirectRun) => number | undefined, write = roundedText): LiveValue {
  return {
    label: `the direct search’s ${label}`,
    needsTool: true,
    text: ({ state }) => {
      const run = runOf(state)
      const value = run && !run.busy ? read(run) : undefined
      return value !== undefined && write(value)
    },
  }
}

/** A tool for lessons that shows the player, the current point, and under them `extra`. */
function searchToolWith(extra: ReactNode): ComponentType {
  return () => (
    <>
      <Player />
      <CurrentPoint />
      {extra}
    </>
  )
}

export const TEACHING_AIDS: TeachingAids = {
  tools: {
    direct: {
      title: 'Direct search, with its convergence plot',
      Component: searchToolWith(<ConvergencePlot />),
      replacesTab: true,
      meets: ['valueBelow'],
    },
    'direct-bound': {
      title: 'Direct search, with its bound on the gradient',
      Component: searchToolWith(<GradientBound />),
      meets: ['stalls', 'failsFirst'],
    },
    'direct-turning': {
      title: 'Direct search, with the option to turn the set',
      Component: searchToolWith(
        <>
          <TurnOption />
          <ConvergencePlot />
        </>,
      ),
      meets: ['turns'],
    },
  },

  liveValues: {
    cost: {
      label: 'the worst-case cost s/cm²',
      text: ({ analysis, subject }) =>
        analysis && (analysis.spanning ? roundedText(subject.units.size / analysis.value ** 2) : '∞'),
    },
    polls: fromRun('polls', ({ pollsMade }) => pollsMade, countText),
    evaluations: fromRun('evaluations', ({ currentPoll }) => currentPoll.evaluations, countText),
    objective: fromRun('value of f', ({ currentPoll }) => currentPoll.value),
    delta: fromRun('Δ', ({ currentPoll }) => currentPoll.delta),
    slope: fromRun('‖∇f‖', ({ gradient }) => gradient && norm(gradient)),
  },

  conditions: {
    valueBelow,
    failsFirst,
    stalls: simpleCondition('the direct search has stalled', (attempt) => statusIn(attempt)?.ending === 'stalled'),
    turns: simpleCondition('the set is turned at each poll', ({ view }) => directSettings(view).turn !== undefined),
  },
}
