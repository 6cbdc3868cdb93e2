import { Copy } from 'lucide-react'
import type { ReactNode } from 'react'
import { IconButton } from '../common/IconButton'
import { copy, download } from './deliver'
import { EXPORTS, ONE_PAGE, SAVED_DOCUMENT } from './exportFormats'

export function ExportItems(): ReactNode {
  return Object.entries(EXPORTS).map(([group, formats]) => (
    <div key={group}>
      <h2>{group}</h2>
      {formats.map((format) => (
        <div key={format.file} className="export-item">
          <button type="button" title={`Download ${format.file}`} onClick={() => void download(format)}>
            {format.label} {format !== SAVED_DOCUMENT && <small>{format.file}</small>}
          </button>
          {format !== SAVED_DOCUMENT && format !== ONE_PAGE && (
            <IconButton
              icon={Copy}
              label={`Copy ${group.toLowerCase()} as ${format.label}`}
              onClick={() => void copy(format)}
            />
          )}
        </div>
      ))}
    </div>
  ))
}
