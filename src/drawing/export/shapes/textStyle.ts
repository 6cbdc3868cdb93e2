import { runsOfLine } from '../../text/runs'
import type { TextShape } from './types'

/** The fonts for a file that is opened away from the page, where KaTeX's fonts are missing. */
const FALLBACKS = "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif"
export const fontFamily = (italic: boolean): string => `${italic ? 'KaTeX_Math' : 'KaTeX_Main'}, ${FALLBACKS}`

/**
 * The outline around text, in the colour of the page, which keeps lines from running through it. Its width is a
 * fraction of the font size.
 */
export const HALO = { width: 0.16, opacity: 0.45 }

/** The y of a text's baseline. The shape's own y is the middle of the line. */
export const baselineOf = ({ y, fontSize }: Pick<TextShape, 'y' | 'fontSize'>): number => y + 0.3 * fontSize

/** The share of a text's width that lies to the left of its x. */
const SHARE_ON_LEFT = { start: 0, middle: 0.5, end: 1 }

/** The x at which a text of this width starts. */
export const leftOf = ({ x, anchor = 'middle' }: TextShape, width: number): number => x - SHARE_ON_LEFT[anchor] * width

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
export function svgSpans(shape: Pick<TextShape, 'text' | 'isVerbatim' | 'fontSize'>): SvgSpan[] {
  const runs = runsOfLine(shape)
  return runs.map(({ text, italic, bold, scale, drop }, k) => ({
    text,
    fontFamily: fontFamily(italic),
    fontStyle: italic ? 'italic' : undefined,
    fontWeight: bold ? 'bold' : undefined,
    fontSize: scale === 1 ? undefined : scale * shape.fontSize,
    dy: (drop - (runs[k - 1]?.drop ?? 0)) * shape.fontSize || undefined,
  }))
}
