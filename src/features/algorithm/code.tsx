// The Algorithm tab: its panel, its keys, and what it offers to the steps of a lesson.
import type { ReactNode } from 'react'
import { memoised } from '../../document/memoised'
import { sameShape, usedSet } from '../../document/usedSet'
import { LINE } from '../../document/view'
import { hasEmptyCap } from '../../math/emptyCap'
import { mostBases } from '../../math/positiveBasis/mostBases'
import { tabulateBases } from '../../math/solver/enumerateBases'
import { subsetCount } from '../../math/subsets'
import { TIE_TOLERANCE } from '../../math/tolerances'
import type { BasisTable, UnitSet } from '../../math/types'
import { cancelAll } from '../../state/explorer'
import type { FeatureCode } from '../../state/feature'
import { isCurrent } from '../../state/result'
import { simpleCondition, type Attempt, type Condition, type LiveValue } from '../../state/teachingAids'
import { countText, quotedCosine } from '../../ui/kit/format'
import { Abridged } from './Abridged'
import './algorithm.css'
import { AlgorithmLines } from './AlgorithmLines'
import { BasesList } from './BasesList'
import { BasisChoices, SingularChoices } from './BasisChoices'
import { DotBars, DotBarsInPanelOrCard } from './DotBars'
import { HandCalculation } from './HandCalculation'
import { bestPositionSoFar, LINES_PER_BASIS, pauseAndStep, startPlayer, stepByClicker } from './playback'
import { Player } from './Player'
import { basesOf, directionAt, Tabulator } from './table'

/** The lines of Algorithm 1, with the buttons that step through them. */
function Run(): ReactNode {
  return (
    <div className="run">
      <Player />
      <AlgorithmLines />
    </div>
  )
}

function Panel(): ReactNode {
  return (
    <>
      <Abridged />
      <BasesList />
      <Run />
      <DotBarsInPanelOrCard />
    </>
  )
}

/** What a lesson's step shows to let the learner run the algorithm. */
function RunTool(): ReactNode {
  return (
    <>
      <Run />
      <DotBars />
    </>
  )
}

/** What a lesson's step shows to compare the abridged algorithm with the full one. */
function AbridgedTool(): ReactNode {
  return (
    <>
      <Abridged />
      <DotBars />
    </>
  )
}

/** What a lesson's step shows to let the learner see each subset of n vectors. */
function SubsetsTool(): ReactNode {
  return (
    <>
      <BasisChoices />
      <SingularChoices />
    </>
  )
}

/** What a lesson's step shows to let the learner compare the dot products of the bases. */
function BarsTool(): ReactNode {
  return (
    <>
      <DotBars />
      <BasisChoices />
    </>
  )
}

/** The most subsets that are tried for a task's condition, which is checked at each move of a drag. */
const MAX_SUBSETS_IN_TASK = 20_000

const smallTableOf = memoised((units: UnitSet): BasisTable | undefined =>
  subsetCount(units.size, units.dimension) > MAX_SUBSETS_IN_TASK
    ? undefined
    : tabulateBases(units, { maxRows: Infinity, timeLimitMs: Infinity }),
)

/** The table of bases of a learner's scene. It is not known for a set with too many subsets. */
const tableIn = ({ set }: Attempt): BasisTable | undefined => smallTableOf(usedSet(set).units)

const leastGammaOf = ({ gamma }: BasisTable): number => gamma.reduce((a, b) => Math.min(a, b), Infinity)

const emptyCapCountOf = (table: BasisTable): number =>
  table.gamma.filter((_, position) => hasEmptyCap(table, position)).length

/** Whether the least γ_B is the cosine measure, if the table is known. */
function doesShortcutWork(attempt: Attempt): boolean | undefined {
  const table = tableIn(attempt)
  return table && Math.abs(leastGammaOf(table) - attempt.value) <= TIE_TOLERANCE
}

const shortcutWorks: Condition<boolean> = {
  label: 'the shortcut gives the cosine measure',
  field: 'yes-no',
  isMet: (wanted, attempt) => doesShortcutWork(attempt) === wanted,
  suggest: (attempt) => !doesShortcutWork(attempt),
}

/** A live value that is read from the table of bases. It is unknown unless the table lists every basis. */
function liveValueFromTable(label: string, read: (table: BasisTable) => number, write = countText): LiveValue {
  return {
    label,
    needsFeature: true,
    text: ({ state }) => {
      const bases = basesOf(state)
      // During a drag the table may be one move behind the set, and is quoted all the same.
      const isRecent = isCurrent(state, bases) || state.view.moving
      const value = bases?.table.complete && isRecent ? read(bases.table) : NaN
      return Number.isFinite(value) && write(value)
    },
    valueIn(attempt) {
      const table = tableIn(attempt)
      return table && read(table)
    },
  }
}

const isSizeOfPositiveBasis = ({ dimension, size }: UnitSet): boolean => size > dimension && size <= 2 * dimension

const code: FeatureCode = {
  Panel,
  start: (explorer) => cancelAll(explorer.service(Tabulator).start(), startPlayer(explorer)),

  bestBasis(state) {
    const bases = basesOf(state)
    const best = bestPositionSoFar(state)
    if (!bases || best < 0 || !sameShape(bases.used, usedSet(state.set))) return undefined
    return { u: directionAt(bases.table, best), maxDot: bases.table.maxDot[best] }
  },

  // With no basis there is nothing to step through, so no run could reveal the answer.
  forcesAnswer: (state) => basesOf(state)?.table.count === 0,

  onStep(explorer, direction, key) {
    // ← and → step by a line, and ↑ and ↓ by a whole basis. A presenter's clicker sends Page Up and Page Down.
    if (key.startsWith('Page')) stepByClicker(explorer, direction)
    else if (key === 'ArrowUp' || key === 'ArrowDown') pauseAndStep(explorer, direction * LINES_PER_BASIS)
    else pauseAndStep(explorer, direction)
    return true
  },

  tools: {
    bases: { title: 'List of bases', Component: SubsetsTool },
    bars: { title: 'List of bases, with the dot products as bars', Component: BarsTool },
    gram: { title: 'Line 1.1 by hand, from the Gram matrix', Component: HandCalculation },
    table: { title: 'Table of bases, with their values', Component: BasesList, replacesTab: true, meets: ['basis'] },
    run: { title: 'Algorithm 1, line by line', Component: RunTool, meets: ['runFinished'] },
    abridged: { title: 'The shortcut beside the full algorithm', Component: AbridgedTool },
  },

  liveValues: {
    bases: liveValueFromTable('the number of bases', ({ count }) => count),
    mostBases: {
      label: 'the most bases in a positive basis of this size',
      text: ({ subject: { units } }) =>
        isSizeOfPositiveBasis(units) && countText(mostBases(units.dimension, units.size)),
      valueIn({ set }) {
        const { units } = usedSet(set)
        return isSizeOfPositiveBasis(units) ? mostBases(units.dimension, units.size) : undefined
      },
      whyUnknown: (units) => (isSizeOfPositiveBasis(units) ? undefined : 'no positive basis has that many vectors'),
    },
    emptyCaps: liveValueFromTable('the number of bases with an empty cap', emptyCapCountOf),
    leastGamma: {
      ...liveValueFromTable('the smallest γ', leastGammaOf, quotedCosine),
      quantity: 'cosine',
      isPartOfAnswer: true,
    },
  },

  conditions: {
    shortcutWorks,
    runFinished: {
      ...simpleCondition('Algorithm 1 has run to its end', ({ view }) => view.line === LINE.last),
      step: stepByClicker,
    },
  },
}

export default code
