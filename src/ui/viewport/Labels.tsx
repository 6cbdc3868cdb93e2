import { memo, type ReactNode } from 'react'
import { placeLabels, type PlacedLabel } from '../../drawing/model/placeLabels'
import type { Projection } from '../../drawing/model/projection'
import { usePicture } from '../../state/pictureStore'

const LabelText = memo(function LabelText(label: Omit<PlacedLabel, 'at'>): ReactNode {
  const { x, y, fontSize, tone, text, subscript, superscript, upright } = label
  return (
    <span
      className="label math"

      style={{ translate: `${x}px ${y}px`, fontSize, color: `var(--${tone})` }}
    >
      {upright ? text : text.split(/(\p{L}+)/u).map((run, k) => (k % 2 ? <i key={k}>{run}</i> : run))}
      {subscript && <sub>{subscript === 'B' ? <i>B</i> : subscript}</sub>}
      {superscript && <sup>{superscript.replace('*', '∗')}</sup>}
    </span>
  )
})

/** Real text over the picture: sharp at any size, and no font to load into WebGL. */
export function Labels({ projection }: { projection: Projection }): ReactNode {
  const labels = usePicture((state) => state.picture.labels)
  return (
    <div className="labels" aria-hidden>
      {placeLabels(labels, projection).map(({ at: _at, ...label }) => (
        <LabelText key={`${label.text}${label.subscript}`} {...label} />
      ))}
    </div>
  )
}
