import type { ReactNode } from 'react'
import { layerEntries, legendOf } from '../../drawing/model/compose/legend'
import type { Projection } from '../../drawing/model/projection'
import type { LegendEntry } from '../../drawing/model/types'
import { pictureFor, type Drawn } from '../../state/picture'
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

/** Entries that follow the picture. They are compared as one text, so that a drag which changes none renders nothing. */
function useEntries(select: (drawn: Drawn, projection: Projection) => LegendEntry[]): LegendEntry[] {
  return JSON.parse(useProjected((drawn, projection) => JSON.stringify(select(drawn, projection)))) as LegendEntry[]
}

/** The entries of the layer with this name, for its card. */
export function LayerEntries({ name }: { name: string }): ReactNode {
  const entries = useEntries(({ subject }, { isMap = false }) => layerEntries(name, subject, isMap))
  return <LegendItems entries={entries} />
}

/** The entries of the plot on the stage, if there is one, and of the large picture. The layers' are on their cards. */
function StageEntries(): ReactNode {
  const ofPlot = useSelect((state) =>
    runningCode(state)
      .find((code) => code.plotLegend)
      ?.plotLegend?.(state),
  )
  const ofPicture = useEntries((drawn, projection) => legendOf(pictureFor(projection, drawn), projection))
  return <LegendItems entries={[...(ofPlot ?? []), ...ofPicture]} />
}

/** The legend under the picture. Its height is fixed, so its type shrinks if the entries would not fit. */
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
