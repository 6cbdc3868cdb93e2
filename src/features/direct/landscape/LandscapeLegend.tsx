import { memo, type ReactNode } from 'react'
import { entriesIf } from '../../../drawing/model/compose/legend'
import { Prose } from '../../../ui/kit/Prose'
import { Swatch } from '../../../ui/kit/Swatch'
import { LEGEND_ENTRIES } from './legendEntries'

interface LandscapeLegendProps {
  withMinimum: boolean
  withNotFinite: boolean
}

/** The legend of the contour plot. Its last two entries are for the circle beside it, whose own legend is hidden. */
export const LandscapeLegend = memo(function LandscapeLegend({
  withMinimum,
  withNotFinite,
}: LandscapeLegendProps): ReactNode {
  // The legend has one line, so it leaves out the marks that explain themselves.
  const { better, worse, notFinite, lower, start, minimum } = LEGEND_ENTRIES
  const entries = [
    better,
    worse,
    ...entriesIf(withNotFinite, notFinite),
    lower,
    start,
    ...entriesIf(withMinimum, minimum),
  ]
  return (
    <ul className="landscape-legend" aria-label="Legend">
      {entries.map(([shape, tone, text]) => (
        <li key={text}>
          <Swatch shape={shape} tone={tone} /> <Prose>{text}</Prose>
        </li>
      ))}
      <li className="circle-entry">
        <Swatch shape="cap" tone="worst" /> empty arc
      </li>
      <li className="circle-entry">
        <Swatch shape="ring" tone="probe" /> downhill vector
      </li>
    </ul>
  )
})
