import { Lock } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import { project, type Projection } from '../../drawing/model/projection'
import { setView } from '../../state/view'
import { useExplorer, usePicture, useSelect, useView } from '../kit/useExplorer'
import { handlesOf, type Handle } from './handles'

/**
 * The largest set in which the Tab key stops at every vector. A larger one has one stop, and the bracket keys go from
 * tip to tip.
 */
export const MAX_TAB_STOPS = 8

interface TipProps {
  id: Handle['id']
  /** What a screen reader calls it, if it is a layer's handle. */
  label?: string
  x: number
  y: number
  tabbable: boolean
  onMap: boolean
  /** Whether it also carries the test id of a tip on the sphere. It does from R⁴ on, where there is only the map. */
  bothIds: boolean
  locked: boolean
  /** Whether it shows a padlock. */
  padlock: boolean
}

const Tip = memo(function Tip({ id, label, x, y, tabbable, onMap, bothIds, locked, padlock }: TipProps): ReactNode {
  const explorer = useExplorer()
  const name = typeof id === 'string' ? id : `tip-${id + 1}`
  return (
    <button
      type="button"
      className="tip"
      data-handle={id}
      data-testid={onMap ? `map-${name}` : name}
      aria-label={typeof id === 'string' ? label : `Tip of d${id + 1}`}
      aria-describedby="tip-help"
      aria-disabled={locked || undefined}
      tabIndex={tabbable ? 0 : -1}
      style={{ translate: `${x}px ${y}px` }}
      onFocus={() => {
        if (typeof id === 'number') setView(explorer, { selected: id })
      }}
    >
      {padlock && <Lock aria-hidden />}
      {bothIds && <span data-testid={name} />}
    </button>
  )
})

/** An invisible button over each tip, by which the keyboard and screen readers reach it. */
export function Tips({ projection }: { projection: Projection }): ReactNode {
  const subject = usePicture((drawn) => drawn.subject)
  const selected = useView((view) => view.selected)
  const locks = useSelect(({ borrowed }) => borrowed?.locks)
  const handles = handlesOf(subject)
  const current = handles.find(({ id }) => id === selected) ?? handles[0]
  return handles.map((handle) => {
    const { x, y } = project(projection, handle.at)
    const tabbable = subject.units.size <= MAX_TAB_STOPS || handle === current || handle.ofLayer !== undefined
    const locked = typeof handle.id === 'number' && locks?.rows.has(handle.id) === true
    return (
      <Tip
        key={handle.id}
        id={handle.id}
        label={handle.ofLayer?.label}
        x={x}
        y={y}
        tabbable={tabbable}
        onMap={projection.isMap === true}
        bothIds={subject.units.dimension > 3}
        locked={locked}
        // Where the whole set is locked the panel says so, and a padlock on every tip would only hide the marks.
        padlock={locked && !locks?.whole}
      />
    )
  })
}
