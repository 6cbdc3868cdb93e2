import { clamp } from '../../../math/vector'
import { HEAT_BANDS, type Palette } from '../../model/palette'
import type { LegendEntry } from '../../model/types'
import { textWidth } from '../../text/runs'
import { bandColour } from '../draw/drawField'
import { colourOf } from '../draw/context'
import { boundsOf } from '../shapes/bounds'
import { boxPath } from '../shapes/paths'
import type { Box, Figure, Shape, TextShape } from '../shapes/types'
import { SWATCH_SIZE, swatchParts } from './swatches'

/** A line of a footer: a text with marks, or one to show as it was typed. */
export type Statement = string | { verbatim: string }

/** The footer of a figure: all that is written under the picture. Texts may hold formulas between dollar signs. */
export interface Footer {
  /** The lines at the top of the footer, such as the one that gives the cosine measure. */
  statements: Statement[]
  legend: LegendEntry[]
  /** A line in small type, on how to read the picture. */
  note?: string
  /** The low end of the heat map's scale, if that is to be drawn. */
  lowestHeat?: number
}

const FONT_SIZE = { statement: 21, legend: 17, note: 15 }
const LINE_SPACING = 1.45
const MARGIN = 8
const INDENT = SWATCH_SIZE + 7
const GUTTER = 22
const MIN_WIDTH = 440
/** A line gets this many times its estimated width, since TeX sets wider spaces around operators. */
const WIDTH_ALLOWANCE = 1.12
const HEAT_SCALE = { label: '$h(u) =$ max $u·d_i/‖d_i‖$', width: 240, height: 12 }

/** A text that starts at the origin, to be moved into place. */
function textShape(palette: Palette, text: string, fontSize: number): TextShape {
  return { kind: 'text', x: 0, y: 0, text, anchor: 'start', fontSize, colour: colourOf({ palette }, 'ink') }
}

function statementShape(palette: Palette, statement: Statement): TextShape {
  if (typeof statement === 'string') return textShape(palette, statement, FONT_SIZE.statement)
  return { ...textShape(palette, statement.verbatim, FONT_SIZE.statement), isVerbatim: true }
}

/** Arranges the entries column by column, in the fewest rows with which they fit the width. */
function columnsOf<Entry extends { width: number }>(entries: Entry[], width: number): Entry[][] {
  for (let rows = 1; ; rows++) {
    const columns = Array.from({ length: Math.ceil(entries.length / rows) }, (_, k) =>
      entries.slice(k * rows, (k + 1) * rows),
    )
    if (columns.length <= 1 || totalWidth(columns) <= width) return columns
  }
}

const widthOf = (column: { width: number }[]): number => Math.max(...column.map(({ width }) => width))
const totalWidth = (columns: { width: number }[][]): number =>
  columns.reduce((sum, column) => sum + widthOf(column) + GUTTER, -GUTTER)

/** Draws each swatch with its words, in columns that are centred on x = `middle` and start at y = `top`. */
function drawLegend(palette: Palette, legend: LegendEntry[], middle: number, top: number, width: number): Shape[] {
  const entries = legend.map(([shape, tone, words]) => {
    const text = textShape(palette, words, FONT_SIZE.legend)
    return { shape, colour: colourOf({ palette }, tone), text, width: INDENT + textWidth(text) }
  })
  const columns = columnsOf(entries, width)
  return columns.flatMap((column, k) => {
    const left = middle - totalWidth(columns) / 2 + totalWidth(columns.slice(0, k)) + GUTTER
    return column.flatMap(({ shape, colour, text }, row): Shape[] => {
      const y = top + (row + 0.5) * LINE_SPACING * FONT_SIZE.legend
      const swatch = swatchParts(shape, { x: left + SWATCH_SIZE / 2, y }).map(({ path, line, opacity }): Shape => {
        return { kind: 'path', path, opacity, ...(line ? { stroke: { colour, width: line } } : { fill: colour }) }
      })
      return [...swatch, { ...text, x: left + INDENT, y }]
    })
  })
}

