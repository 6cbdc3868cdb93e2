// The landscape is the contour plot of an objective in the plane, with the search drawn over it.
import { Maximize2 } from 'lucide-react'
import { memo, useMemo, useRef, type ReactNode } from 'react'
import { useExplorer, useSelect, useView } from '../../../ui/kit/useExplorer'
import { useBox, type ElementBox } from '../../../ui/kit/useSize'
import { runOf, type DirectRun } from '../logic/run'
import { isWholePathRequested, toggleWholePath } from '../logic/settings'
import { contoursOf } from './contours'
import './landscape.css'
import { LandscapeLegend } from './LandscapeLegend'
import { DescentArrow, MinimiserCross, PollMarks, SearchPath } from './marks'
import { AxisTicks } from './AxisTicks'
import './stage.css'
import { StartHandle } from './StartHandle'
import { usePlaneWindow } from './usePlaneWindow'
import { toScreen } from './windows'

/** A poll whose radius Δ is less than this many pixels is not drawn. */
const MIN_POLL_RADIUS = 9

function Drawing({ run, box }: { run: DirectRun; box: ElementBox }): ReactNode {
  const drawing = useRef<HTMLDivElement>(null)
  const [planeWindow, setWindowFrozen] = usePlaneWindow(run, box, drawing)
  const { currentPoll, problem } = run
  const { f, minimum } = problem.objective
  const contours = useMemo(() => contoursOf(f, planeWindow), [f, planeWindow])
  const showsPoll = currentPoll.delta / planeWindow.pixelSize >= MIN_POLL_RADIUS
  // After a stall the poll is too small to draw, but −∇f and the region of lower f show what the search has missed.
  const showsDescent = showsPoll || run.ending === 'stalled'
  const sublevelSet = useMemo(
    () => (showsDescent ? contours.below(currentPoll.value) : ''),
    [contours, showsDescent, currentPoll.value],
  )
  const em = box.fontSize
  const iterate = toScreen(planeWindow, currentPoll.x)
  return (
    <>
      <div ref={drawing} className="drawing">
        <svg className="contour-layer" aria-hidden>
          <path className="not-finite-region" d={contours.notFinite} />
          <path className="contours" d={contours.lines} />
        </svg>
        <svg role="img" aria-label="Contours of the objective, with the path of the search and its next poll">
          <path className="sublevel-set" d={sublevelSet} />
          {minimum && <MinimiserCross at={toScreen(planeWindow, minimum.x)} em={em} />}
          <SearchPath run={run} planeWindow={planeWindow} em={em} />
          {showsDescent && <DescentArrow run={run} planeWindow={planeWindow} em={em} />}
          {showsPoll && <PollMarks run={run} planeWindow={planeWindow} em={em} />}
          <circle className="current-iterate" cx={iterate.x} cy={iterate.y} r={0.32 * em} />
        </svg>
        <StartHandle start={problem.start} planeWindow={planeWindow} setWindowFrozen={setWindowFrozen} />
      </div>
      <svg aria-hidden>
        <AxisTicks planeWindow={planeWindow} em={em} />
      </svg>
    </>
  )
}

const WholePathButton = memo(function WholePathButton(): ReactNode {
  const explorer = useExplorer()
  const wholePath = useView(isWholePathRequested)
  return (
    <button
      type="button"
      className="whole-path outlined"
      aria-label="Whole path"
      aria-pressed={wholePath}
      onClick={() => toggleWholePath(explorer)}
    >
      <Maximize2 aria-hidden /> <span>Whole path</span>
    </button>
  )
})

/** The contour plot with its legend. It is empty while there is no run in the plane. */
export function Landscape(): ReactNode {
  const container = useRef<HTMLDivElement>(null)
  const box = useBox(container)
  const run = useSelect((state) => (runOf(state)?.currentPoll.x.length === 2 ? runOf(state) : undefined))
  return (
    <div className="landscape">
      <div ref={container} className="landscape-plot" data-testid="landscape">
        {run && box && <Drawing run={run} box={box} />}
        <WholePathButton />
      </div>
      <LandscapeLegend
        withMinimum={run?.problem.objective.minimum !== undefined}
        withNotFinite={Boolean(run?.currentPoll.notFinite)}
      />
    </div>
  )
}
