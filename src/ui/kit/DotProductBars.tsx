import type { ReactNode } from 'react'
import type { Tone } from '../../drawing/model/types'
import { countText, fixed } from './format'
import { Level, Plot, scalesFor } from './Plot'

/** The usual size of the plot, in the units of its SVG. The bars fill it but for the margins, which hold the labels. */
export const BARS_SIZE = { width: 400, height: 110 }
const MARGINS = { left: 4, right: 34, top: 6, bottom: 34 }
const MAX_BAR_WIDTH = 34
/** The share of its slot that a bar fills. The rest is the gap between bars. */
const BAR_SHARE = 0.72

const MAX_BARS = 100
/** The least width of a slot that has room for a label, and for four decimals in it. */
const SLOT_FOR_LABEL = 30
const SLOT_FOR_FOUR_DECIMALS = 50

/** The indices of the `MAX_BARS` largest dot products, in order. Of those that tie for the last places, the first are kept. */
function indicesOfLargest(dots: Float64Array): number[] {
  const least = dots.length > MAX_BARS ? dots.toSorted()[dots.length - MAX_BARS] : -Infinity
  const above: number[] = []
  const tied: number[] = []
  dots.forEach((dot, index) => {
    if (dot >= least) (dot > least ? above : tied).push(index)
  })
  return [...above, ...tied].slice(0, MAX_BARS).toSorted((a, b) => a - b)
}

interface DotProductBarsProps {
  /** The dot product of some direction with each vector in use, and the row of each vector. */
  dots: Float64Array
  rows: Int32Array
  /** The value at which a dashed line is drawn, and its name. */
  level: { value: number; symbol: string; subscript?: string }
  toneOf: (index: number) => Tone
  /** What a screen reader says for it. */
  label: string
  width?: number
}

export function DotProductBars({
  dots,
  rows,
  level,
  toneOf,
  label,
  width = BARS_SIZE.width,
}: DotProductBarsProps): ReactNode {
  const { height } = BARS_SIZE
  const area = { ...MARGINS, right: width - MARGINS.right, bottom: height - MARGINS.bottom }
  const shown = indicesOfLargest(dots)
  const heights = shown.map((index) => dots[index])
  const scales = scalesFor(area, [0, shown.length], [Math.min(0, ...heights), Math.max(0, ...heights)])
  const slotWidth = scales.x(1) - scales.x(0)
  const barWidth = Math.min(MAX_BAR_WIDTH, BAR_SHARE * slotWidth)
  return (
    <Plot className="bars" width={width} height={height} label={label}>
      <Level scales={scales} y={0} kind="grid" />
      {shown.map((index, slot) => {
        const x = scales.x(slot + 0.5)
        const top = scales.y(Math.max(0, dots[index]))
        const bottom = scales.y(Math.min(0, dots[index]))
        const style = { fill: `var(--${toneOf(index)})` }
        return (
          <g key={index} textAnchor="middle">
            <rect x={x - barWidth / 2} y={top} width={barWidth} height={Math.max(1, bottom - top)} style={style} />
            {slotWidth >= SLOT_FOR_LABEL && (
              <>
                <text x={x} y={90} className="symbol" style={style}>
                  d<tspan dy={3}>{rows[index] + 1}</tspan>
                </text>
                <text x={x} y={107} style={style}>
                  {fixed(dots[index], slotWidth >= SLOT_FOR_FOUR_DECIMALS ? 4 : 2)}
                </text>
              </>
            )}
          </g>
        )
      })}
      <Level scales={scales} y={level.value} kind="threshold" />
      <text x={area.right + 5} y={scales.y(level.value) + 3} className={level.subscript && 'symbol'}>
        {level.symbol}
        <tspan dy={3}>{level.subscript}</tspan>
      </text>
      {shown.length < dots.length && (
        <text x={area.left} y={94}>
          The largest {shown.length} of {countText(dots.length)} are shown.
        </text>
      )}
    </Plot>
  )
}
