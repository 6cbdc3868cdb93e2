// The tools, live values and task conditions that the direct search offers to lessons.
import type { ComponentType, ReactNode } from 'react'
import { usedSet } from '../../document/usedSet'
import {
  foundIn,
  simpleCondition,
  type Attempt,
  type Condition,
  type LiveValue,
  type TeachingAids,
} from '../../state/teachingAids'
import { countText, withMinus } from '../../ui/kit/format'
import { ConvergencePlot } from './convergence/ConvergencePlot'
import { GradientBound, CurrentPoint } from './CurrentPoint'
import { TurnOption } from './Options'
import { Player } from './Player'
import { runOf, type SearchStatus } from './logic/run'
import { SCENE_SEARCH } from './logic/sceneSearch'
import { directSettings } from './logic/settings'

const statusIn = (attempt: Attempt): SearchStatus | undefined => foundIn(attempt, SCENE_SEARCH)

const valueBelow: Condition<number> = {
  label: 'the direct search’s f is below',
  field: 'number',
  needsFeature: true,
  isMet: (wanted, attempt) => (statusIn(attempt)?.value ?? Infinity) < wanted,
  suggest: () => 0.1,
}

const failsFirst: Condition<number> = {
  label: 'the number of failed polls before the first move is at least',
  field: 'count',
  needsFeature: true,
  isMet: (wanted, attempt) => (statusIn(attempt)?.failuresBeforeFirstMove ?? 0) >= wanted,
  suggest: (attempt) => (statusIn(attempt)?.failuresBeforeFirstMove ?? 0) + 1,
}

const stalls: Condition<true> = {
  ...simpleCondition('the direct search has stalled', (attempt) => statusIn(attempt)?.ending === 'stalled'),
  needsFeature: true,
}

/** A number to four significant digits. It has no markup, since a lesson may put it inside a formula or outside one. */
const roundedText = (value: number): string => (value === Infinity ? '∞' : withMinus(Number(value.toPrecision(4))))

/** A live value that is read from the run on show, once that has been computed. */
function fromRun(label: string, read: (status: SearchStatus) => number | undefined, write = roundedText): LiveValue {
  return {
    label: `the direct search’s ${label}`,
    needsTool: true,
    text: ({ state }) => {
      const run = runOf(state)
      const value = run && !run.busy ? read(run.status) : undefined
      return value !== undefined && write(value)
    },
    valueIn(attempt) {
      const status = statusIn(attempt)
      return status && read(status)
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
    'direct-plain': { title: 'Direct search, with only its current point', Component: searchToolWith(null) },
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
      isPartOfAnswer: true,
      valueIn: ({ set, value, kind }) => (kind === 'not-spanning' ? undefined : usedSet(set).units.size / value ** 2),
      text: ({ analysis, subject }) =>
        analysis && (analysis.spanning ? roundedText(subject.units.size / analysis.value ** 2) : '∞'),
    },
    polls: fromRun('polls', ({ pollsMade }) => pollsMade, countText),
    evaluations: fromRun('evaluations', ({ evaluations }) => evaluations, countText),
    objective: fromRun('value of f', ({ value }) => value),
    delta: fromRun('Δ', ({ delta }) => delta),
    slope: fromRun('‖∇f‖', ({ slope }) => slope),
  },

  finding: SCENE_SEARCH,

  conditions: {
    valueBelow,
    failsFirst,
    stalls,
    turns: simpleCondition('the set is turned at each poll', ({ view }) => directSettings(view).turn !== undefined),
  },
}
