import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react'
import { placeLabels } from '../../drawing/model/placeLabels'
import type { Projection } from '../../drawing/model/projection'
import { setPage } from '../../state/page'
import { FigureView } from '../kit/FigureView'
import { Prose } from '../kit/Prose'
import { useExplorer, usePage, usePicture, useProjection, useResult } from '../kit/useExplorer'
import { useSize } from '../kit/useSize'
import { MapPicture } from './MapPicture'
import { Renderer } from './Renderer'
import { MAX_MARKS, sheetFigure } from './sheetFigure'
import { Tips } from './Tips'
import { usePointers } from './usePointers'
import { usePictureKeys } from './usePictureKeys'

/** The labels, as text over the picture. That is sharp at any size, and WebGL needs no font. */
function Labels({ projection }: { projection: Projection }): ReactNode {
  const labels = usePicture((drawn) => drawn.picture.labels)
  return (
    <div className="labels" translate="no" aria-hidden>
      {placeLabels(labels, projection).map(({ text, x, y, fontSize, tone }) => (
        <span
          key={`${tone} ${text}`}
          className="label math"
          style={{ translate: `${x}px ${y}px`, fontSize, color: `var(--${tone})` }}
        >
          <Prose>{`$${text}$`}</Prose>
        </span>
      ))}
    </div>
  )
}

/**
 * The large picture in print. It is the exported figure, since the screen's canvas may print blank or in the dark
 * theme.
 */
function PrintedFigure(): ReactNode {
  const explorer = useExplorer()
  const subject = usePicture((drawn) => drawn.subject)
  const figure = sheetFigure(explorer, subject, { statements: [], legend: true, maxMarks: MAX_MARKS })
  return (
    <figure className="printed printed-figure">
      {/* The outer element scales the figure to its room, and the inner one cuts off what lies outside its frame. */}
      <svg viewBox={`0 0 ${figure.width} ${figure.height}`} role="img" aria-label={figure.title}>
        <FigureView figure={figure} haloColour="#ffffff" />
      </svg>
      <figcaption className="muted">{figure.omissions.join(' ')}</figcaption>
    </figure>
  )
}

/** The longest wait for the solver's first answer, in milliseconds, before the vectors are drawn without it. */
const MAX_WAIT_MS = 1000

/**
 * Whether to begin drawing. The page waits for its first answer, because the view is chosen to suit the cap and an
 * earlier picture would jump. On a slow line, this also keeps three.js from holding up the solver's code.
 */
function useIsReady(): boolean {
  const hasAnswer = useResult(({ solved, halted }) => solved !== undefined || halted !== undefined)
  const [isReady, setReady] = useState(hasAnswer)
  if (hasAnswer && !isReady) setReady(true)
  useEffect(() => {
    const timer = setTimeout(() => setReady(true), MAX_WAIT_MS)
    return () => clearTimeout(timer)
  }, [])
  return isReady
}

/** The large picture, which takes the pointer and the keys. It leaves these margins, in pixels. */
export function LargePicture({ right, top, bottom }: Record<'right' | 'top' | 'bottom', number>): ReactNode {
  const explorer = useExplorer()
  const element = useRef<HTMLDivElement>(null)
  const projection = useProjection()
  const body = usePicture((drawn) => drawn.picture.body)
  const printing = usePage((page) => page.printing)
  const isReady = useIsReady()
  const keys = usePictureKeys()
  usePointers(element)
  useSize(
    element,
    useCallback((viewport) => setPage(explorer, { viewport }), [explorer]),
  )
  return (
    <div
      ref={element}
      className="viewport"
      data-testid="scene"
      data-body={body}
      data-map={projection.isMap}
      style={{ right, top, bottom }}
      role="application"
      aria-label="Scene"
      aria-describedby="scene-description"
      tabIndex={0}
      {...keys}
    >
      {printing && <PrintedFigure />}
      {isReady && projection.radius > 0 && (
        <>
          {projection.isMap ? (
            <MapPicture projection={projection} />
          ) : (
            <>
              <Renderer projection={projection} />
              <Labels projection={projection} />
            </>
          )}
          <Tips projection={projection} />
        </>
      )}
      <p id="tip-help" hidden>
        Arrow keys move it: with Alt finely, with Shift coarsely. The bracket keys go to the other tips.
      </p>
    </div>
  )
}
