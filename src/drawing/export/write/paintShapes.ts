import { runsOfLine, type TextRun } from '../../text/runs'
import { boxPath } from '../shapes/paths'
import { baselineOf, fontFamily, HALO, leftOf } from '../shapes/textStyle'
import type { ClippedShapes, Path, PathShape, Shape, ShadedDisc, TextShape } from '../shapes/types'

type CanvasContext = CanvasRenderingContext2D

export const TOO_LARGE = 'The browser could not make an image of this size.'

const font = ({ italic, bold, scale }: Omit<TextRun, 'text' | 'drop'>, fontSize: number): string =>
  `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${scale * fontSize}px ${fontFamily(italic)}`

export function blankCanvas(width: number, height: number, transform: DOMMatrix): CanvasContext {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')
  if (!context) throw new Error(TOO_LARGE)
  context.setTransform(transform)
  return context
}

function setPath(context: CanvasContext, path: Path): void {
  context.beginPath()
  for (const step of path) {
    if (step[0] === 'M') context.moveTo(step[1], step[2])
    else if (step[0] === 'L') context.lineTo(step[1], step[2])
    else if (step[0] === 'C') context.bezierCurveTo(step[1], step[2], step[3], step[4], step[5], step[6])
    else if (step[0] === 'Z') context.closePath()
    else if (step[0] === 'O') {
      context.moveTo(step[1] + step[3], step[2])
      context.arc(step[1], step[2], step[3], 0, 2 * Math.PI)
    }
  }
}

function paintPath(context: CanvasContext, { path, fill, evenOdd, stroke, opacity = 1 }: PathShape): void {
  setPath(context, path)
  context.lineCap = 'round'
  context.lineJoin = 'round'
  context.globalAlpha = opacity
  if (fill) {
    context.fillStyle = fill.hex
    context.fill(evenOdd ? 'evenodd' : 'nonzero')
  }
  if (stroke) {
    context.strokeStyle = stroke.colour.hex
    context.lineWidth = stroke.width
    context.setLineDash([...(stroke.dash ?? [])])
    context.stroke()
  }
}

function paintDisc(context: CanvasContext, { x, y, radius, focus, stops }: ShadedDisc): void {
  const gradient = context.createRadialGradient(x + focus[0] * radius, y + focus[1] * radius, 0, x, y, radius)
  for (const { offset, colour } of stops) gradient.addColorStop(offset, colour.hex)
  context.fillStyle = gradient
  setPath(context, [['O', x, y, radius]])
  context.fill()
}

function paintText(context: CanvasContext, shape: TextShape, pageColour: string): void {
  context.fillStyle = shape.colour.hex
  context.strokeStyle = pageColour
  context.lineJoin = 'round'
  context.lineWidth = HALO.width * shape.fontSize
  const runs = runsOfLine(shape)
  const widths = runs.map((run) => {
    context.font = font(run, shape.fontSize)
    return context.measureText(run.text).width
  })
  const totalWidth = widths.reduce((sum, width) => sum + width, 0)
  let left = leftOf(shape, totalWidth)
  runs.forEach((run, k) => {
    const baseline = baselineOf(shape) + run.drop * shape.fontSize
    context.font = font(run, shape.fontSize)
    context.globalAlpha = HALO.opacity
    context.strokeText(run.text, left, baseline)
    context.globalAlpha = 1
    context.fillText(run.text, left, baseline)
    left += widths[k]
  })
}

function paintClipped(context: CanvasContext, { box, shapes }: ClippedShapes, pageColour: string): void {
  setPath(context, boxPath(box))
  context.clip()
  paintShapes(context, shapes, pageColour)
}

/** Loads the upright and the italic font. It never rejects, since a fallback font will do for a picture. */
export const loadFonts = (): Promise<unknown> =>
  Promise.allSettled([true, false].map((italic) => document.fonts.load(font({ italic, bold: false, scale: 1 }, 16))))

/** Paints the shapes on a canvas, in order. `pageColour` is the colour behind them, which is used to outline text. */
export function paintShapes(context: CanvasContext, shapes: Shape[], pageColour: string): void {
  for (const shape of shapes) {
    context.save()
    if (shape.kind === 'path') paintPath(context, shape)
    else if (shape.kind === 'text') paintText(context, shape, pageColour)
    else if (shape.kind === 'clipped') paintClipped(context, shape, pageColour)
    else paintDisc(context, shape)
    context.restore()
  }
}