/** The heat map's bands side by side in a box, with the values of h at its ends and middle under it. */
function drawHeatScale(palette: Palette, lowest: number, box: Box, fontSize: number): Shape[] {
  const xOf = (share: number): number => box.left + share * (box.right - box.left)
  const bands = Array.from({ length: HEAT_BANDS }, (_, band): Shape => {
    const path = boxPath({ ...box, left: xOf(band / HEAT_BANDS) })
    return { kind: 'path', path, fill: bandColour(palette, band) }
  })
  // There must be enough decimals to tell the ticks apart when a dense set keeps h close to 1.
  const decimals = clamp(Math.ceil(-Math.log10(1 - lowest)) + 1, 2, 8)
  const colour = colourOf({ palette }, 'ink')
  const ticks = [0, 0.5, 1].map((share): Shape => {
    // A value that rounds to zero loses its sign, and any other negative value gets a true minus.
    const text = (lowest + share * (1 - lowest))
      .toFixed(decimals)
      .replace(/^-(?=[0.]*$)/, '')
      .replace('-', '−')
    return { kind: 'text', x: xOf(share), y: box.bottom + 0.75 * fontSize, text, fontSize, colour }
  })
  const stroke = { colour: colourOf({ palette }, 'guide'), width: 0.7 }
  return [...bands, { kind: 'path', path: boxPath(box), stroke }, ...ticks]
}

/** Draws the heat map's scale with its label to the left, centred on x = `middle`. */
function drawScaleRow(palette: Palette, lowest: number, middle: number, top: number): Shape[] {
  const label = textShape(palette, HEAT_SCALE.label, FONT_SIZE.legend)
  const labelWidth = textWidth(label) + 1.5 * GUTTER
  const left = middle - (labelWidth + HEAT_SCALE.width) / 2
  const box = {
    left: left + labelWidth,
    right: left + labelWidth + HEAT_SCALE.width,
    top,
    bottom: top + HEAT_SCALE.height,
  }
  return [{ ...label, x: left, y: top + HEAT_SCALE.height / 2 }, ...drawHeatScale(palette, lowest, box, FONT_SIZE.note)]
}

/** The figure with its footer set under it, and enlarged to hold it. */
export function withFooter(figure: Figure, { statements, legend, note, lowestHeat }: Footer, palette: Palette): Figure {
  const lines = statements.map((statement) => statementShape(palette, statement))
  const noteLines = note ? [textShape(palette, note, FONT_SIZE.note)] : []
  const lineWidths = [...lines, ...noteLines].map((line) => WIDTH_ALLOWANCE * textWidth(line) + 2 * MARGIN)
  const width = Math.max(figure.width, MIN_WIDTH, ...lineWidths)
  const middle = figure.x + figure.width / 2
  const top = figure.y + figure.height
  const footer = lines.map((line, row): Shape => ({
    ...line,
    anchor: 'middle',
    x: middle,
    y: top + MARGIN + (row + 0.5) * LINE_SPACING * line.fontSize,
  }))
  const nextTop = (): number => Math.max(top, boundsOf(footer).bottom) + MARGIN
  footer.push(...drawLegend(palette, legend, middle, nextTop(), width - 2 * MARGIN))
  if (lowestHeat !== undefined) footer.push(...drawScaleRow(palette, lowestHeat, middle, nextTop()))
  for (const line of noteLines) footer.push({ ...line, anchor: 'middle', x: middle, y: nextTop() + MARGIN })
  if (footer.length === 0) return figure

  const frame = { left: middle - width / 2, right: middle + width / 2, top, bottom: nextTop() }
  const page = figure.background ?? { name: 'paper', hex: '#ffffff' }
  // A zoomed picture reaches past the bottom of its frame. An opaque box behind the footer hides that part.
  const backing: Shape[] =
    boundsOf(figure.shapes).bottom > top ? [{ kind: 'path', path: boxPath(frame), fill: page }] : []
  return {
    ...figure,
    x: frame.left,
    width,
    height: frame.bottom - figure.y,
    shapes: [...figure.shapes, ...backing, ...footer],
  }
}
