import type { Path, PathShape, Shape, ShadedDisc, TextShape } from '../shapes/types'
import { fontFamily, HALO, layOutText } from '../shapes/textLayout'

type Context = CanvasRenderingContext2D

export const TOO_LARGE = 'The browser could not make an image of this size.'

const font = (italic: boolean, size: number): string => `${italic ? 'italic ' : ''}${size}px ${fontFamily(italic)}`

export function blankCanvas(width: number, height: number, transform: DOMMatrix): Context {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')
  if (!context) throw new Error(TOO_LARGE)
  context.setTransform(transform)
  return context
}

function trace(context: Context, path: Path): void {
  context.beginPath()
  for (const step of path) {
    if (step[0] === 'Z') context.closePath()
    else if (step[0] === 'C') context.bezierCurveTo(step[1], step[2], step[3], step[4], step[5], step[6])
    else if (step[0] !== 'O') context[step[0] === 'M' ? 'moveTo' : 'lineTo'](step[1], step[2])
    else {
      context.moveTo(step[1] + step[3], step[2])
      context.arc(step[1], step[2], step[3], 0, 2 * Math.PI)
    }
  }
}

function paintPath(context: Context, { path, fill, evenOdd, stroke, opacity = 1 }: PathShape): void {
  trace(context, path)
  context.lineCap = context.lineJoin = 'round'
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

function paintDisc(context: Context, { x, y, radius, focus, stops }: ShadedDisc): void {
  const gradient = context.createRadialGradient(x + focus[0] * radius, y + focus[1] * radius, 0, x, y, radius)
  for (const { offset, colour } of stops) gradient.addColorStop(offset, colour.hex)
  context.fillStyle = gradient
  trace(context, [['O', x, y, radius]])
  context.fill()
}

function paintText(context: Context, shape: TextShape, page: string): void {
  context.fillStyle = shape.colour.hex
  context.strokeStyle = page
  context.lineJoin = 'round'
  context.lineWidth = HALO.width * shape.fontSize
  for (const { runs, x, baseline, anchor, fontSize } of layOutText(shape)) {
    const widths = runs.map(({ text, italic, scale = 1 }) => {
      context.font = font(italic, scale * fontSize)
      return context.measureText(text).width
    })
    let left = x - { start: 0, middle: 0.5, end: 1 }[anchor] * widths.reduce((sum, width) => sum + width, 0)
    runs.forEach(({ text, italic, scale = 1, drop = 0 }, k) => {
      context.font = font(italic, scale * fontSize)
      context.globalAlpha = HALO.opacity
      context.strokeText(text, left, baseline + drop * fontSize)
      context.globalAlpha = 1
      context.fillText(text, left, baseline + drop * fontSize)
      left += widths[k]
    })
  }
}

/** A font that fails to load leaves its fallback, which is no reason to refuse a picture. */
export const loadFonts = (): Promise<unknown> =>
  Promise.allSettled([true, false].map((italic) => document.fonts.load(font(italic, 16))))

/** `page` is the colour behind the shapes, which text takes as its halo. */
export function paintShapes(context: Context, shapes: Shape[], page: string): void {
  for (const shape of shapes) {
    context.save()
    if (shape.kind === 'path') paintPath(context, shape)
    else if (shape.kind === 'text') paintText(context, shape, page)
    else paintDisc(context, shape)
    context.restore()
  }
}
