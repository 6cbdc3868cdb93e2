import { useRef, type ReactNode } from 'react'
import { drawFigure } from '../../drawing/export/drawMap'
import { composeMap } from '../../drawing/model/compose/composePicture'
import { cameraFrame, mapProjection, type Viewport } from '../../drawing/model/projection'
import type { Picture } from '../../drawing/model/types'
import { useMapFrame } from '../../state/mapFrame'
import { usePicture } from '../../state/pictureStore'
import { swapPictures, useView } from '../../state/viewStore'
import { CROWD } from './handles'
import { useFigureCanvas, type Painter } from './useFigureCanvas'

const MAX_LABELS = 10
/** The inset rests so many times as long as it paints, which bounds what it can take from a drag. */
const REST = 12

function withFewLabels(picture: Picture): Picture {
  const main = picture.labels.filter(({ minor }) => !minor)
  return { ...picture, labels: main.length <= MAX_LABELS ? main : main.filter(({ text }) => text !== 'd') }
}

const emphasisFor = ({ width }: Viewport): number => Math.min(1, 0.3 + width / 520)

function restAfter(milliseconds: number): number {
  if (!useView.getState().moving) return Math.min(200, 2 * milliseconds)
  return usePicture.getState().subject.units.size > CROWD ? Infinity : REST * milliseconds
}

const PAINTERS: Record<'map' | 'sphere', Painter> = {
  map: {
    draw: (size, palette) => {
      const projection = mapProjection(useMapFrame.getState(), size, 1, emphasisFor(size))
      const map = withFewLabels(composeMap({ ...usePicture.getState().subject, snapping: false }))
      return drawFigure(map, projection, palette, { maxMarks: Infinity })
    },
    restAfter,
  },
  sphere: {
    draw: (size, palette) => {
      const emphasis = emphasisFor(size)
      const projection = {
        ...cameraFrame(useView.getState().camera),
        ...size,
        radius: size.width / 2 - 16 * emphasis,
        emphasis,
      }
      return drawFigure(withFewLabels(usePicture.getState().picture), projection, palette)
    },
    restAfter,
  },
}

/** The small one of the two pictures of a set in R³. A click swaps them. */
export function Inset({ side }: { side: number }): ReactNode {
  const small = useView(({ large }) => (large === 'map' ? 'sphere' : 'map'))
  const canvas = useRef<HTMLCanvasElement>(null)
  useFigureCanvas(canvas, PAINTERS[small])
  return (
    <button
      type="button"
      className="inset"
      style={{ width: side, height: side }}
      aria-label={`Enlarge the ${small}`}
      title={`Enlarge the ${small} (M)`}
      onClick={swapPictures}
    >
      <canvas ref={canvas} className="figure-canvas" />
      <span>{small}</span>
    </button>
  )
}
