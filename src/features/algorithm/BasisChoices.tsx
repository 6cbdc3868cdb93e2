import type { ReactNode } from 'react'
import { basisText, countText } from '../../ui/kit/format'
import { useExplorer, useSelect, useView } from '../../ui/kit/useExplorer'
import { chooseBasis } from './playback'
import { basesOf, chosenPosition, rowsAt } from './table'

const MAX_BUTTONS = 60

/** A button for each basis, with no values. It is for a lesson that has not yet defined γ_B, u_B and p̊_B. */
export function BasisChoices(): ReactNode {
  const explorer = useExplorer()
  const bases = useSelect(basesOf)
  const basis = useView((view) => view.basis)
  if (!bases) return null
  const { count } = bases.table
  return (
    <div className="button-row" role="group" aria-label="Bases">
      <span className="muted">{count > 0 ? 'Choose a basis to see it:' : 'This set contains no basis.'}</span>
      {Array.from({ length: Math.min(count, MAX_BUTTONS) }, (_, position) => (
        <button
          type="button"
          key={position}
          className="outlined"
          data-testid="basis-row"
          aria-pressed={position === chosenPosition(bases, { basis })}
          onClick={() => chooseBasis(explorer, rowsAt(bases, position))}
        >
          {basisText(rowsAt(bases, position), 6)}
        </button>
      ))}
      {count > MAX_BUTTONS && <span className="muted">and at least {countText(count - MAX_BUTTONS)} more</span>}
    </div>
  )
}
