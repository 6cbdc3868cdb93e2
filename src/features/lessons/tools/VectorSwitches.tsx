import type { ReactNode } from 'react'
import { withSwitch } from '../../../document/setEdits'
import { edit } from '../../../state/edits'
import { isRowLocked } from '../../../state/scenes'
import { isRowDependent } from '../../../state/result'
import { Prose } from '../../../ui/kit/Prose'
import { Swatch } from '../../../ui/kit/Swatch'
import { useExplorer, useSelect } from '../../../ui/kit/useExplorer'

const MAX_SWITCHES = 24

function VectorSwitch({ row }: { row: number }): ReactNode {
  const explorer = useExplorer()
  const isOn = useSelect(({ set }) => !set.notes.get(row)?.off)
  const isLocked = useSelect((state) => isRowLocked(state, row))
  const isDependent = useSelect((state) => isRowDependent(state, row))
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={isOn}
        disabled={isLocked}
        onChange={() => edit(explorer, withSwitch(explorer.getState().set, row, 'off'))}
      />
      <span>
        <Prose>{`$d_{${row + 1}}$`}</Prose>{' '}
        <span style={{ visibility: isDependent ? undefined : 'hidden' }}>
          <Swatch shape="plus" tone="span" />
          <span className="unseen">in the positive span of the others</span>
        </span>
      </span>
    </label>
  )
}

/** A box that switches each vector on or off, with the table's marks. Present has no table, and a phone's is in another tab. */
export function VectorSwitches(): ReactNode {
  const count = useSelect(({ set }) => Math.min(set.size, MAX_SWITCHES))
  return (
    <div className="button-row" role="group" aria-label="Vectors in use">
      {Array.from({ length: count }, (_, row) => (
        <VectorSwitch key={row} row={row} />
      ))}
    </div>
  )
}
