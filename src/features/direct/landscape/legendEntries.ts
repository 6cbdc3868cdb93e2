import type { LegendEntry } from '../../../drawing/model/types'
import type { MarkName } from './marks'

/** The entry of a legend for each kind of mark, in the order in which they are listed. */
export const LEGEND_ENTRIES: Record<MarkName, LegendEntry> = {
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
