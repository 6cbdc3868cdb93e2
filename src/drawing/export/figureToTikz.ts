import { baselineOf } from './shapes/textStyle'
import type { Colour, Figure, Path, PathShape, ShadedDisc, Shape, PathStep, TextShape } from './shapes/types'
import { decimal } from './write/pathData'
import { textToTex, verbatimToTex } from './write/textToTex'

/** The size of a pixel in TeX's points, chosen so that labels come out near the size of a paper's text. */
const POINTS_PER_PIXEL = 0.5
const STEPS_PER_LINE = 3
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' }

const length = (pixels: number): string => `${decimal(pixels * POINTS_PER_PIXEL, 3)}pt`
const point = (x: number, y: number): string => `(${decimal(x)},${decimal(y)})`
const colourName = ({ name }: Colour): string => `cm${name[0].toUpperCase()}${name.slice(1)}`

function stepCode(step: PathStep): string {
  if (step[0] === 'Z') return '-- cycle'
  const at = point(step[1], step[2])
  if (step[0] === 'O') return `${at} circle[radius=${decimal(step[3])}]`
  if (step[0] === 'C') return `.. controls ${at} and ${point(step[3], step[4])} .. ${point(step[5], step[6])}`
  return step[0] === 'M' ? at : `-- ${at}`
}

const pathCode = (path: Path): string =>
  path.map((step, k) => (k > 0 && k % STEPS_PER_LINE === 0 ? '\n    ' : ' ') + stepCode(step)).join('')

function pathCommand({ path, fill, evenOdd, stroke, opacity = 1 }: PathShape): string {
  const options = [
    fill && `fill=${colourName(fill)}`,
    evenOdd && 'even odd rule',
    stroke && `draw=${colourName(stroke.colour)}, line width=${length(stroke.width)}`,
    stroke?.dash && `dash pattern=on ${length(stroke.dash[0])} off ${length(stroke.dash[1])}`,
    opacity < 1 && `opacity=${decimal(opacity, 3)}`,
  ]
  return `\\path[${options.filter(Boolean).join(', ')}]${pathCode(path)};`
}

/**
 * Declares a radial shading and fills the disc with it. PGF scales a shading so that a radius of 25bp fits the path.
 */
function discCommand({ x, y, radius, focus, stops }: ShadedDisc): string {
  const colours = stops
    .map(({ offset, colour }) => `color(${decimal(25 * offset)}bp)=(${colourName(colour)})`)
    .join('; ')
  const centre = `\\pgfpoint{${decimal(25 * focus[0])}bp}{${decimal(-25 * focus[1])}bp}`
  return `\\pgfdeclareradialshading{cmSphere}{${centre}}{${colours}}\n  \\shade[shading=cmSphere] ${stepCode(['O', x, y, radius])};`
}

function textCommand(shape: TextShape, backing: string): string {
  const { x, y, fontSize, isLabel, anchor = 'middle' } = shape
  const tex = shape.isVerbatim ? verbatimToTex(shape.text) : textToTex(shape.text)
  const style = `text=${colourName(shape.colour)}, scale=${decimal((fontSize * POINTS_PER_PIXEL) / 10)}`
  if (!isLabel) {
    return `\\node[anchor=${ANCHORS[anchor]}, inner sep=0pt, ${style}] at ${point(x, baselineOf(shape))} {${tex}};`
  }
  // A label gets a translucent box in the colour of the page, which keeps it clear of the lines under it.
  return `\\node[fill=${backing}, fill opacity=0.7, text opacity=1, inner sep=0.4pt, rounded corners=2pt, ${style}] at ${point(x, y)} {${tex}};`
}

/** The commands that draw a shape. `backing` names the colour of the page. */
function commandsFor(shape: Shape, backing: string): string[] {
  if (shape.kind === 'path') return [pathCommand(shape)]
  if (shape.kind === 'text') return [textCommand(shape, backing)]
  if (shape.kind === 'shaded-disc') return [discCommand(shape)]
  const { left, top, right, bottom } = shape.box
  return [
    '\\begin{scope}',
    `\\clip ${point(left, top)} rectangle ${point(right, bottom)};`,
    ...shape.shapes.flatMap((inner) => commandsFor(inner, backing)),
    '\\end{scope}',
  ]
}

function coloursOf(shape: Shape): (Colour | undefined)[] {
  if (shape.kind === 'clipped') return shape.shapes.flatMap(coloursOf)
  if (shape.kind === 'path') return [shape.fill, shape.stroke?.colour]
  return shape.kind === 'text' ? [shape.colour] : shape.stops.map(({ colour }) => colour)
}

/**
 * The figure as a document for pdflatex. Its tikzpicture defines all that it uses, so it can be pasted into a paper as
 * it is.
 */
export function figureToTikz({ title, x, y, width, height, background, shapes, omissions }: Figure): string {
  const colours = [background, ...shapes.flatMap(coloursOf)].filter((colour) => colour !== undefined)
  const frame = `${point(x, y)} rectangle ${point(x + width, y + height)}`
  const commands = [
    ...new Set(
      colours.map((colour) => `\\definecolor{${colourName(colour)}}{HTML}{${colour.hex.slice(1).toUpperCase()}}`),
    ),
    `\\clip ${frame};`,
    ...(background ? [`\\fill[${colourName(background)}] ${frame};`] : []),
    ...shapes.flatMap((shape) => commandsFor(shape, background ? colourName(background) : 'white')),
  ]
  return [
    `% ${title}.`,
    ...omissions.map((omission) => `% ${omission}`),
    '% To use it in a paper, load tikz and copy the tikzpicture. Its scale option resizes it and keeps the type size.',
    '\\documentclass{article}',
    `\\usepackage[paperwidth=${length(width)}, paperheight=${length(height + 1)}, margin=0pt]{geometry}`,
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    `\\begin{tikzpicture}[scale=1, x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt, line cap=round, line join=round, font=\\fontsize{10}{12}\\selectfont]`,
    ...commands.map((command) => `  ${command}`),
    '\\end{tikzpicture}',
    '\\end{document}',
    '',
  ].join('\n')
}
