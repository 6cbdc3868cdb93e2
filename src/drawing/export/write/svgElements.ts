// The shapes of a figure as SVG's elements. The page renders these, and an exported file has the same ones as text.
import { boxPath } from '../shapes/paths'
import { baselineOf, HALO, svgSpans } from '../shapes/textStyle'
import type { ClippedShapes, PathShape, ShadedDisc, Shape, TextShape } from '../shapes/types'
import { decimal, pathData } from './pathData'

export interface SvgElement {
  name: string
  /** Their names are in camel case, as React takes them. One that is undefined is left out. */
  attributes: Record<string, string | number | undefined>
  /** Its elements, or its text. */
  content?: SvgElement[] | string
}

function pathElement({ path, fill, evenOdd, stroke, opacity = 1 }: PathShape): SvgElement {
  const attributes = {
    fill: fill?.hex ?? 'none',
    fillRule: evenOdd ? 'evenodd' : undefined,
    fillOpacity: fill && opacity < 1 ? opacity : undefined,
    stroke: stroke?.colour.hex,
    strokeWidth: stroke?.width,
    strokeDasharray: stroke?.dash?.map((length) => decimal(length)).join(' '),
    strokeOpacity: stroke && opacity < 1 ? opacity : undefined,
    d: pathData(path),
  }
  return { name: 'path', attributes }
}

function discElements({ x, y, radius, focus, stops }: ShadedDisc): SvgElement[] {
  // The gradient is named after its colours, so that a light and a dark figure can share a page.
  const id = `shade-${stops.map(({ colour }) => colour.hex.slice(1)).join('')}`
  const gradient = {
    name: 'radialGradient',
    attributes: { id, fx: (1 + focus[0]) / 2, fy: (1 + focus[1]) / 2 },
    content: stops.map(({ offset, colour }) => ({ name: 'stop', attributes: { offset, stopColor: colour.hex } })),
  }
  return [
    { name: 'defs', attributes: {}, content: [gradient] },
    { name: 'circle', attributes: { cx: x, cy: y, r: radius, fill: `url(#${id})` } },
  ]
}

function textElement(shape: TextShape, haloColour: string | undefined): SvgElement {
  const { x, anchor = 'middle', fontSize, colour } = shape
  const spans = svgSpans(shape).map(({ text, fontFamily, fontStyle, fontWeight, fontSize: size, dy }) => ({
    name: 'tspan',
    attributes: { fontFamily, fontStyle, fontWeight, fontSize: size, dy },
    // An ordinary space would be dropped at the end of a span.
    content: text.replaceAll(' ', '\u00a0'),
  }))
  const line = { name: 'text', attributes: { x, y: baselineOf(shape), textAnchor: anchor, fontSize }, content: spans }
  const halo = haloColour && {
    stroke: haloColour,
    strokeWidth: HALO.width * fontSize,
    strokeOpacity: HALO.opacity,
    paintOrder: 'stroke',
  }
  return { name: 'g', attributes: { fill: colour.hex, ...halo }, content: [line] }
}

function clippedElements({ box, shapes }: ClippedShapes, haloColour: string | undefined): SvgElement[] {
  // The clipping path is named after its box, so that figures of different sizes can share a page.
  const id = `clip-${[box.left, box.top, box.right, box.bottom].map((side) => decimal(side)).join('_')}`
  const outline = { name: 'path', attributes: { d: pathData(boxPath(box)) } }
  return [
    { name: 'clipPath', attributes: { id }, content: [outline] },
    { name: 'g', attributes: { clipPath: `url(#${id})` }, content: svgElements(shapes, haloColour) },
  ]
}

/** With `haloColour`, each text has a halo in that colour, which keeps it legible over lines. */
export function svgElements(shapes: Shape[], haloColour?: string): SvgElement[] {
  return shapes.flatMap((shape) => {
    if (shape.kind === 'path') return pathElement(shape)
    if (shape.kind === 'clipped') return clippedElements(shape, haloColour)
    return shape.kind === 'text' ? textElement(shape, haloColour) : discElements(shape)
  })
}
