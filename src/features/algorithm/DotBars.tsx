import { use, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import type { Tone } from '../../drawing/model/types'
import { countText, fixed } from '../../ui/kit/format'
import { Level, Plot, scalesFor } from '../../ui/kit/Plot'
import { Prose } from '../../ui/kit/Prose'
import { SpareRoom } from '../../ui/kit/useMedia'
import { usePicture } from '../../ui/kit/useExplorer'

/** The size of the plot, and the part of it that the bars fill, in the units of its SVG. The labels go below that. */
const SIZE = { width: 400, height: 110 }
const AREA = { left: 4, right: 366, top: 6, bottom: 76 }
const MAX_BAR_WIDTH = 34
/** The share of its slot that a bar fills. The rest is the gap between bars. */
const BAR_SHARE = 0.72

const MAX_BARS = 100
/** With more bars than these there is no room for labels at all, or for four decimals in them. */
const MAX_LABELLED_BARS = 12
const MAX_BARS_WITH_FOUR_DECIMALS = 7

/** The line of Algorithm 1 that computes p_B (1.3), counted as `trial.line` is. */
const DOTS_LINE = 3

/**
 * The indices of the `MAX_BARS` largest dot products, and of any that tie with the least of those. If that makes more
 * than twice `MAX_BARS`, only the first are kept.
 */
function indicesOfLargest(dots: Float64Array): number[] {
  const least = dots.length > MAX_BARS ? dots.toSorted()[dots.length - MAX_BARS] : -Infinity
  const indices: number[] = []
  for (let index = 0; index < dots.length && indices.length < 2 * MAX_BARS; index++) {
    if (dots[index] >= least) indices.push(index)
  }
  return indices
}

/** The dot products p_B as bars, against a line at γ_B. A bar that passes the line is a vector inside the cap. */
export function DotBars(): ReactNode {
  const { trial, rows } = usePicture((drawn) => drawn.subject)
  // The empty plot keeps its room, so that the table above does not jump when a row is chosen.
  if (!trial || trial.line < DOTS_LINE) return <Plot className="bars" {...SIZE} />
  const { dots, gamma, indices: basisIndices, inside } = trial
  const shown = indicesOfLargest(dots)
  const heights = shown.map((index) => dots[index])
  const scales = scalesFor(AREA, [0, shown.length], [Math.min(0, ...heights), Math.max(0, ...heights)])
  const width = Math.min(MAX_BAR_WIDTH, BAR_SHARE * (scales.x(1) - scales.x(0)))
  const decimals = shown.length <= MAX_BARS_WITH_FOUR_DECIMALS ? 4 : 2
  function toneOf(index: number): Tone {
    if (basisIndices.includes(index)) return 'active'
    return inside.includes(index) ? 'inside' : 'vector'
  }
  return (
    <Plot className="bars" {...SIZE} label={`Dot products as bars: ${inside.length} above gamma`}>
      <Level scales={scales} y={0} kind="grid" />
      {shown.map((index, slot) => {
        const x = scales.x(slot + 0.5)
        const top = scales.y(Math.max(0, dots[index]))
        const bottom = scales.y(Math.min(0, dots[index]))
        const style = { fill: `var(--${toneOf(index)})` }
        return (
          <g key={index} textAnchor="middle">
            <rect x={x - width / 2} y={top} width={width} height={Math.max(1, bottom - top)} style={style} />
            {shown.length <= MAX_LABELLED_BARS && (
              <>
                <text x={x} y={90} className="symbol" style={style}>
                  d<tspan dy={3}>{rows[index] + 1}</tspan>
                </text>
                <text x={x} y={107} style={style}>
                  {fixed(dots[index], decimals)}
                </text>
              </>
            )}
          </g>
        )
      })}
      <Level scales={scales} y={gamma} kind="threshold" />
      <text x={AREA.right + 5} y={scales.y(gamma) + 3} className="symbol">
        γ<tspan dy={3}>B</tspan>
      </text>
      {shown.length < dots.length && (
        <text x={AREA.left} y={94}>
          Only {shown.length} of {countText(dots.length)} are shown, from among the largest.
        </text>
      )}
    </Plot>
  )
}

/** The bars in the panel; or, where the window is too short for that, on a card under the editor. */
export function DotBarsInPanelOrCard(): ReactNode {
  const spareRoom = use(SpareRoom)
  const hasDots = usePicture(({ subject }) => (subject.trial?.line ?? 0) >= DOTS_LINE)
  if (!spareRoom) return <DotBars />
  const card = (
    <div className="bars-card">
      <Prose>**Dot products** $p_B$. A bar above $γ_B$ means that its vector is inside the cap.</Prose>
      <DotBars />
    </div>
  )
  return hasDots && createPortal(card, spareRoom)
}
