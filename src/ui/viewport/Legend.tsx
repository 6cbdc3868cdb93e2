import type { ReactNode } from 'react'
import { legendOf } from '../../drawing/model/compose/legend'
import type { LegendEntry } from '../../drawing/model/types'
import { pictureUnder } from '../../state/picture'
import { runningCode } from '../../state/registry'
import { Menu } from '../kit/Menu'
import { Prose } from '../kit/Prose'
import { Swatch } from '../kit/Swatch'
import { useProjected, useSelect } from '../kit/useExplorer'
import { shrinkToFit } from '../kit/useSize'

/** Entries of the legend, as the items of a list. */
export function LegendItems({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  return entries.map(([shape, tone, text]) => (
    <li key={text}>
      <Swatch shape={shape} tone={tone} /> <Prose>{text}</Prose>
    </li>
  ))
}

/** The entries of the plot on the stage, if there is one, and of the large picture. The layers' are on their cards. */
function StageEntries(): ReactNode {
  const ofPlot = useSelect((state) =>
    runningCode(state)
      .find((code) => code.plotLegend)
      ?.plotLegend?.(state),
  )
  // The entries are selected as one text, so that a drag which changes none of them renders nothing.
  const ofPicture = useProjected((drawn, projection) =>
    JSON.stringify(legendOf(pictureUnder(projection, drawn), projection)),
  )
  return <LegendItems entries={[...(ofPlot ?? []), ...(JSON.parse(ofPicture) as LegendEntry[])]} />
}

/** The legend under the picture. Its height is fixed, and many entries are set in smaller type. */
export function Legend(): ReactNode {
  return (
    <div ref={shrinkToFit} className="legend-box">
      <ul className="legend" aria-label="Legend">
        <StageEntries />
      </ul>
    </div>
  )
}

/** The legend behind a button, for a stage that has no room for it. */
export function LegendMenu(): ReactNode {
  return (
    <div className="legend-button">
      <Menu label="Legend" className="legend-menu">
        <ul>
          <StageEntries />
        </ul>
      </Menu>
    </div>
  )
}
