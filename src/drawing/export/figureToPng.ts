import type { Figure, Group, PathShape, ShadedDisc, TextShape } from './shapes/types'
import { pathData } from './write/pathData'
import { fontFamily, HALO, layOutText } from './shapes/textLayout'

type Context = CanvasRenderingContext2D

const TOO_LARGE = 'The browser could not make an image of this size.'

const font = (italic: boolean, size: number): string => `${italic ? 'italic ' : ''}${size}px ${fontFamily(italic)}`

function blankCanvas(width: number, height: number, transform: DOMMatrix): Context {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')
  if (!context) throw new Error(TOO_LARGE)
  context.setTransform(transform)
  context.lineCap = context.lineJoin = 'round'
  return context
}

function paintPath(context: Context, { path, fill, evenOdd, stroke, opacity = 1 }: PathShape): void {
  const outline = new Path2D(pathData(path))
  context.globalAlpha = opacity
  if (fill) {
    context.fillStyle = fill.hex
    context.fill(outline, evenOdd ? 'evenodd' : 'nonzero')
  }
  if (stroke) {
    context.strokeStyle = stroke.colour.hex
    context.lineWidth = stroke.width
    context.setLineDash([...(stroke.dash ?? [])])
    context.stroke(outline)
  }
}

function paintGroup(context: Context, { shapes, opacity }: Group): void {
  const layer = blankCanvas(context.canvas.width, context.canvas.height, context.getTransform())
  for (const shape of shapes) paintPath(layer, shape)
  context.resetTransform()
  context.globalAlpha = opacity
  context.drawImage(layer.canvas, 0, 0)
}

function paintDisc(context: Context, { x, y, radius, focus, stops }: ShadedDisc): void {
  const gradient = context.createRadialGradient(x + focus[0] * radius, y + focus[1] * radius, 0, x, y, radius)
  for (const { offset, colour } of stops) gradient.addColorStop(offset, colour.hex)
  context.fillStyle = gradient
  context.fill(new Path2D(pathData([['O', x, y, radius]])))
}

function paintText(context: Context, shape: TextShape, page: string): void {
  context.fillStyle = shape.colour.hex
  context.strokeStyle = page
  context.lineWidth = HALO.width * shape.fontSize
  for (const { runs, x, baseline, anchor, fontSize } of layOutText(shape)) {
    const widths = runs.map(({ text, italic }) => {
      context.font = font(italic, fontSize)
      return context.measureText(text).width
    })
    let left = x - { start: 0, middle: 0.5, end: 1 }[anchor] * widths.reduce((sum, width) => sum + width, 0)
    runs.forEach(({ text, italic }, k) => {
      context.font = font(italic, fontSize)
      context.globalAlpha = HALO.opacity
      context.strokeText(text, left, baseline)
      context.globalAlpha = 1
      context.fillText(text, left, baseline)
      left += widths[k]
    })
  }
}

/** Paints on a canvas, since an SVG image cannot use the page's fonts. The result is opaque. */
export async function figureToPng(figure: Figure, longSidePixels: number): Promise<Blob> {
  // A font that fails to load leaves its fallback, which is no reason to refuse the image.
  await Promise.allSettled([true, false].map((italic) => document.fonts.load(font(italic, 16))))
  const scale = longSidePixels / Math.max(figure.width, figure.height)
  const { x, y, width, height } = figure
  const transform = new DOMMatrix().scale(scale).translate(-x, -y)
  const context = blankCanvas(Math.round(width * scale), Math.round(height * scale), transform)
  const page = figure.background?.hex ?? '#ffffff'
  context.fillStyle = page
  // Past the edges, since the canvas was rounded to whole pixels.
  context.fillRect(x, y, 2 * width, 2 * height)
  for (const shape of figure.shapes) {
    context.save()
    if (shape.kind === 'path') paintPath(context, shape)
    else if (shape.kind === 'text') paintText(context, shape, page)
    else if (shape.kind === 'group') paintGroup(context, shape)
    else paintDisc(context, shape)
    context.restore()
  }
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(TOO_LARGE))), 'image/png'),
  )
}
