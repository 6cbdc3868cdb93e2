/**
 * One command of a path. As in SVG, M moves, L draws a line, C draws a cubic curve and Z closes. O draws a whole
 * circle, from the x and y of its centre and its radius.
 */
export type PathStep =
  | readonly ['M' | 'L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['O', number, number, number]
  | readonly ['Z']

export type Path = PathStep[]

/** A colour with a name, under which a TikZ document defines it once. */
export interface Colour {
  name: string
  hex: string
}

export interface Stroke {
  colour: Colour
  width: number
  /** The lengths of a dash and a gap. */
  dash?: readonly [number, number]
}

export interface PathShape {
  kind: 'path'
  path: Path
  fill?: Colour
  /** Whether it is filled by the even-odd rule. By default the winding number decides. */
  evenOdd?: boolean
  /** The line along the path. It always has round ends and joins. */
  stroke?: Stroke
  opacity?: number
}

/** A disc filled with a radial gradient, which stands for the lit sphere. */
export interface ShadedDisc {
  kind: 'shaded-disc'
  x: number
  y: number
  radius: number
  /** The point where the gradient starts, in radii from the centre. */
  focus: readonly [number, number]
  stops: { offset: number; colour: Colour }[]
}

export interface TextShape {
  kind: 'text'
  x: number
  /** The height of the middle of the line. */
  y: number
  /** The text, which may hold $formulas$ and **strong** words. */
  text: string
  /** Whether the text is shown as it was typed, with no sign taken for a mark. A user's formula needs this. */
  isVerbatim?: boolean
  /** Whether the text starts at `x`, ends there, or is centred on it, as it is by default. */
  anchor?: 'start' | 'middle' | 'end'
  /** True for a label inside the picture. TikZ gives it a backing, since lines may run through it. */
  isLabel?: boolean
  fontSize: number
  colour: Colour
}

/** Shapes of which only the part inside a box is painted. */
export interface ClippedShapes {
  kind: 'clipped'
  box: Box
  shapes: Shape[]
}

export type Shape = PathShape | ShadedDisc | TextShape | ClippedShapes

export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

/** A flat drawing, in the pixels of the projection that made it. */
export interface Figure {
  title: string
  /** The top left corner of what is shown: (0, 0) unless the figure is cropped. */
  x: number
  y: number
  width: number
  height: number
  /**
   * The colour behind the shapes. Only a dark figure has one; a light figure takes the colour of the page it is put on.
   */
  background?: Colour
  /** The shapes, in the order of painting. */
  shapes: Shape[]
  /** A sentence for each thing that was thinned or left out to keep the figure small. */
  omissions: string[]
}
