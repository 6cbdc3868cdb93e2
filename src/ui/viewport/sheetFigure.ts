import { drawFigure } from '../../drawing/export/drawMap'
import { withFooter } from '../../drawing/export/footer/withFooter'
import type { Figure } from '../../drawing/export/shapes/types'
import { composeMap, composePicture } from '../../drawing/model/compose/composePicture'
import { allEntries, mapNote } from '../../drawing/model/compose/legend'
import { PALETTES } from '../../drawing/model/palette'
import { makeProjection, mapProjection } from '../../drawing/model/projection'
import type { Subject } from '../../drawing/model/subject'
import { currentProjection, mapGoal } from '../../state/camera'
import type { Explorer } from '../../state/explorer'

/**
 * The size of a figure. It is the same on every screen, so that a figure's type and lines do not depend on the window
 * that it came from.
 */
const SHEET = { width: 640, height: 560 }

/** The most dots that a figure holds, unless its format allows fewer. */
export const MAX_MARKS = 25_000

interface SheetOptions {
  /** The lines under the picture. */
  statements: string[]
  legend: boolean
  maxMarks?: number
}

/**
 * The large picture on a sheet of fixed size, for a file or for print. It has the current view and the light theme, and
 * nothing is highlighted.
 */
export function sheetFigure(
  explorer: Explorer,
  shown: Subject,
  { statements, legend, maxMarks }: SheetOptions,
): Figure {
  const { camera } = explorer.getState().view
  const subject = { ...shown, highlighted: [], snapping: false, unitsBeforeMove: undefined }
  const onScreen = currentProjection(explorer)
  const onMap = onScreen.isMap ?? false
  const picture = onMap ? composeMap(subject) : composePicture(subject)
  const projection = onMap
    ? mapProjection(mapGoal(explorer) ?? onScreen, SHEET, camera.zoom)
    : makeProjection(camera, picture.body, SHEET)
  const footer = {
    statements,
    legend: legend ? allEntries(subject, picture, projection) : [],
    note: legend && onMap ? mapNote(subject) : undefined,
    lowestHeat: legend ? picture.field?.heat?.lowest : undefined,
  }
  return withFooter(drawFigure(picture, projection, PALETTES.light, { crop: true, maxMarks }), footer, PALETTES.light)
}
