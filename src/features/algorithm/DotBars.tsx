import { use, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import type { Tone } from '../../drawing/model/types'
import { BARS_SIZE, DotProductBars } from '../../ui/kit/DotProductBars'
import { Plot } from '../../ui/kit/Plot'
import { Prose } from '../../ui/kit/Prose'
import { SpareRoom } from '../../ui/kit/useMedia'
import { usePicture } from '../../ui/kit/useExplorer'

/** The line of Algorithm 1 that computes p_B (1.3), counted as `trial.line` is. */
const DOTS_LINE = 3

/** The dot products p_B as bars, against a line at γ_B. A bar that passes the line is a vector inside the cap. */
export function DotBars(): ReactNode {
  const { trial, rows } = usePicture((drawn) => drawn.subject)
  // The empty plot keeps its room, so that the table above does not jump when a row is chosen.
  if (!trial || trial.line < DOTS_LINE) return <Plot className="bars" {...BARS_SIZE} />
  const { dots, gamma, indices, inside } = trial
  function toneOf(index: number): Tone {
    if (indices.includes(index)) return 'active'
    return inside.includes(index) ? 'inside' : 'vector'
  }
  return (
    <DotProductBars
      dots={dots}
      rows={rows}
      level={{ value: gamma, symbol: 'γ', subscript: 'B' }}
      toneOf={toneOf}
      label={`Dot products as bars: ${inside.length} above gamma`}
    />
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
