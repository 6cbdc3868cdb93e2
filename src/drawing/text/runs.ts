// Lays out a text with $formulas$ and **strong** words as runs in one font each, and estimates its width. Figures need
// this, because no browser lays out their text.
import { formulaAtoms, type Atom } from './formulaAtoms'
import { parseText, type TextPart } from './parseText'

/** A stretch of a line that has one font, size and baseline. */
export interface TextRun {
  text: string
  italic: boolean
  bold: boolean
  /** Its font size, as a fraction of the line's. */
  scale: number
  /** How far its baseline lies below the line's, as a fraction of the line's font size. */
  drop: number
}

type Style = Omit<TextRun, 'text'>

const PLAIN: Style = { italic: false, bold: false, scale: 1, drop: 0 }
const SCRIPT_SCALE = 0.7
const SCRIPT_DROP = { superscript: -0.38, subscript: 0.17 }

function atomRuns(atom: Atom, style: Style): TextRun[] {
  const scripts = (['superscript', 'subscript'] as const).flatMap((script) => {
    const scriptStyle = {
      ...style,
      scale: style.scale * SCRIPT_SCALE,
      drop: style.drop + style.scale * SCRIPT_DROP[script],
    }
    return (atom[script] ?? []).flatMap((inner) => atomRuns(inner, scriptStyle))
  })
  const root = atom.underRoot ? [{ ...style, text: '√' }] : []
  return [...root, { ...style, text: atom.text, italic: atom.italic }, ...scripts]
}

function partRuns(part: TextPart, style: Style): TextRun[] {
  if (part.kind === 'words') return [{ ...style, text: part.text }]
  if (part.kind === 'strong') return part.content.flatMap((inner) => partRuns(inner, { ...style, bold: true }))
  return formulaAtoms(part.source).flatMap((atom) => atomRuns(atom, PLAIN))
}

const haveSameStyle = (a: Style, b: Style): boolean =>
  a.italic === b.italic && a.bold === b.bold && a.scale === b.scale && a.drop === b.drop

/** A text with marks, or one that is shown as it was typed. */
interface Line {
  text: string
  isVerbatim?: boolean
}

export const runsOfLine = ({ text, isVerbatim }: Line): TextRun[] => (isVerbatim ? [{ ...PLAIN, text }] : runsOf(text))

/** The runs of a text, from left to right. Neighbours in the same style are joined. */
export function runsOf(text: string): TextRun[] {
  const runs: TextRun[] = []
  for (const run of parseText(text).flatMap((part) => partRuns(part, PLAIN))) {
    const last = runs.at(-1)
    if (last && haveSameStyle(last, run)) last.text += run.text
    else runs.push(run)
  }
  return runs
}

/** The rough width of a character, as a fraction of the font size: narrow, wide or ordinary. */
function widthInEms(character: string): number {
  if (/[ fijlrt.,:;()·]/.test(character)) return 0.34
  if (/[mw=≤−∇A-Z]/.test(character)) return 0.8
  return 0.52
}

/** The width of a marked text. It is an estimate, since a file cannot know which font will draw it. */
export function textWidth(line: Line & { fontSize: number }): number {
  const widths = runsOfLine(line).flatMap((run) => [...run.text].map((character) => run.scale * widthInEms(character)))
  return line.fontSize * widths.reduce((sum, width) => sum + width, 0)
}
