import { drawFigure } from '../../drawing/export/drawMap'
import { figureToPng } from '../../drawing/export/figureToPng'
import { figureToSvg } from '../../drawing/export/figureToSvg'
import { figureToTikz } from '../../drawing/export/figureToTikz'
import { withKey } from '../../drawing/export/key/withKey'
import { composeMap, composePicture } from '../../drawing/model/compose/composePicture'
import { allKeys, mapNote } from '../../drawing/model/compose/legend'
import { PALETTES } from '../../drawing/model/palette'
import { FLAT_FRAME, makeProjection, mapProjection } from '../../drawing/model/projection'
import { currentProjection } from '../../state/currentProjection'
import { useFigureOptions } from '../../state/figureOptions'
import { mapGoal } from '../../state/mapFrame'
import { notify } from '../../state/notices'
import { usePicture } from '../../state/pictureStore'
import { useView } from '../../state/viewStore'
import type { Analysis } from '../../worker/analyse'
import { figureStatements } from './figureStatements'

const PNG_PIXELS = 3000
const MAX_MARKS = 25_000
/** The same on every screen, so that a figure's type and lines do not depend on the window that it came from. */
const SHEET = { width: 640, height: 560 }

/** The large picture, with `analysis` as the current set's result. */
export async function produceFigure(format: string, analysis: Analysis): Promise<Blob> {
  const { camera } = useView.getState()
  const subject = { ...usePicture.getState().subject, highlighted: [], snapping: false, maxDots: Infinity }
  const onMap = currentProjection().isMap ?? false
  const picture = onMap ? composeMap(subject) : composePicture(subject)
  const projection = onMap
    ? mapProjection(mapGoal() ?? FLAT_FRAME, SHEET, camera.zoom)
    : makeProjection(camera, picture.body, SHEET)
  const { value, legend } = useFigureOptions.getState()
  const key = {
    statements: value ? figureStatements(analysis, subject) : [],
    legend: legend ? allKeys(subject, picture, projection) : [],
    note: legend && onMap ? mapNote(subject) : undefined,
    lowestHeat: legend ? picture.field?.heat?.lowest : undefined,
  }
  const options = { crop: true, maxMarks: format === 'tikz' ? undefined : MAX_MARKS }
  const figure = withKey(drawFigure(picture, projection, PALETTES.light, options), key, PALETTES.light)
  for (const text of figure.omissions) notify({ text: `In the exported figure: ${text}` })
  if (format === 'png') return figureToPng(figure, PNG_PIXELS)
  return new Blob([format === 'svg' ? figureToSvg(figure) : figureToTikz(figure)], { type: 'text/plain' })
}
