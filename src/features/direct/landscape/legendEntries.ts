import type { LegendEntry } from '../../../drawing/model/types'
import { defineSlice } from '../../../state/explorer'
import type { Mark, MarkName } from './marks'

/** The entry of a legend for each kind of mark, in the order in which they are listed. */
const LEGEND_ENTRIES: Record<MarkName, LegendEntry> = {
  path: ['line', 'ink', 'path'],
  current: ['disc', 'ink', 'current point'],
  better: ['disc', 'probe', 'better'],
  worse: ['ring', 'vector', 'no better'],
  notFinite: ['cross', 'inside', 'not finite'],
  untried: ['dot', 'vector', 'not tried'],
  lower: ['region', 'probe', 'lower $f$'],
  notFiniteRegion: ['patch', 'inside', 'no finite $f$'],
  start: ['square', 'ink', 'start'],
  minimum: ['plus', 'ink', 'minimum'],
}

/** The entries for the kinds of mark that are drawn. */
export function plotLegendOf(marks: Mark[]): LegendEntry[] {
  const isDrawn = (name: string): boolean => marks.some((mark) => mark.name === name && mark.shapes.length > 0)
  return Object.entries(LEGEND_ENTRIES).flatMap(([name, entry]) => (isDrawn(name) ? [entry] : []))
}

/** The entries of the plot on the stage. The plot puts them here, since they depend on the window that it shows. */
export const plotLegendSlice = defineSlice<{ entries: readonly LegendEntry[] }>('plotLegend', { entries: [] })
