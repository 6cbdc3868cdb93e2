import { parseFormula, type Atom } from './parseFormula'
import { parseText, type TextPart } from './parseText'

/** A stretch of a line in one font, for a figure, where no browser lays the line out. */
export interface TextRun {
  text: string
  italic: boolean
  bold: boolean
  /** The size of its type, against that of the line. */
  scale: number
  /** How far its baseline lies below the line's, against the size of the line's type. */
  drop: number
}

type Style = Omit<TextRun, 'text'>

const PLAIN: Style = { italic: false, bold: false, scale: 1, drop: 0 }
const SCRIPT_SCALE = 0.7
const SCRIPT_DROP = { superscript: -0.38, subscript: 0.17 }

function atomRuns(atom: Atom, style: Style): TextRun[] {
  const scripts = (['superscript', 'subscript'] as const).flatMap((place) => {
    const scriptStyle = {
      ...style,
      scale: style.scale * SCRIPT_SCALE,
      drop: style.drop + style.scale * SCRIPT_DROP[place],
    }
    return (atom[place] ?? []).flatMap((inner) => atomRuns(inner, scriptStyle))
  })
  const root = atom.underRoot ? [{ ...style, text: '√' }] : []
  return [...root, { ...style, text: atom.text, italic: atom.italic }, ...scripts]
}

function partRuns(part: TextPart, style: Style): TextRun[] {
  if (part.kind === 'words') return [{ ...style, text: part.text }]
  if (part.kind === 'strong') return part.content.flatMap((inner) => partRuns(inner, { ...style, bold: true }))
  return parseFormula(part.source).flatMap((atom) => atomRuns(atom, PLAIN))
}

const haveOneStyle = (a: Style, b: Style): boolean =>
  a.italic === b.italic && a.bold === b.bold && a.scale === b.scale && a.drop === b.drop

/** A marked text as runs, from left to right. */
export function runsOf(text: string): TextRun[] {
  const runs: TextRun[] = []
  for (const run of parseText(text).flatMap((part) => partRuns(part, PLAIN))) {
    const last = runs.at(-1)
    if (last && haveOneStyle(last, run)) last.text += run.text
    else runs.push(run)
  }
  return runs
}

const emsOf = (character: string): number =>
  /[ fijlrt.,:;()·]/.test(character) ? 0.34 : /[mw=≤−∇A-Z]/.test(character) ? 0.8 : 0.52

/** The width of a marked text. It is an estimate, since a file cannot know which font will draw it. */
export function textWidth({ text, fontSize }: { text: string; fontSize: number }): number {
  const widths = runsOf(text).flatMap((run) => [...run.text].map((character) => run.scale * emsOf(character)))
  return fontSize * widths.reduce((sum, width) => sum + width, 0)
}
