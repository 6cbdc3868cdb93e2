export type Orientation = 'rows' | 'columns'

export const ANGLES = ['azimuth-elevation', 'azimuth-polar', 'elevation-azimuth', 'polar-azimuth'] as const
export const ANGLE_UNITS = ['degrees', 'radians'] as const

export interface ParseOptions {
  /** Overrides what the text says or suggests. Needed for a square matrix that is not symmetric. */
  vectorsIn?: Orientation
  /** Columns to leave out, counted from 0 among the columns of numbers (not labels or row numbers). */
  omitColumns?: number[]
  /** Reads a first column that counts 1, 2, 3… as data, not as row numbers. */
  keepFirstColumn?: boolean
  /** Appends the negative of each vector whose negative is not in the set already, up to rounding. */
  addNegatives?: boolean
  /** Reads two columns as these angles, in this order. The polar angle is measured from the z axis. */
  angles?: (typeof ANGLES)[number]
  /** Overrides the unit that the text states or the size of the angles suggests. */
  angleUnit?: (typeof ANGLE_UNITS)[number]
  /** Cuts a flat list of numbers into vectors of this many coordinates. */
  dimension?: number
  /** The name of the matrix to read, where there are several. */
  variable?: string
}

export interface ReadOptions extends ParseOptions {
  /** `omitColumns` is the whole list: no column is left out for its name. */
  keepNamedColumns?: boolean
}

export interface ParsedVectors {
  vectors: number[][]
  /** Whatever was guessed, skipped or dropped, in sentences for the user. */
  notes: string[]
}

/** The options that read the input in another way, and what they do, such as "read “D”". */
export interface Choice {
  action: string
  options: ParseOptions
}

export interface Doubt {
  text: string
  choices: Choice[]
}

/** What every step is handed: the user's options, and where to report. */
export interface Reading {
  options: ReadOptions
  notes: string[]
  doubts: Doubt[]
}

/** The text of a cell, or its value where a plain number was converted early to save memory. */
export type Cell = string | number

export interface Row {
  line: number
  cells: Cell[]
  /** A row's name that is not one of its cells, such as the `d1` of `d1 = (1, 0)`. */
  label?: string
  /** Its line, if that was split at spaces. A header's indent and gaps may tell more than its words. */
  spaced?: string
}

/** What every format comes down to. The cells are not checked yet and may include labels. */
export interface Table {
  rows: Row[]
  headers?: string[]
  /** Set where the notation itself tells. */
  vectorsIn?: Orientation
  /** True where a word is more likely a variable than a label, and rows are never numbered. */
  isCode?: boolean
  /** The variable or key that holds it. */
  name?: string
  /** The comments and titles above it, which may name its columns. */
  remarks?: string[]
}
