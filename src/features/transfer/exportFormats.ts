import { defineSlice, type State } from '../../state/explorer'
import type { PlotFigure } from '../../state/feature'
import { runningCode } from '../../state/registry'

/** One item of the Export menu. */
export interface ExportFormat {
  /** What is exported. A 'document' is the set with its view, and a 'page' is the whole explorer in one HTML file. */
  kind: 'document' | 'page' | 'set' | 'bases' | 'figure' | 'result'
  /** How it is written, such as 'csv' or 'tikz'. */
  fileType: string
  label: string
  fileName: string
}

const formatsOf = (
  kind: ExportFormat['kind'],
  entries: [fileType: string, label: string, fileName: string][],
): ExportFormat[] => entries.map(([fileType, label, fileName]) => ({ kind, fileType, label, fileName }))

export const SAVED_DOCUMENT: ExportFormat = {
  kind: 'document',
  fileType: 'json',
  label: 'Save as a file',
  fileName: 'cosine-measure.json',
}

export const ONE_PAGE: ExportFormat = {
  kind: 'page',
  fileType: 'html',
  label: 'One page',
  fileName: 'cosine-measure.html',
}

/** The Export menu, by its headings. */
export const EXPORT_MENU: Record<string, ExportFormat[]> = {
  'The figure': formatsOf('figure', [
    ['png', 'PNG', 'figure.png'],
    ['svg', 'SVG', 'figure.svg'],
    ['tikz', 'TikZ', 'figure.tex'],
  ]),
  'The set': formatsOf('set', [
    ['csv', 'CSV', 'vectors.csv'],
    ['json', 'JSON', 'vectors.json'],
    ['matlab', 'MATLAB', 'vectors.m'],
    ['numpy', 'NumPy', 'vectors.py'],
    ['latex', 'LaTeX', 'vectors.tex'],
  ]),
  'The table of bases': formatsOf('bases', [
    ['csv', 'CSV', 'bases.csv'],
    ['latex', 'LaTeX', 'bases.tex'],
  ]),
  'The result': formatsOf('result', [['json', 'JSON', 'result.json']]),
  'Your work': [SAVED_DOCUMENT, ONE_PAGE],
}

/**
 * Whether the footer of an exported figure has the cosine measure, and whether it has the legend. While the stage has a
 * plot beside the picture, `ofPlot` says which of the two is exported.
 */
export const figureOptionsSlice = defineSlice('figureOptions', { value: true, legend: true, ofPlot: true })

/** The figure of the plot that a feature has on the stage, if there is one. */
export const plotFigureOf = (state: State): PlotFigure | undefined =>
  runningCode(state).find((code) => code.plot?.(state))?.plotFigure
