import type { TextShape } from './types'

export interface Run {
  text: string
  italic: boolean
  /** For a script in prose: its size and how far it is lowered, against the line's type. */
  scale?: number
  drop?: number
}

/** Text on one baseline, which starts, ends or is centred at `x`. */
export interface TextLine {
  runs: Run[]
  x: number
  baseline: number
  anchor: 'start' | 'middle' | 'end'
  fontSize: number
}

// KaTeX's fonts are the page's; the rest serve a file opened elsewhere.
const FALLBACKS = "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif"
export const fontFamily = (italic: boolean): string => `${italic ? 'KaTeX_Math' : 'KaTeX_Main'}, ${FALLBACKS}`

/** A rim in the colour of the page keeps lines from running through a label. Against the size of its type. */
export const HALO = { width: 0.16, opacity: 0.45 }
const SCRIPT_SIZE = 0.7

const emsOf = (text: string): number =>
  [...text].reduce(
    (sum, sign) => sum + (/[ fijlrt.,:;()·]/.test(sign) ? 0.34 : /[mw=≤−∇A-Z]/.test(sign) ? 0.8 : 0.52),
    0,
  )

/** An estimate, since a file cannot know which font will draw it. */
export function measureText(shape: TextShape): { width: number; scripts: number } {
  const { text, subscript = '', superscript = '', fontSize } = shape
  if (shape.prose) {
    const ems = proseRuns(text).reduce((sum, run) => sum + (run.scale ?? 1) * emsOf(run.text), 0)
    return { width: fontSize * ems, scripts: 0 }
  }
  const scripts = 0.52 * SCRIPT_SIZE * fontSize * Math.max(subscript.length, superscript.length)
  return { width: 0.52 * fontSize * text.length + scripts, scripts }
}

/** As in TeX, letters are italic, and digits and signs upright. */
function runsOf(text: string, upright = false): Run[] {
  const parts = upright ? [text] : text.split(/([A-Za-zα-ω]+)/)
  return parts.map((part, k) => ({ text: part.replaceAll('*', '∗'), italic: k % 2 === 1 })).filter((run) => run.text)
}

/** Words and mathematics in turn, starting with words. */
export const splitProse = (text: string): string[] => text.split('$')

/** Prose's mathematics is symbols, the name cm, and scripts of one character. */
export const MATH_TOKEN = /cm|[_^].|(?:(?!cm)[^_^])+/g

function mathRuns(math: string): Run[] {
  return (math.match(MATH_TOKEN) ?? []).flatMap((token) => {
    const drop = { _: 0.17, '^': -0.38 }[token[0]]
    if (drop === undefined) return runsOf(token, token === 'cm')
    return runsOf(token[1]).map((run) => ({ ...run, scale: SCRIPT_SIZE, drop }))
  })
}

const proseRuns = (text: string): Run[] =>
  splitProse(text).flatMap((part, k) => (k % 2 === 1 ? mathRuns(part) : runsOf(part, true)))

/** The symbol ends where its scripts start, so that they meet in any font. */
export function layOutText(shape: TextShape): TextLine[] {
  const { text, subscript, superscript, upright, fontSize } = shape
  const baseline = shape.y + 0.3 * fontSize
  if (shape.prose) return [{ runs: proseRuns(text), x: shape.x, baseline, anchor: shape.prose, fontSize }]
  const runs = runsOf(text, upright)
  if (!subscript && !superscript) return [{ runs, x: shape.x, baseline, anchor: 'middle', fontSize }]
  const { width, scripts } = measureText(shape)
  const x = shape.x + width / 2 - scripts
  const script = (content: string | undefined, drop: number): TextLine[] =>
    content
      ? [
          {
            runs: runsOf(content, upright),
            x,
            baseline: baseline + drop * fontSize,
            anchor: 'start',
            fontSize: SCRIPT_SIZE * fontSize,
          },
        ]
      : []
  return [
    { runs, x, baseline, anchor: 'end', fontSize },
    ...script(subscript, superscript ? 0.25 : 0.17),
    ...script(superscript, -0.38),
  ]
}
