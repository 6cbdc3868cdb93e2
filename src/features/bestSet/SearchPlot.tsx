import type { ReactNode } from 'react'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { cosineText, counted, fixed } from '../../ui/kit/format'
import { Axes, Curves, Level, Plot, scalesFor, XLabel, YLabel, type DataPoint } from '../../ui/kit/Plot'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { BestSetSearch, searchSlice, type SearchState } from './search'

/** The part of the plot within its axes, in the units of its SVG. */
const AREA = { left: 50, right: 392, top: 20, bottom: 104 }
/** The least range of the cm axis, so that a constant value can still be plotted. */
const MIN_VALUE_RANGE = 1e-3
const LEAST_COSINE = -1

const timeText = (ms: number): string => (ms < 1000 ? `${Math.ceil(ms)} ms` : `${(ms / 1000).toFixed(1)} s`)

/** The best cm so far against time, with a line at the best known value. `trace` must not be empty. */
function TracePlot({ trace, target }: Pick<SearchState, 'trace' | 'target'>): ReactNode {
  const last = trace[trace.length - 1]
  const high = Math.max(last.value, target?.value ?? LEAST_COSINE)
  const low = Math.min(trace[0].value, high - MIN_VALUE_RANGE)
  const duration = Math.max(1, last.elapsedMs)
  const scales = scalesFor(AREA, [0, duration], [low, high])
  const points = trace.map(({ elapsedMs, value }): DataPoint => [elapsedMs, value])
  return (
    <Plot width={400} height={122} label={`Cosine measure against time, now ${cosineText(last.value)}`}>
      <Axes scales={scales} />
      {[low, high].map((value) => (
        <YLabel key={value} scales={scales} at={value}>
          {fixed(value)}
        </YLabel>
      ))}
      <YLabel scales={scales} at={(low + high) / 2}>
        cm
      </YLabel>
      <XLabel scales={scales} at={0} anchor="start">
        0
      </XLabel>
      <XLabel scales={scales} at={duration} anchor="end">
        {timeText(last.elapsedMs)}
      </XLabel>
      {target && (
        <>
          <Level scales={scales} y={target.value} kind="threshold" />
          <text x={AREA.left + 4} y={scales.y(target.value) - 6}>
            best {target.proved ? 'possible' : 'known'}: {cosineText(target.value)}
          </text>
        </>
      )}
      <Curves scales={scales} curves={[points]} stepwise className="curve best-so-far" />
    </Plot>
  )
}

/** The status of the running or the last search, with its Stop button and its plot. */
export function SearchPlot(): ReactNode {
  const explorer = useExplorer()
  const { running, trace, target, starts, outcome } = useSelect(searchSlice.of)
  const isHidden = useSelect(isAnswerHidden)
  if (!running && !outcome) return null
  const ending = isHidden ? 'The search has ended. Its values are hidden with the answer.' : outcome
  return (
    <div className="search-plot">
      <div className="run-status">
        <p>
          <span role="status">{outcome ? ending : 'Searching…'}</span>{' '}
          {starts > 1 && <span className="muted">{counted(starts, 'starting set')} tried</span>}
        </p>
        {running && (
          <button type="button" className="outlined" onClick={() => explorer.service(BestSetSearch).stop()}>
            Stop
          </button>
        )}
      </div>
      {trace.length > 0 && !isHidden && <TracePlot trace={trace} target={target} />}
    </div>
  )
}
