// The landscape is the contour plot of an objective in the plane, with the search drawn over it.
import { Maximize2 } from 'lucide-react'
import { memo, useEffect, useMemo, useRef, type ReactNode } from 'react'
import type { Shape } from '../../../drawing/export/shapes/types'
import { PALETTES } from '../../../drawing/model/palette'
import type { LegendEntry } from '../../../drawing/model/types'
import { areSame } from '../../../state/explorer'
import { FigureView } from '../../../ui/kit/FigureView'
import { useExplorer, usePage, useSelect, useView } from '../../../ui/kit/useExplorer'
import { useBox, type ElementBox } from '../../../ui/kit/useSize'
import { LegendItems } from '../../../ui/viewport/Legend'
import { runOf, type DirectRun } from '../logic/run'
import { isWholePathRequested, toggleWholePath } from '../logic/settings'
import { axisTicks } from './axisTicks'
import { contoursOf, type Contours, type Outline } from './contours'
import './landscape.css'
import { plotLegendOf, plotLegendSlice } from './legendEntries'
import { contourMarks, isPollLegible, pathPoints, searchMarks, shapesOf, levelShown, type PlotContext } from './marks'
import './stage.css'
import { StartHandle } from './StartHandle'
import { usePlaneWindow } from './usePlaneWindow'

interface PlotLayerProps {
  context: PlotContext
  shapes: Shape[]
  label?: string
}

/** Shapes over the whole window. A layer whose shapes stay the same in a drag is not rendered again. */
const PlotLayer = memo(function PlotLayer({ context, shapes, label }: PlotLayerProps): ReactNode {
  const { width, height } = context.planeWindow
  const figure = { title: '', x: 0, y: 0, width, height, shapes, omissions: [] }
  return <FigureView figure={figure} haloColour={context.palette.background} label={label} />
})

const useSublevelSet = (contours: Contours, level: number): Outline =>
  useMemo(() => contours.below(level), [contours, level])

/** Hands the plot's entries to the stage's legend, for as long as the plot is drawn. */
function usePlotLegend(entries: LegendEntry[]): void {
  const explorer = useExplorer()
  useEffect(() => {
    if (!areSame(entries, plotLegendSlice.of(explorer.getState()).entries))
      plotLegendSlice.update(explorer, { entries })
  })
  useEffect(() => () => plotLegendSlice.update(explorer, { entries: [] }), [explorer])
}

/** The plot's legend on a printed page, which does not have the stage's. */
function PrintedLegend(): ReactNode {
  const { entries } = useSelect(plotLegendSlice.of)
  return (
    <ul className="printed landscape-legend">
      <LegendItems entries={entries} />
    </ul>
  )
}

function Drawing({ run, box }: { run: DirectRun; box: ElementBox }): ReactNode {
  const drawing = useRef<HTMLDivElement>(null)
  const [planeWindow, setWindowFrozen] = usePlaneWindow(run, box, drawing)
  const palette = usePage(({ theme, printing }) => PALETTES[printing ? 'light' : theme])
  const context = useMemo(() => ({ planeWindow, em: box.fontSize, palette }), [planeWindow, box.fontSize, palette])
  const { problem } = run
  const { f } = problem.objective
  const contours = useMemo(() => contoursOf(f, planeWindow), [f, planeWindow])
  const fixedMarks = useMemo(() => contourMarks(context, contours), [context, contours])
  const contourShapes = useMemo(() => shapesOf(fixedMarks), [fixedMarks])
  const tickShapes = useMemo(() => axisTicks(context, 'inside'), [context])
  const showsPoll = isPollLegible(run, planeWindow)
  const sublevelSet = useSublevelSet(contours, levelShown(run, showsPoll))
  const marks = searchMarks(context, run, { showsPoll, sublevelSet, path: pathPoints(run, planeWindow) })
  usePlotLegend(plotLegendOf([...fixedMarks, ...marks]))
  return (
    <>
      <div ref={drawing} className="drawing">
        <div className="contour-layer">
          <PlotLayer context={context} shapes={contourShapes} />
        </div>
        <PlotLayer
          context={context}
          shapes={shapesOf(marks)}
          label="Contours of the objective, with the path of the search and its next poll"
        />
        <StartHandle start={problem.start} planeWindow={planeWindow} setWindowFrozen={setWindowFrozen} />
      </div>
      <PlotLayer context={context} shapes={tickShapes} />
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

/** The contour plot. It is empty while there is no run in the plane. */
export function Landscape(): ReactNode {
  const container = useRef<HTMLDivElement>(null)
  const box = useBox(container)
  const run = useSelect((state) => (runOf(state)?.currentPoll.x.length === 2 ? runOf(state) : undefined))
  const printing = usePage((page) => page.printing)
  return (
    <div className="landscape">
      <div ref={container} className="landscape-plot" data-testid="landscape">
        {run && box && <Drawing run={run} box={box} />}
        <WholePathButton />
      </div>
      {printing && <PrintedLegend />}
    </div>
  )
}
