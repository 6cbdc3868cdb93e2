import type { TextShape } from './types'

// KaTeX's fonts are the page's; the rest serve a file opened elsewhere.
const FALLBACKS = "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif"
export const fontFamily = (italic: boolean): string => `${italic ? 'KaTeX_Math' : 'KaTeX_Main'}, ${FALLBACKS}`

/** A rim in the colour of the page keeps lines from running through a label. Against the size of its type. */
export const HALO = { width: 0.16, opacity: 0.45 }

export const baselineOf = ({ y, fontSize }: Pick<TextShape, 'y' | 'fontSize'>): number => y + 0.3 * fontSize
