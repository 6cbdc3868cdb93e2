import { Undo2 } from 'lucide-react'
import {
  createElement,
  Suspense,
  useRef,
  useState,
  type ComponentType,
  type CSSProperties,
  type ReactNode,
} from 'react'
import { useShallow } from 'zustand/shallow'
import type { Viewport } from '../../drawing/model/projection'
import { undo } from '../../state/edits'
import type { State } from '../../state/explorer'
import { isWithheld } from '../../state/hiddenAnswer'
import { runningCode } from '../../state/registry'
import { layersOn } from '../../state/view'
import { CaptionBox } from '../kit/CaptionBox'
import { Guarded } from '../kit/Guarded'
import { IconButton } from '../kit/IconButton'
import { useExplorer, usePage, usePicture, useProjected, useSelect } from '../kit/useExplorer'
import { useLayout } from '../kit/useMedia'
import { usePreference } from '../kit/usePreference'
import { useSize } from '../kit/useSize'
import { captionOf } from './captionText'
import { MAX_DIRECTLY_DRAGGED } from './handles'
import { CORNER_MAP, Inset, insetLayout } from './Inset'
import { LargePicture } from './LargePicture'
import { Legend, LegendMenu } from './Legend'
import { StageTools } from './StageTools'

/** The room for a feature's plot on a printed page, in pixels. */
const PLOT_ON_PAPER = { width: 360, height: 400 }

/** The plot that a running feature puts beside the picture, if one does. */
export const stagePlotOf = (state: State): ComponentType | undefined =>
  runningCode(state)
    .map((code) => code.plot?.(state))
    .find(Boolean)

/** The sentence on what the picture shows. */
function Caption(): ReactNode {
  const isDraggable = useSelect(({ borrowed, page }) => !borrowed?.locks?.whole && !page.printing)
  const caption = useProjected(({ subject }, projection) => captionOf(subject, projection, isDraggable))
  return <CaptionBox>{caption}</CaptionBox>
}

/** Holds a feature's plot. A plot is drawn for its size on the screen, so in print it keeps that size and is scaled. */
function PlotHolder({ children }: { children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const [{ width, height }, setSize] = useState(PLOT_ON_PAPER)
  useSize(element, setSize)
  const style = {
    '--plot-width': `${width}px`,
    '--plot-height': `${height}px`,
    '--plot-scale': Math.min(PLOT_ON_PAPER.width / width, PLOT_ON_PAPER.height / height),
  }
  return (
    <div ref={element} className="stage-plot" style={style as CSSProperties}>
      {children}
    </div>
  )
}

/** The large picture, and in R³ the other one in its corner: the sphere beside the map, or the map if it is asked for. */
function Pictures(): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState({ width: 0, height: 0 })
  const [wantsCornerMap] = usePreference(CORNER_MAP)
  const hasTwo = useSelect(({ set, view }) => set.dimension === 3 && (wantsCornerMap || view.large === 'map'))
  const isOnPhone = useLayout() === 'phone'
  // A very large set gets no margins. It opens zoomed in past the edges, where they would only show as blank strips.
  const isVeryLarge = usePicture(({ subject }) => subject.units.size > MAX_DIRECTLY_DRAGGED)
  const printing = usePage((page) => page.printing)
  useSize(element, setSize)
  const inset = hasTwo && !isOnPhone ? insetLayout(size) : undefined
  const margins = inset && !isVeryLarge ? inset : { right: 0, top: 0 }
  // The picture gets a whole number of pixels, as a canvas has. Otherwise that would lie half a pixel off the flat figure.
  const right = margins.right + (size.width % 1)
  return (
    <div ref={element} className="pictures">
      {(size.width > 0 || printing) && <LargePicture right={right} top={margins.top} bottom={size.height % 1} />}
      {inset && <Inset side={inset.side} />}
    </div>
  )
}

/** A frame has no header, so its Undo stands in a corner of the picture, once there is something to take back. */
function UndoInFrame(): ReactNode {
  const explorer = useExplorer()
  const isShown = useSelect(({ page, edits }) => page.embedded && edits.past.length + edits.future.length > 0)
  const canUndo = useSelect(({ edits }) => edits.past.length > 0)
  if (!isShown) return null
  return (
    <IconButton
      icon={Undo2}
      label="Undo"
      className="icon frame-undo"
      disabled={!canUndo}
      onClick={() => undo(explorer)}
    />
  )
}

/** The buttons that the layers put in a corner of the picture. From R⁴ on no layer is drawn. */
function LayerButtons(): ReactNode {
  const layers = useSelect(
    useShallow((state) => layersOn(state).filter((layer) => state.set.dimension <= 3 && !isWithheld(state, layer))),
  )
  return (
    <div className="layer-buttons">
      <Suspense>{layers.map(({ name, StageButton }) => StageButton && <StageButton key={name} />)}</Suspense>
    </div>
  )
}

/** Whether the legend fits under the picture and leaves it large enough. On a narrow stage it takes three lines. */
function hasRoomForLegend({ width, height }: Viewport, hasPlot: boolean): boolean {
  return width < 480 ? height >= 380 && !hasPlot : height >= 340
}

/**
 * The stage: a sentence, the pictures, and a bar with the legend and the tools. The sentence and the bar have fixed
 * heights, so that no change of words moves the sphere under a drag.
 */
export function Stage(): ReactNode {
  const sentence = useSelect((state) => runningCode(state).find((code) => code.Sentence)?.Sentence)
  const plot = useSelect(stagePlotOf)
  const element = useRef<HTMLElement>(null)
  const [size, setSize] = useState({ width: Infinity, height: Infinity })
  useSize(element, setSize)
  const showsLegend = hasRoomForLegend(size, plot !== undefined)
  return (
    <section ref={element} className="stage" aria-label="Picture">
      <Guarded name="scene">
        {createElement(sentence ?? Caption)}
        <div className="stage-body" data-with-plot={plot !== undefined}>
          {plot && <PlotHolder>{createElement(plot)}</PlotHolder>}
          <Pictures />
          {!showsLegend && <LegendMenu />}
          <LayerButtons />
          <UndoInFrame />
        </div>
        <div className="stage-bar">
          {showsLegend && <Legend />}
          <StageTools />
        </div>
      </Guarded>
    </section>
  )
}
