/** SVG's commands to move, draw a line, draw a cubic curve and close, and O for a whole circle: centre and radius. */
export type Step =
  | readonly ['M' | 'L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['O', number, number, number]
  | readonly ['Z']

export type Path = Step[]

/** The name lets a TikZ document define each colour once. */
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
  /** Fills by the even-odd rule, not by winding number. */
  evenOdd?: boolean
  /** With round ends and joins. */
  stroke?: Stroke
  opacity?: number
}

export interface ShadedDisc {
  kind: 'shaded-disc'
  x: number
  y: number
  radius: number
  /** Where the first stop lies, in radii from the centre. */
  focus: readonly [number, number]
  stops: { offset: number; colour: Colour }[]
}

export interface TextShape {
  kind: 'text'
  x: number
  /** The middle of the line. */
  y: number
  /** A marked text, as `parseText` reads it. */
  text: string
  /** Whether the text starts at `x`, or is centred on it, as it is by default. */
  anchor?: 'start' | 'middle'
  /** True for a label inside the picture. TikZ gives it a backing, since lines may run through it. */
  isLabel?: boolean
  fontSize: number
  colour: Colour
}

export type Shape = PathShape | ShadedDisc | TextShape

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
  /** Only a dark figure brings its own; a light one takes the colour of the page it is put on. */
  background?: Colour
  /** In the order of painting. */
  shapes: Shape[]
  /** A sentence for each thing that was thinned or left out to keep the figure small. */
  omissions: string[]
}
