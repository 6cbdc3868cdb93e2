import { runsOf } from '../../text/runs'
import type { TextShape } from './types'

// KaTeX's fonts are the page's; the rest serve a file opened elsewhere.
const FALLBACKS = "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif"
export const fontFamily = (italic: boolean): string => `${italic ? 'KaTeX_Math' : 'KaTeX_Main'}, ${FALLBACKS}`

/** A rim in the colour of the page keeps lines from running through a label. Against the size of its type. */
export const HALO = { width: 0.16, opacity: 0.45 }

export const baselineOf = ({ y, fontSize }: Pick<TextShape, 'y' | 'fontSize'>): number => y + 0.3 * fontSize

/** One <tspan> of an SVG text. What it would inherit from the line anyway is undefined. */
export interface SvgSpan {
  text: string
  fontFamily: string
  fontStyle?: 'italic'
  fontWeight?: 'bold'
  fontSize?: number
  /** How far its baseline lies below that of the span before. */
  dy?: number
}

/** The spans of a text, for an SVG file and for an SVG element on the page alike. */
export function svgSpans(shape: Pick<TextShape, 'text' | 'fontSize'>): SvgSpan[] {
  const runs = runsOf(shape.text)
  return runs.map(({ text, italic, bold, scale, drop }, k) => ({
    text,
    fontFamily: fontFamily(italic),
    fontStyle: italic ? 'italic' : undefined,
    fontWeight: bold ? 'bold' : undefined,
    fontSize: scale === 1 ? undefined : scale * shape.fontSize,
    dy: (drop - (runs[k - 1]?.drop ?? 0)) * shape.fontSize || undefined,
  }))
}
