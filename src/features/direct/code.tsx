// The part of the feature that loads when it is first needed: its panel, its sentence on the stage, and its keys.
import { use, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { withDimension } from '../../document/setEdits'
import type { ResultPart } from '../../drawing/model/subject'
import { editWith } from '../../state/edits'
import { cancelAll, type State } from '../../state/explorer'
import type { FeatureCode } from '../../state/feature'
import { CaptionBox } from '../../ui/kit/CaptionBox'
import { SpareRoom } from '../../ui/kit/useMedia'
import { Prose } from '../../ui/kit/Prose'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { ConvergencePlot } from './convergence/ConvergencePlot'
import { GradientBound, CurrentPoint } from './CurrentPoint'
import './direct.css'
import { Landscape } from './landscape/Landscape'
import { plotLegendSlice } from './landscape/legendEntries'
import { ObjectiveForm } from './ObjectiveForm'
import { Options } from './Options'
import { goToPoll, playerSlice, startPlayer, stepPolls, togglePlay } from './logic/playback'
import { Player } from './Player'
import { keepSearchUpToDate, NO_VECTOR, runOf, runSlice } from './logic/run'
import { TEACHING_AIDS } from './teachingAids'
import { endingText, pollText } from './logic/wording'

/** The keys that a presenter's clicker may send from its button that blanks the screen. Here they play and pause. */
const BLANK_SCREEN_KEYS = ['.', 'b', 'B']

/** The parts of the result that a direct search leaves out in every dimension. */
const ALWAYS_OMITTED: ResultPart[] = ['cosineVector', 'angle', 'activeSet']

/** Above two dimensions, offers to go to the plane. That only hides the other coordinates, as the 2D button does. */
function PlaneOffer(): ReactNode {
  const explorer = useExplorer()
  const applies = useSelect(({ set, borrowed }) => set.dimension > 2 && !borrowed?.locks)
  if (!applies) return null
  return (
    <p className="plane-offer">
      <span>
        <Prose>In 2D you also see the contours of $f$ and the path.</Prose>
      </span>
      <button
        type="button"
        className="outlined"
        title="Keep only x and y of each vector. Undo brings the rest back."
        onClick={() => editWith(explorer, (set) => withDimension(set, 2))}
      >
        Go to the plane
      </button>
    </p>
  )
}

function Panel(): ReactNode {
  const spaceUnderEditor = use(SpareRoom)
  return (
    <>
      <PlaneOffer />
      <Player />
      <ObjectiveForm />
      <CurrentPoint />
      <ConvergencePlot />
      <GradientBound />
      {spaceUnderEditor ? createPortal(<Options />, spaceUnderEditor) : <Options />}
    </>
  )
}

/** The sentence on the stage: how the run ended, what the current poll finds, or why there is no run. */
function sentenceFor(state: State): string {
  const { run, fault } = runSlice.of(state)
  if (run) return endingText(run) ?? pollText(run)
  if (!fault) return 'Polling…'
  if (fault === NO_VECTOR) return 'With no vector switched on, there is nothing to poll.'
  return fault.place === undefined ? fault.message : 'The search will run once its formula can be read.'
}

function Sentence(): ReactNode {
  return <CaptionBox testId="direct-sentence">{useSelect(sentenceFor)}</CaptionBox>
}

const code: FeatureCode = {
  ...TEACHING_AIDS,
  Panel,
  Sentence,
  plot: ({ set }) => (set.dimension === 2 ? Landscape : undefined),
  plotLegend: (state) => plotLegendSlice.of(state).entries,
  plotFigure: {
    name: 'the contour plot',
    async draw(state, options) {
      const { landscapeFigure } = await import('./landscape/landscapeFigure')
      return landscapeFigure(state, options)
    },
  },
  // On the sphere the cap would hide −∇f and the directions around it.
  omits: ({ set }) => (set.dimension === 3 ? ['cap', ...ALWAYS_OMITTED] : ALWAYS_OMITTED),
  descent: (state) => runOf(state)?.descent,
  start: (explorer) => cancelAll(startPlayer(explorer), keepSearchUpToDate(explorer)),

  onStep(explorer, direction) {
    // A clicker has no Home key, so its back button resets the search during Play.
    if (direction < 0 && playerSlice.of(explorer.getState()).playing) goToPoll(explorer, 0)
    else stepPolls(explorer, direction)
    return true
  },

  onKey(explorer, key, isOnControl) {
    const isClickerButton = explorer.getState().page.presenting && BLANK_SCREEN_KEYS.includes(key)
    if (key === 'Home') goToPoll(explorer, 0)
    else if (isClickerButton || (key === ' ' && !isOnControl)) togglePlay(explorer)
    else return false
    return true
  },
}

export default code
