import { Copy } from 'lucide-react'
import { useId, type ReactNode } from 'react'
import { IconButton } from '../../ui/kit/IconButton'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { copyExport, downloadExport } from './deliver'
import { EXPORT_MENU, figureOptionsSlice, ONE_PAGE, plotFigureOf, SAVED_DOCUMENT } from './exportFormats'

/** The choice between a feature's plot and the picture beside it. It is absent while the stage has no plot. */
function FigureChoice(): ReactNode {
  const explorer = useExplorer()
  const groupName = useId()
  const plot = useSelect(plotFigureOf)
  const chosen = useSelect((state) => figureOptionsSlice.of(state).ofPlot)
  const pictureName = useSelect(({ set }) => (set.dimension === 2 ? 'the circle' : 'the picture'))
  if (!plot) return null
  return (
    <div className="figure-switches" role="radiogroup" aria-label="The figure">
      {[true, false].map((ofPlot) => (
        <label key={String(ofPlot)}>
          <input
            type="radio"
            name={groupName}
            checked={ofPlot === chosen}
            onChange={() => figureOptionsSlice.update(explorer, { ofPlot })}
          />
          {ofPlot ? plot.name : pictureName}
        </label>
      ))}
    </div>
  )
}

/** The check boxes for what goes in the footer of an exported figure. */
function FigureSwitches(): ReactNode {
  const explorer = useExplorer()
  const options = useSelect(figureOptionsSlice.of)
  return (
    <div className="figure-switches">
      {(['legend', 'value'] as const).map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={options[name]}
            onChange={({ target }) => figureOptionsSlice.update(explorer, { [name]: target.checked })}
          />
          with the {name}
        </label>
      ))}
    </div>
  )
}

/** The contents of the Export menu: a button that downloads each format, and for most a button that copies it. */
export function ExportItems(): ReactNode {
  const explorer = useExplorer()
  return Object.entries(EXPORT_MENU).map(([heading, formats]) => (
    <div key={heading}>
      <h2>{heading}</h2>
      {formats[0].kind === 'figure' && <FigureChoice />}
      {formats.map((format) => (
        <div key={format.fileName} className="export-item">
          <button
            type="button"
            title={`Download ${format.fileName}`}
            onClick={() => void downloadExport(explorer, format)}
          >
            {format.label} {format !== SAVED_DOCUMENT && <small>{format.fileName}</small>}
          </button>
          {format !== SAVED_DOCUMENT && format !== ONE_PAGE && (
            <IconButton
              icon={Copy}
              label={`Copy ${heading.toLowerCase()} as ${format.label}`}
              onClick={() => void copyExport(explorer, format)}
            />
          )}
        </div>
      ))}
      {formats[0].kind === 'figure' && <FigureSwitches />}
    </div>
  ))
}
